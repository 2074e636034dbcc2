// One build's process. It indexes a catalog, then times each list of texts that it is sent.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [folder, catalogPath] = process.argv.slice(2);
const load = (path) => import(pathToFileURL(join(folder, 'dist', path)));
const { InMemoryRepository, FILTER_MUST_ALL } = await load('index.js');
const { search } = await load('state/search.js');
const { parseSearch } = await load('state/url.js');
const { boundsRequest, bucketsRequest, listRequest, mergeRequests, treeRequest, LIST_LIMIT, RATING_BUCKETS } =
  await load('state/requests.js');

const repository = await InMemoryRepository.fromCatalog(await readFile(catalogPath));
const profile = await repository.getProfile();

/** What the widget that `Filters` picks for a field asks for. */
function requestFacet(name) {
  const field = profile.fields[name];
  if (field.kind === 'tree') return treeRequest(name, []);
  if (field.kind === 'toggle') return bucketsRequest(name, field, ['true']);
  if (field.display === 'rating') return bucketsRequest(name, field, RATING_BUCKETS);
  if (field.kind !== 'list') return boundsRequest(name, field);
  const limit = { size: 1000, color: 12 }[field.display] ?? LIST_LIMIT;
  return listRequest(name, field, { selected: [], limit });
}

/** What `SearchBox` asks for while its list is open. */
function requestSuggestions(text) {
  const aggregations = ['category', 'brand'].map((field) => ({
    name: `f.suggested.${field}`,
    field: `indexed_metadata.${field}`,
    application_type: FILTER_MUST_ALL,
    limit: 2,
    search: text,
  }));
  return { suggestions: 9, topHits: 3, aggregations };
}

const filters = { aggregations: profile.facets.map(requestFacet) };

async function time(text) {
  const state = parseSearch(new URLSearchParams({ q: text }).toString(), profile);
  const requests = mergeRequests([filters, requestSuggestions(text)]);
  const start = performance.now();
  const { total } = await search(repository, profile, state, requests);
  return { text, ms: performance.now() - start, total };
}

process.on('message', async (texts) => {
  const times = [];
  for (const text of texts) times.push(await time(text));
  process.send(times);
});
globalThis.gc();
process.send('ready');
