import type { FacetKind } from '../../wire/profile.js';
import { boundsRequest } from '../../state/requests.js';
import { getValues, setValues } from '../../state/search-state.js';
import type { UpdateOptions } from '../../state/store.js';
import { joinRange, keepValid, placeOf, splitRange } from '../../state/values.js';
import { useAggregation, useField, useSearch, useUpdateSearch } from '../provider/hooks.js';

/** The one range chosen on a field, and the bounds of the results whatever that range is. */
export function useRange(name: string, kind: FacetKind) {
  const field = useField(name, [kind]);
  const update = useUpdateSearch();
  const values = useSearch(({ state }) => getValues(state, name));
  const { min, max, histogram } = useAggregation(field && boundsRequest(name, field))?.metadata ?? {};
  // Several ranges, as a RangeList makes, have no single pair of ends.
  const [from, to] = splitRange(values.length === 1 ? (values[0] ?? '') : '');
  return {
    field,
    from,
    to,
    min: min ?? undefined,
    max: max ?? undefined,
    histogram,
    isActive: values.length > 0,
    setRange: (start: string, end: string, options?: UpdateOptions) => {
      if (!field) return;
      const range =
        placeOf(field, start) > placeOf(field, end) ? joinRange(end, start) : joinRange(start, end);
      update((state) => setValues(state, name, keepValid(field, range)), options);
    },
  };
}
