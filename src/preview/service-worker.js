// Lets a built page open offline. The build writes RELEASE above this line: a version, the page's files,
// and any pictures. A static site's index is not among them, since WorkerRepository keeps it in IndexedDB.
/* global RELEASE */

const { scope } = self.registration;
// Other pages of this origin may have caches of their own.
const PREFIX = `aisle ${scope} `;
const CACHE = PREFIX + RELEASE.version;
const PATIENCE_MS = 3000;
const PICTURES_AT_ONCE = 4;
/** Browsers give up on an install that takes minutes, and the page matters more than its pictures. */
const PICTURES_MS = 60_000;

function keyOf(address) {
  const { origin, pathname } = new URL(address, scope);
  return origin + pathname.replace(/\/index\.html$/, '/');
}

const FILES = new Set(RELEASE.files.map(keyOf));
const PICTURES = new Set(RELEASE.pictures?.map(keyOf));

self.addEventListener('install', (event) => {
  event.waitUntil(install().then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => {
  event.waitUntil(dropEarlierReleases().then(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const file = keyOf(event.request.url);
  if (event.request.method === 'GET' && (FILES.has(file) || PICTURES.has(file)))
    event.respondWith(respond(event.request, file));
});

/** A host may answer anything with a 200 and a page of its own: for maintenance, a log-in or a missing file. */
async function isGood(response, file) {
  if (response.status !== 200) return false;
  const body = await response.clone().blob();
  if (file === scope) {
    const html = await body.text();
    return RELEASE.files.some((path) => path.endsWith('.js') && html.includes(path));
  }
  if (/\.(json|webmanifest)$/.test(file)) return isJsonFor(await body.text(), file);
  const start = await body.slice(0, 512).text();
  return (
    !(/\.svg$/i.test(file) ? /<(!doctype html|html|head|body)\b/i : /^\s*</).test(start) && body.size > 0
  );
}

function isJsonFor(text, file) {
  try {
    const json = JSON.parse(text);
    return !file.endsWith('/aisle.json') || typeof json.catalog === 'string';
  } catch {
    return false;
  }
}

async function download(file) {
  const response = await fetch(file, { cache: 'no-cache' });
  if (!(await isGood(response, file))) throw new Error(`The host did not answer with ${file}.`);
  return response;
}

/** Stores the page whole or not at all, so that a failure leaves the earlier release in charge. */
async function install() {
  const files = [...FILES];
  const responses = await Promise.all(files.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map((file, at) => cache.put(file, responses[at])));

  // A picture that fails is stored when it is next shown.
  const waiting = PICTURES.values();
  async function storePictures() {
    for (const file of waiting)
      await download(file)
        .then((response) => cache.put(file, response))
        .catch(() => {});
  }
  const stored = Promise.all(Array.from({ length: PICTURES_AT_ONCE }, storePictures));
  await Promise.race([stored, new Promise((resolve) => setTimeout(resolve, PICTURES_MS))]);
}

async function dropEarlierReleases() {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(earlier.map((name) => caches.delete(name)));
}

/** The network's answer when it comes promptly, so that nobody online sees an old release; else the copy. */
async function respond(request, file) {
  const cache = await caches.open(CACHE);
  const copy = await cache.match(file, { ignoreVary: true });
  // These files are named by their content, and a changed picture makes a new release.
  if (copy && (file.startsWith(`${scope}assets/`) || PICTURES.has(file))) return copy;

  const fresh = fetch(request).then(async (response) => {
    // The page is replaced only together with its assets, by the next release.
    if (file === scope) return response.status >= 500 ? (copy ?? response) : response;
    if (response.status === 304) return response;
    if (!(await isGood(response, file))) return copy ?? response;
    cache.put(file, response.clone()).catch(() => {});
    return response;
  });
  if (!copy) return fresh;
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, copy));
  return Promise.race([fresh.catch(() => copy), timeout]);
}
