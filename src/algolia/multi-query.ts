import type { JsonObject } from '../wire/json.js';
import { list, text, type Reader } from '../wire/readers.js';
import { searchFacet } from './facet-search.js';
import { flattenParameters } from './parameters.js';
import type { Source } from './request.js';
import { echoParameters, search } from './search.js';
import { choice } from './values.js';

const readRequest: Reader<{ index: string; facet?: string; parameters: Record<string, unknown> }> = (
  value,
  key,
) => {
  const { indexName, type, facet, facetName, ...parameters } = flattenParameters(value);
  const isForFacet =
    facetName !== undefined || choice('default', 'facet')(type ?? 'default', `${key}.type`) === 'facet';
  return {
    index: text(indexName, `${key}.indexName`),
    facet: isForFacet ? text(facet ?? facetName, `${key}.facet`) : undefined,
    parameters,
  };
};

const isFullPage = ({ nbHits, hitsPerPage, length }: JsonObject) =>
  Number(nbHits) >= Math.max(1, Number(hitsPerPage ?? length));

/** Answers several requests, for hits or for facet values, in order. */
export async function searchAll(
  open: (index: string) => Promise<Source>,
  requests: unknown,
  strategy: unknown,
): Promise<JsonObject[]> {
  const checked = list(readRequest)(requests, 'requests');
  const answer = async ({ index, facet, parameters }: (typeof checked)[number]) =>
    facet === undefined
      ? search(await open(index), parameters, index)
      : searchFacet(await open(index), facet, parameters);
  if (choice('none', 'stopIfEnoughMatches')(strategy ?? 'none', 'strategy') === 'none')
    return Promise.all(checked.map(answer));

  const results: JsonObject[] = [];
  for (const request of checked) {
    const { index, parameters } = request;
    const skipped = {
      hits: [],
      nbHits: 0,
      page: 0,
      nbPages: 0,
      hitsPerPage: 0,
      processingTimeMS: 0,
      index,
      processed: false,
    };
    results.push(
      results.some(isFullPage) ? { ...skipped, params: echoParameters(parameters) } : await answer(request),
    );
  }
  return results;
}
