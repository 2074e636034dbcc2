import type { ItemJson, QueryJson, UuidJson } from '../../wire/types.js';
import { aggregate } from './plain-aggregations.js';
import { passesAll } from './plain-filters.js';
import { distanceOf, sortHits } from './plain-sorts.js';
import { matchesText } from './plain-text.js';
import { idOf, indexedForm, keyOf, valuesAt } from './plain-values.js';

/** The reference that the engine is held to: a map of items, each looked at for every query. */
export class PlainIndex {
  readonly #items = new Map<string, ItemJson>();

  /** A replaced item keeps its place. */
  add(items: ItemJson[]): void {
    for (const item of items) this.#items.set(keyOf(item), indexedForm(item));
  }

  delete(uuids: UuidJson[]): void {
    for (const uuid of uuids) this.#items.delete(keyOf({ uuid }));
  }

  items(): ItemJson[] {
    return [...this.#items.values()];
  }

  /** Every item that passes the text and the filters, in insertion order. */
  hits(query: QueryJson): ItemJson[] {
    const filters = [query.universe_filters, query.filters].flatMap((named) => Object.values(named ?? {}));
    return this.items().filter((item) => matchesText(item, query) && passesAll(item, filters));
  }

  /** The rules fix no formula for text scores, so they are given, by composed UUID. */
  answer(query: QueryJson, textScores?: Map<string, number>) {
    const { filters = {}, page = 1, size = 10, group_by, group_size = 1, min_score = 0 } = query;
    function groupOf(item: ItemJson): string {
      const [value] = group_by ? valuesAt(item, group_by) : [];
      return value === undefined ? `item ${keyOf(item)}` : `group ${idOf(value)}`;
    }
    const sizeOf = (items: ItemJson[]) => new Set(items.map(groupOf)).size;

    const universe = this.hits({ universe_filters: query.universe_filters });
    const matches = universe
      .filter((item) => matchesText(item, query))
      .map((item) => ({ ...item, score: textScores ? Number(textScores.get(keyOf(item))) : 1 }))
      .filter(({ score }) => !textScores || score >= min_score);
    const hits = matches.filter((item) => passesAll(item, Object.values(filters)));

    const bestOfGroups = new Map<string, ItemJson[]>();
    for (const hit of sortHits(hits, query))
      bestOfGroups.set(groupOf(hit), [...(bestOfGroups.get(groupOf(hit)) ?? []), hit].slice(0, group_size));
    const from = query.offset ?? (page - 1) * size;
    const shown = query.results_enabled === false ? [] : [...bestOfGroups.values()];
    const byDistance = query.sort?.find(({ type }) => type === 'distance');
    const aggregations = Object.entries(query.aggregations ?? {});

    return {
      total_items: sizeOf(universe),
      total_hits: bestOfGroups.size,
      items: shown
        .slice(from, from + size)
        .flat()
        .map((item) => ({ ...item, distance: byDistance && distanceOf(item, byDistance, query) })),
      aggregations: (query.aggregations_enabled === false ? [] : aggregations).map(([name, aggregation]) =>
        aggregate(name, aggregation, { matches, filters, sizeOf }),
      ),
    };
  }
}
