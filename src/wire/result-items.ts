// A result holds items in several places. What is done to its hits must be done to them all.
import type { ItemJson, ResultJson } from './types.js';

/** The items of one result, without those of its subresults. */
export const itemsOf = (result: ResultJson): ItemJson[] => [
  ...(result.items ?? []),
  ...(result.close_matches ?? []),
  ...(result.top_hits ?? []),
  ...(result.alternatives ?? []).flatMap(({ items }) => items),
];

/** One result with each of its items converted. Its subresults stay as they are. */
export function mapItemsOf(result: ResultJson, convert: (item: ItemJson) => ItemJson): ResultJson {
  const mapped = { ...result };
  for (const key of ['items', 'close_matches', 'top_hits'] as const)
    if (result[key]) mapped[key] = result[key].map(convert);
  if (result.alternatives)
    mapped.alternatives = result.alternatives.map((one) => ({ ...one, items: one.items.map(convert) }));
  return mapped;
}
