import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';

const SOURCE = readFileSync('src/preview/service-worker.js', 'utf8');
const SCOPE = 'https://shop.test/store/';
const SITE = {
  './': '<script src="./assets/page.js"></script>',
  'assets/page.js': 'start()',
  'aisle.json': '{"catalog":"catalog.aisle"}',
  'icon.svg': '<?xml version="1.0"?><svg/>',
  'places.csv': 'id,title',
  'mug.jpg': 'JFIF',
};
const MAINTENANCE = '\ufeff\n<!DOCTYPE html><title>Back soon</title>';

/** The worker over a host that answers from `files`, with 200 for whatever it has. */
function startWorker(files: Record<string, string | undefined>) {
  const stored = new Map<string, Response>();
  const listeners = new Map<string, (event: object) => void>();
  const cache = {
    put: async (url: string, response: Response) => void stored.set(url, response),
    match: async (url: string) => stored.get(url)?.clone(),
  };
  runInNewContext(SOURCE, {
    RELEASE: { version: '1', files: Object.keys(SITE).slice(0, -1), pictures: ['mug.jpg'] },
    self: {
      registration: { scope: SCOPE },
      addEventListener: listeners.set.bind(listeners),
      skipWaiting() {},
    },
    caches: { open: async () => cache },
    URL,
    setTimeout() {},
    async fetch(request: string | Request) {
      const body = files[(typeof request === 'string' ? request : request.url).slice(SCOPE.length) || './'];
      if (body === undefined) throw new TypeError('Failed to fetch');
      return new Response(body);
    },
  });
  const install = () => new Promise((waitUntil) => listeners.get('install')!({ waitUntil }));
  async function get(path: string) {
    const request = new Request(new URL(path, SCOPE));
    return (
      await new Promise<Response>((respondWith) => listeners.get('fetch')!({ request, respondWith }))
    ).text();
  }
  return { install, get, stored };
}

describe('the service worker', () => {
  it.each(Object.entries(SITE))(
    'keeps its copy of %s when the host sends a page instead',
    async (path, good) => {
      const files: Record<string, string | undefined> = { ...SITE };
      const { install, get } = startWorker(files);
      await install();
      files[path] = MAINTENANCE;
      // The owner's notice is shown in place of the page, but never in place of its parts.
      expect(await get(path)).toContain(path === './' ? 'Back soon' : good);
      files[path] = undefined;
      expect(await get(path)).toBe(good);
    },
  );

  it.each(Object.keys(SITE).slice(0, -1))(
    'stores nothing of a release whose %s is such a page',
    async (path) => {
      const { install, stored } = startWorker({ ...SITE, [path]: MAINTENANCE });
      await expect(install()).rejects.toThrow('did not answer');
      expect(stored.size).toBe(0);
    },
  );

  it('installs without a picture, and stores it once it is shown', async () => {
    const files: Record<string, string | undefined> = { ...SITE, 'mug.jpg': MAINTENANCE };
    const { install, get } = startWorker(files);
    await install();
    for (const body of ['JFIF', undefined]) {
      files['mug.jpg'] = body;
      expect(await get('mug.jpg')).toBe('JFIF');
    }
  });
});
