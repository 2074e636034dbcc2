// Fetches the script's other files as classic scripts. `import()` would need CORS, and fails on file://.
import type { Registry } from './link.js';

export const { aisleChunks } = self as unknown as Registry;
export const script = document.currentScript as HTMLScriptElement | null;
export const base = script?.src || document.baseURI;
const PATIENCE_MS = 20_000;

/** Where each chunk that was fetched came from. */
export const addresses = new Map<string, string>();
const requests = new Map<string, Promise<void>>();
const failures = new Map<string, number>();

const explain = (name: string, fault: string) =>
  `${name.replace('./', '')} ${fault}. It must lie beside aisle.js. If the site has just changed, reload the page.`;

function addScript(name: string): Promise<void> {
  const tag = document.createElement('script');
  const attempt = failures.get(name) ?? 0;
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<void>((resolve, reject) => {
    function settle(fault: string) {
      if (aisleChunks[name]) {
        addresses.set(name, tag.src);
        return resolve();
      }
      failures.set(name, attempt + 1);
      reject(new Error(explain(name, fault)));
    }
    tag.nonce = script?.nonce ?? '';
    // At the same address, a browser would join the stalled request or reuse the wrong answer.
    tag.src = new URL(attempt ? `${name}?retry=${attempt}` : name, base).href;
    // Many hosts answer with a page where a file is missing.
    tag.onload = () => settle('is not a script');
    tag.onerror = () => settle('did not load');
    timer = setTimeout(() => settle('took too long'), PATIENCE_MS);
    document.head.append(tag);
  }).finally(() => {
    clearTimeout(timer);
    tag.remove();
    requests.delete(name);
  });
}

/** Resolves once a chunk, and all that it imports, is in the registry. */
export async function fetchChunk(name: string): Promise<void> {
  if (!aisleChunks[name]) {
    if (!requests.has(name)) requests.set(name, addScript(name));
    await requests.get(name);
  }
  if (!aisleChunks[name]!.exports) await Promise.all(aisleChunks[name]!.imports.map(fetchChunk));
}
