/** A CommonJS module, whose `import()` the build has turned into `load()`. */
export type Chunk = (
  require: (name: string) => object,
  exports: object,
  module: { exports: object },
  load: (name: string) => Promise<unknown>,
) => void;

/** Where the script's files leave their chunks. The names hold a hash, so two releases cannot clash. */
export interface Registry {
  aisleChunks: Record<string, Chunk>;
}

/**
 * Runs each chunk once, when it is first required. A `rare` one waits until one of its exports is used.
 * Workers are given this function's source, so it must refer to nothing outside itself.
 */
export function link(
  rare: string[],
  load: (name: string) => Promise<unknown>,
  fetchNow?: (name: string) => void,
) {
  const chunks = (self as unknown as Registry).aisleChunks;
  const modules: Record<string, { exports: object }> = {};

  function run(name: string): object {
    if (!modules[name]) {
      if (!chunks[name]) fetchNow?.(name);
      const module = (modules[name] = { exports: {} });
      chunks[name]!(require, module.exports, module, load);
    }
    return modules[name].exports;
  }

  function require(name: string): object {
    if (!rare.includes(name)) return run(name);
    // Each export is copied on its first use, so that later ones do not pay for the proxy.
    const get = (_: object, key: string, exports: Record<string, unknown>): unknown =>
      (exports[key] = Reflect.get(run(name), key));
    return Object.create(new Proxy({}, { get })) as object;
  }

  return run;
}
