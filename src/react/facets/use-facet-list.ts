import { useMemo, useState } from 'react';
import { isSizeField, LIST_LIMIT, listRequest, MAX_ORDERED } from '../../state/requests.js';
import { getValues, toggleValue } from '../../state/search-state.js';
import { filterKey } from '../../state/url.js';
import { fold } from '../../text/fold.js';
import { formatValue } from '../labels/format.js';
import { useLabels } from '../labels/use-labels.js';
import { useAggregation, useField, useProfile, useSearch, useUpdateSearch } from '../provider/hooks.js';
import { nameKey, useSession } from '../provider/session.js';
import type { FacetItem } from './option.js';
import { sortItems, type FacetOrder } from './order.js';

export interface FacetListOptions {
  /** The field of the catalog to filter by. */
  field: string;
  /** How many values show before "Show more": 8, or more for colours and sizes. Chosen values always show. */
  limit?: number;
  /** `size` is XS…XXL, then 9 before 10. By default `count`, or `size` for a field of sizes. */
  order?: FacetOrder;
  /** Ticking a value leaves its items out. For all-of lists, set the field's `match` in the profile. */
  exclude?: boolean;
}

const GROWTH = 5;

/** A field's values and counts under the current search. */
export function useFacetList({ field: name, exclude, ...options }: FacetListOptions) {
  const t = useLabels();
  const profile = useProfile();
  const field = useField(name);
  const { names } = useSession().session;
  const update = useUpdateSearch();
  const [raisedLimit, setRaisedLimit] = useState<number>();
  const [search, setSearch] = useState('');

  const side = exclude ? 'excluded' : 'filters';
  const order = options.order ?? (isSizeField(name, field) ? 'size' : 'count');
  const usualLimit = order === 'size' ? 20 : field?.display === 'color' ? 12 : LIST_LIMIT;
  const limit = raisedLimit ?? Math.max(1, options.limit ?? usualLimit);
  const selected = useSearch(({ state }) => getValues(state, name, side));
  const aggregation = useAggregation(
    field &&
      listRequest(name, field, { selected, side, search, limit: order === 'count' ? limit : MAX_ORDERED }),
  );

  const { items, hasMore } = useMemo(() => {
    const counts = new Map(aggregation?.counters?.map(({ values, n }) => [values.id, n]));
    const chosen = new Set(selected);
    const all = [...new Set([...counts.keys(), ...selected])].map((value): FacetItem => ({
      value,
      label: names.get(nameKey(filterKey(name, side), value)) ?? formatValue(t, profile, name, value),
      count: counts.get(value) ?? 0,
      isSelected: chosen.has(value),
    }));
    // The engine has searched already, unless another widget needed every value.
    const words = fold(search).split(/\s+/);
    const isFound = ({ value, label }: FacetItem) =>
      (counts.has(value) && !aggregation?.isWhole) || words.every((word) => fold(label).includes(word));
    const sorted = sortItems(search ? all.filter(isFound) : all, order, t.locale);
    const shown = sorted.filter((item, index) => index < limit || item.isSelected);
    return { items: shown, hasMore: shown.length < sorted.length };
  }, [aggregation, selected, names, name, side, t, profile, search, order, limit]);

  return {
    items,
    /** How many values there are under the current search, shown or not. */
    totalValues: aggregation?.metadata?.total_values ?? aggregation?.counters?.length ?? 0,
    toggle: (value: string) => update((state) => toggleValue(state, name, value, side)),
    hasMore,
    isExpanded: raisedLimit !== undefined,
    // Ticked values past the limit show already, so they are no part of what is added.
    showMore: () => setRaisedLimit(limit * (GROWTH - 1) + items.length),
    showLess: () => setRaisedLimit(undefined),
    search,
    /** Narrows the values, among all of the field's and not only those shown. */
    setSearch,
  };
}
