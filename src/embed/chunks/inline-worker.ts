// A worker is made of the page's own chunks, so what both need is downloaded once.
import { aisleChunks, base, explain, fetchChunk, PATIENCE_MS, script } from './fetch-chunk.js';
import { link, type Chunk } from './link.js';

/** What a worker starts with, its entry first, and what its `import()` calls can add. */
export type WorkerChunks = [first: string[], later: string[]];

declare function importScripts(url: URL): void;

/** Runs in the worker, from its source. It says what it waits for, since it cannot time a request itself. */
function boot(
  linkChunks: typeof link,
  chunks: Record<string, Chunk>,
  entry: string,
  from: string,
  fault: string,
) {
  Object.assign(self, { aisleChunks: chunks });
  function find(name: string) {
    if (!chunks[name]) {
      postMessage({ fetching: name });
      try {
        importScripts(new URL(name, from));
      } catch {
        // Reported below, as is a file that was no chunk.
      }
      postMessage({ fetching: '' });
    }
    if (!chunks[name]) throw Object.assign(new Error(name.slice(2) + fault), { name: 'ConnectionError' });
    return chunks[name];
  }
  const run = linkChunks(find, (name): Promise<unknown> => Promise.resolve(name).then(run));
  run(entry);
}

function start(source: string): Worker {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url);
  for (const type of ['message', 'error'])
    worker.addEventListener(type, () => URL.revokeObjectURL(url), { once: true });
  let timer: ReturnType<typeof setTimeout> | undefined;
  worker.addEventListener('message', ({ data: { fetching } }: MessageEvent<{ fetching?: string }>) => {
    if (fetching === undefined) return;
    clearTimeout(timer);
    if (!fetching) return;
    const message = explain(fetching, 'took too long');
    timer = setTimeout(() => worker.dispatchEvent(new ErrorEvent('error', { message })), PATIENCE_MS);
  });
  return worker;
}

/** Stands for the module that Vite makes of `?worker&inline`. */
export async function loadWorker([first, later]: WorkerChunks) {
  // A worker can neither read a local file nor show a nonce, so there it starts with all that it may need.
  const names = base.startsWith('http') && !script?.nonce ? first : [...first, ...later];
  await Promise.all(names.map(fetchChunk));
  const quote = JSON.stringify;
  const chunks = names.map((name) => {
    const { imports, declare } = aisleChunks[name]!;
    return `${quote(name)}:{imports:${quote(imports)},declare:${String(declare)}}`;
  });
  const rest = [first[0], base, explain('', 'did not load')].map((value) => quote(value));
  const source = `(${String(boot)})(${String(link)},{${chunks.join()}},${rest.join()})`;
  return {
    default: function InlineWorker() {
      return start(source);
    },
  };
}
