export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** The process as commands see it, so that tests can run them without one. */
export interface Context {
  stdout: Output;
  stderr: Output;
  openStdin(): AsyncIterable<Uint8Array>;
  /** The built storefront page. */
  pageFolder: string;
  version: string;
  /** Settles when a server is asked to stop. */
  untilStopped(): Promise<unknown>;
}
