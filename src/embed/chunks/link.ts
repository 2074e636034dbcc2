type Exports = Record<string, unknown>;

/** A module in the `System.register` format, which is what an ES module compiles to for a classic script. */
export interface Chunk {
  imports: string[];
  declare(
    this: void,
    publish: (name: string, value: unknown) => unknown,
    context: { import: (name: string) => Promise<unknown> },
  ): { setters: ((exports: Exports) => void)[]; execute: () => void };
  /** Set once it has run. */
  exports?: Exports;
}

/** Where the script's files leave their chunks, by file name. Those hold a hash, so releases cannot clash. */
export interface Registry {
  aisleChunks: Record<string, Chunk>;
}

/**
 * Runs a chunk once, after its imports. `load` answers its `import()` calls.
 * Workers are given this function's source, so it must refer to nothing outside itself.
 */
export function link(find: (name: string) => Chunk, load: (name: string) => Promise<unknown>) {
  return function run(name: string): Exports {
    const chunk = find(name);
    if (chunk.exports) return chunk.exports;
    const exports: Exports = {};
    const { setters, execute } = chunk.declare((key, value) => (exports[key] = value), { import: load });
    chunk.imports.forEach((imported, at) => setters[at]!(run(imported)));
    execute();
    return (chunk.exports = exports);
  };
}
