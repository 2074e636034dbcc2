import { setOwn } from '../../wire/json.js';
import type { ResultAggregationJson, ResultJson } from '../../wire/types.js';
import { activeValues, finishAggregation } from '../aggregate/finish.js';
import type { IndexView } from '../index-view.js';
import type { Found, PlannedQuery } from './planned.js';
import { searchMany } from './search-many.js';
import { searchOne } from './search-one.js';

/** Answers one query, which has no subqueries, over some indices. */
export function search(indices: ReadonlyMap<IndexView, string>, query: PlannedQuery, appId: string): Found {
  const [first, ...others] = indices.keys();
  const suggestionLimit = Math.max(query.suggestions, Number(query.autocomplete));
  const answer =
    first && others.length === 0
      ? searchOne(first, query, suggestionLimit)
      : searchMany([...indices.keys()], query, suggestionLimit);

  const result: ResultJson = { total_items: answer.totalItems, total_hits: answer.totalHits };
  if (answer.items.length > 0) {
    result.items = answer.items.map(({ item, index }) => {
      item.app_uuid = { id: appId };
      item.index_uuid = { id: indices.get(index)! };
      return item;
    });
  }
  if (query.aggregations) {
    const aggregations: Record<string, ResultAggregationJson> = {};
    query.aggregations.forEach((aggregation, at) => {
      const active = activeValues(query, aggregation.name);
      setOwn(
        aggregations,
        aggregation.name,
        finishAggregation(aggregation, answer.tallies[at]!, active, () => first!.collator),
      );
    });
    result.aggregations = { total_elements: answer.totalItems };
    if (query.aggregations.length > 0) result.aggregations.aggregations = aggregations;
  }
  const suggestions = answer.suggestions.map(({ text }) => text);
  if (query.suggestions > 0 && suggestions.length > 0) result.suggests = suggestions;
  if (query.autocomplete && suggestions.length > 0) result.autocomplete = suggestions[0];
  if (answer.correctedText !== undefined) result.metadata = { corrected_text: answer.correctedText };
  return { result, hasMatches: answer.hasMatches };
}
