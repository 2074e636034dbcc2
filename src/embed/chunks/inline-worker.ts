// A worker is made of the page's own chunks, so what both need is downloaded once.
import { aisleChunks, base, addresses, fetchChunk, script } from './fetch-chunk.js';
import { link, type Chunk } from './link.js';

/** What a worker starts with, its entry first, and what its `import()` calls can add. */
export type WorkerChunks = [first: string[], later: string[]];

declare function importScripts(url: string): void;

/** The page's answer to a worker that wants a chunk: where it and its imports are, or why they are not. */
type Answer = { addresses: Map<string, string> } | { fault: string };

/**
 * Runs in the worker, from its source. The page fetches a chunk first, and the worker then reads it from the
 * browser's cache: its own request could not be timed, and would hold up every search.
 */
function boot(linkChunks: typeof link, chunks: Record<string, Chunk>, entry: string, from: string) {
  Object.assign(self, { aisleChunks: chunks });
  let known: Map<string, string>;
  function find(name: string) {
    if (!chunks[name]) importScripts(known.get(name) ?? new URL(name, from).href);
    return chunks[name]!;
  }
  const run = linkChunks(find, async (name): Promise<unknown> => {
    if (chunks[name]) return run(name);
    const { port1, port2 } = new MessageChannel();
    postMessage({ wanted: name }, { transfer: [port2] });
    const { data } = await new Promise<MessageEvent<Answer>>((resolve) => (port1.onmessage = resolve));
    port1.close();
    if ('fault' in data) throw new Error(data.fault);
    known = data.addresses;
    return run(name);
  });
  run(entry);
}

function start(source: string): Worker {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url);
  for (const type of ['message', 'error'])
    worker.addEventListener(type, () => URL.revokeObjectURL(url), { once: true });
  worker.addEventListener('message', ({ data: { wanted }, ports }: MessageEvent<{ wanted?: string }>) => {
    if (!wanted) return;
    const answer = (reply: Answer) => ports[0]!.postMessage(reply);
    fetchChunk(wanted).then(
      () => answer({ addresses }),
      ({ message }: Error) => answer({ fault: message }),
    );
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
  const source = `(${String(boot)})(${String(link)},{${chunks.join()}},${quote(first[0])},${quote(base)})`;
  return {
    default: function InlineWorker() {
      return start(source);
    },
  };
}
