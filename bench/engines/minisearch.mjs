import MiniSearch from 'minisearch';
import { decodeJson, encodeJson } from './json-parts.mjs';
import { refine } from './loop.mjs';

export { shareValues as prepare } from './loop.mjs';

function optionsFor(schema) {
  return { fields: schema.text, searchOptions: { prefix: true, combineWith: 'AND', boost: { title: 1.6 } } };
}

export function buildIndex(rows, schema) {
  const index = new MiniSearch(optionsFor(schema));
  index.addAll(rows);
  return index;
}

export const openIndex = (bytes, schema) => MiniSearch.loadJSON(bytes.toString(), optionsFor(schema));

/** Looking rows up by id is quicker than `storeFields`, which copies them into every result. */
export function match(index, rows, { text, typos }) {
  return text ? index.search(text, { fuzzy: typos ?? false }).map(({ id }) => rows[id - 1]) : rows;
}

function wrap(index, rows, schema) {
  return {
    search: (request) => refine(schema, match(index, rows, request), request),
    save: () => [encodeJson(rows), encodeJson(index)],
  };
}

export const build = (rows, schema) => wrap(buildIndex(rows, schema), rows, schema);
export const open = ([rows, index], schema) => wrap(openIndex(index, schema), decodeJson(rows), schema);
