import { boundsKey } from '../../state/requests.js';
import { filterKey } from '../../state/url.js';
import { useSearch } from './hooks.js';

/** Whether the counts on screen may be those of another search. */
export function useIsCounting(): boolean {
  return useSearch(({ answer, isStale, error }) => Boolean(isStale || error || answer?.awaitsCounts));
}

/** Whether hits are on screen while a field has no counts yet, not even an earlier search's. */
export function useIsUncounted(field: string): boolean {
  return useSearch(
    ({ answer }) =>
      !!answer?.awaitsCounts &&
      [filterKey(field), filterKey(field, 'excluded'), boundsKey(field)].every(
        (name) => !Object.hasOwn(answer.aggregations, name),
      ),
  );
}
