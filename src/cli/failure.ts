import { oneLine, withFlags } from './output.js';

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['EISDIR', 'it is a folder, not a file'],
  ['ENOTDIR', 'part of that path is a file, not a folder'],
  ['EEXIST', 'a file is in the way'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EADDRINUSE', 'the port is in use. Choose another with --port'],
]);

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** A failure's cause on one line, with no stack and no system code. */
export function describeFailure(error: unknown): string {
  const cause = CAUSES.get(codeOf(error) ?? '');
  return cause ? `${cause}.` : withFlags(oneLine(error instanceof Error ? error.message : String(error)));
}

/** Runs a step, and says in any failure what was being done: "Cannot read a.csv: …". */
export async function attempt<T>(action: string, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    throw new Error(`Cannot ${action}: ${describeFailure(error)}`, { cause: error });
  }
}
