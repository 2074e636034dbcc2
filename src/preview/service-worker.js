// Lets a built page open offline. The build writes RELEASE, a version and a list of files, above this line.
// Catalogs are not among them: WorkerRepository keeps the built index in IndexedDB.
/* global RELEASE */

const { scope } = self.registration;
// Other pages of this origin may have caches of their own.
const PREFIX = `aisle ${scope} `;
const CACHE = PREFIX + RELEASE.version;
const FILES = new Set(RELEASE.files.map((path) => new URL(path, scope).href));
const PATIENCE_MS = 3000;

self.addEventListener('install', (event) => {
  const requests = [...FILES].map((url) => new Request(url, { cache: 'no-cache' }));
  event.waitUntil(
    caches
      .open(CACHE)
      .then((cache) => cache.addAll(requests))
      .then(() => self.skipWaiting()),
  );
});

self.addEventListener('activate', (event) => {
  event.waitUntil(dropEarlierReleases().then(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const file = origin + pathname.replace(/\/index\.html$/, '/');
  if (event.request.method === 'GET' && FILES.has(file)) event.respondWith(respond(event.request, file));
});

async function dropEarlierReleases() {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(earlier.map((name) => caches.delete(name)));
}

/** The network's answer when it comes promptly, so that nobody online sees an old release; else the copy. */
async function respond(request, file) {
  const cache = await caches.open(CACHE);
  const copy = await cache.match(file, { ignoreVary: true });
  if (!copy) return fetch(request);
  // These files are named by their content.
  if (file.startsWith(`${scope}assets/`)) return copy;

  const fresh = fetch(request).then((response) => {
    // The page is replaced only together with its assets, by the next release.
    if (response.ok && file !== scope) cache.put(file, response.clone()).catch(() => {});
    return response.status >= 500 ? copy : response;
  });
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, copy));
  return Promise.race([fresh.catch(() => copy), timeout]);
}
