// The end of `aisle.js`. It loads the other files as classic scripts, which need neither CORS nor a server.
import { link, type Registry } from './link.js';

/** Filled in by the build. Chunks are given by their place in `names`. */
declare const BUILD: {
  /** Of every chunk. One that is not in `aisle.js` lies in the file of that name. */
  names: string[];
  main: string;
  rare: number[];
  /** For each chunk that can be loaded, all that it needs. */
  needs: Record<number, number[]>;
  /** What each worker starts with, its own chunk first, and the rest of what it may come to need. */
  workers: Record<string, [first: number[], later: number[]]>;
};

const { names, main, rare, needs, workers } = BUILD;
const { aisleChunks } = self as unknown as Registry;
const script = document.currentScript as HTMLScriptElement | null;
const base = script?.src || document.baseURI;
const requests = new Map<string, Promise<unknown>>();
const nameOf = (chunk: number) => names[chunk]!;

function addScript(file: string): Promise<unknown> {
  const tag = document.createElement('script');
  return new Promise((resolve, reject) => {
    tag.nonce = script?.nonce ?? '';
    tag.src = new URL(file, base).href;
    tag.onload = resolve;
    tag.onerror = () => reject(new Error(`${tag.src} did not load. It must lie beside aisle.js.`));
    document.head.append(tag);
  }).finally(() => {
    tag.remove();
    requests.delete(file);
  });
}

async function fetchChunk(chunk: number): Promise<void> {
  const file = nameOf(chunk);
  if (aisleChunks[file]) return;
  if (!requests.has(file)) requests.set(file, addScript(file));
  await requests.get(file);
}

/** A worker is made of the page's own chunks, so what both need is downloaded once. */
async function loadWorker([first, later]: [number[], number[]]) {
  // A worker can neither read a local file nor show a nonce, so there it starts with all that it may need.
  const chunks = base.startsWith('http') && !script?.nonce ? first : [...first, ...later];
  await Promise.all(chunks.map(fetchChunk));
  const quote = JSON.stringify;
  const source = [
    `self.aisleChunks={${chunks
      .map(nameOf)
      .map((name) => `${quote(name)}:${String(aisleChunks[name])}`)
      .join()}}`,
    `const fetchNow=name=>importScripts(new URL(name,${quote(base)}))`,
    `const run=(${String(link)})(${quote(rare.map(nameOf))},async name=>run(name),fetchNow)`,
    `run(${quote(nameOf(first[0]!))})`,
  ].join(';');
  return {
    default: function InlineWorker() {
      const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
      const worker = new Worker(url);
      for (const type of ['message', 'error'])
        worker.addEventListener(type, () => URL.revokeObjectURL(url), { once: true });
      return worker;
    },
  };
}

const run = link(rare.map(nameOf), async (name): Promise<unknown> => {
  if (workers[name]) return loadWorker(workers[name]);
  await Promise.all(needs[names.indexOf(name)]!.map(fetchChunk));
  return run(name);
});

// A theme and a plugin may both add the script. The first stays in charge.
if (!customElements.get('aisle-search')) run(main);
