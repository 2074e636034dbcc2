import type { FacetKind } from '../../wire/profile.js';
import { bucketsRequest } from '../../state/requests.js';
import { getValues, setValues, toggleValue } from '../../state/search-state.js';
import { isRanged, isValidValue, respell, toWireRange } from '../../state/values.js';
import { useAggregation, useField, useSearch, useUpdateSearch, useWarning } from '../provider/hooks.js';
import type { FacetItem } from './option.js';

export interface Bucket {
  value: string;
  label: string;
}

/** Counts for a fixed set of choices. `isSingle` makes each one replace the last. */
export function useBuckets(
  name: string,
  buckets: Bucket[],
  { kinds, isSingle }: { kinds?: FacetKind[]; isSingle?: boolean },
) {
  const field = useField(name, kinds);
  const update = useUpdateSearch();
  const selected = useSearch(({ state }) => getValues(state, name));
  const isValid = ({ value }: Bucket) => field && isValidValue(field, value);
  const valid = buckets.filter(isValid).map(({ value, label }) => ({ value: respell(field, value), label }));
  const bad = field && buckets.find((bucket) => !isValid(bucket));
  useWarning(bad && `"${bad.value}" cannot filter the ${field.kind} field "${name}", and is left out.`);
  const aggregation = useAggregation(
    field && valid.length > 0
      ? bucketsRequest(
          name,
          field,
          valid.map(({ value }) => value),
        )
      : undefined,
  );

  const items = (field && aggregation ? valid : []).map(({ value, label }): FacetItem => {
    const id = field && isRanged(field) ? toWireRange(value) : value;
    const count = aggregation?.counters?.find(({ values }) => values.id === id)?.n ?? 0;
    return { value, label, count, isSelected: selected.includes(value) };
  });
  return {
    items,
    toggle: (value: string) =>
      update((state) =>
        isSingle && !getValues(state, name).includes(value)
          ? setValues(state, name, [value])
          : toggleValue(state, name, value),
      ),
  };
}

export const isWorthShowing = (items: FacetItem[]) => items.some((item) => item.count > 0 || item.isSelected);
