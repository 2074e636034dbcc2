import { InvalidFormatError } from '../wire/errors.js';
import type { JsonObject } from '../wire/json.js';
import { scalarText } from '../wire/readers.js';
import { countsOf, countValues } from './facets.js';
import { wrapMarks } from './highlights.js';
import { createMarker } from './marker.js';
import { DEFAULTS, type Options } from './parameters.js';
import { Request, type Source } from './request.js';
import { groupingOf } from './search.js';
import { parseText } from './text.js';

/** As an aggregation's `search` matches. */
const BY_PREFIXES: Options = { ...DEFAULTS, queryType: 'prefixAll', typoTolerance: false };

export async function searchFacet(
  source: Source,
  facet: string,
  given: Record<string, unknown>,
): Promise<JsonObject> {
  const start = performance.now();
  const { facetQuery, ...parameters } = given;
  const search = scalarText(facetQuery ?? '', 'facetQuery');
  const request = new Request(source, parameters);
  const { options, attributes } = request;
  if (!attributes.faceting(facet)?.includes('searchable'))
    throw new InvalidFormatError(
      `Cannot search in "${facet}": add searchable(${facet}) to attributesForFaceting.`,
    );

  const limit = options.maxFacetHits;
  const counting = countValues(facet, limit, { ...options, sortFacetValuesBy: 'count' }, attributes);
  const aggregations = { [`values ${facet}`]: { ...counting, search } };
  const result = await request.run({ size: 0, ...groupingOf(request), aggregations });
  const findMarks = createMarker(parseText({ ...BY_PREFIXES, query: search }, []), BY_PREFIXES);
  return {
    facetHits: countsOf(result, facet, limit, attributes).map(([value, count]) => ({
      value,
      highlighted: wrapMarks(value, findMarks(value, facet), options),
      count,
    })),
    exhaustiveFacetsCount: true,
    processingTimeMS: Math.ceil(performance.now() - start),
  };
}
