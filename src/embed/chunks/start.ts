// The end of aisle.js: runs the script's entry, and answers its `import()` calls.
import { aisleChunks, fetchChunk } from './fetch-chunk.js';
import { loadWorker, type WorkerChunks } from './inline-worker.js';
import { link } from './link.js';

/** Filled in by the build. */
declare const BUILD: { entry: string; workers: Record<string, WorkerChunks> };

const { entry, workers } = BUILD;
const run = link(
  (name) => aisleChunks[name]!,
  async (name): Promise<unknown> => {
    if (workers[name]) return loadWorker(workers[name]);
    await fetchChunk(name);
    return run(name);
  },
);

run(entry);
