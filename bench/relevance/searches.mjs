// The searches that are scored. Each takes the products, and gives a function from a text to ids, best first.
import * as orama from '@orama/orama';
import { stemmer } from '@orama/stemmers/english';
import { stopwords } from '@orama/stopwords/english';
import { Encoder, Index } from 'flexsearch';
import MiniSearch from 'minisearch';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DEPTH } from './score.mjs';

const STOP_WORDS = new Set(stopwords);
const TITLE_BOOST = 3;

/** The peers search the title, then every other field that holds text. */
function listTextFields(products) {
  const names = products.flatMap((product) =>
    Object.keys(product).filter((key) => typeof product[key] === 'string'),
  );
  return [...new Set(['title', ...names])].filter((name) => name !== 'id');
}

/** What the storefront's first page shows, with no configuration. `folder` is a built checkout. */
export async function aisle(products, folder) {
  const { getInitialResults, InMemoryRepository } = await import(
    pathToFileURL(join(folder, 'dist/index.js'))
  );
  const repository = await InMemoryRepository.fromCatalog(products);
  return async (q) => {
    const { answer } = await getInitialResults(repository, { search: { q }, facets: [] });
    return [...answer.items, ...(answer.closeMatches ?? [])].map(({ uuid }) => uuid.id);
  };
}

function miniSearch(products) {
  const index = new MiniSearch({
    fields: listTextFields(products),
    processTerm(term) {
      const word = term.toLowerCase();
      return !STOP_WORDS.has(word) && stemmer(word);
    },
  });
  index.addAll(products);
  const options = {
    boost: { title: TITLE_BOOST },
    fuzzy: (term) => term.length >= 4 && !/\d/.test(term) && 0.2,
    prefix: (term, at, terms) => at === terms.length - 1 && term.length >= 3,
  };
  return (text) => index.search(text, options).map(({ id }) => id);
}

async function oramaSearch(products) {
  const fields = listTextFields(products);
  const database = orama.create({
    schema: Object.fromEntries(fields.map((field) => [field, 'string'])),
    components: { tokenizer: { stemming: true, stemmer, stopWords: stopwords } },
  });
  await orama.insertMultiple(database, products);
  async function find(term, options) {
    const { hits } = await orama.search(database, {
      term,
      limit: DEPTH,
      boost: { title: TITLE_BOOST },
      ...options,
    });
    return hits.map(({ id }) => id);
  }
  return async (text) => {
    const exact = await find(text, { threshold: 0 });
    const whole = exact.length > 0 ? exact : await find(text, { threshold: 0, tolerance: 1 });
    return whole.length < DEPTH ? [...whole, ...(await find(text, { threshold: 1 }))] : whole;
  };
}

function flexSearch(products) {
  const fields = listTextFields(products);
  const encoder = new Encoder({
    filter: STOP_WORDS,
    prepare: (text) => text.replace(/\p{L}+/gu, (word) => (STOP_WORDS.has(word) ? word : stemmer(word))),
  });
  // One index lets the words lie in different fields. It ranks by position, so the title goes first.
  const index = new Index({ tokenize: 'forward', encoder });
  for (const [at, product] of products.entries())
    index.add(at, fields.map((field) => product[field]).join(' '));
  return (text) => index.search(text, { limit: 100, suggest: true }).map((at) => products[at].id);
}

export const PEERS = { minisearch: miniSearch, orama: oramaSearch, flexsearch: flexSearch };
