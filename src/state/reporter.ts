import type { SearchEvent } from '../wire/search-event.js';
import { createQueryUuid } from '../repository/query-uuid.js';
import { formatArea } from './area.js';
import { listFilters, type SearchState } from './search-state.js';
import type { SearchStore } from './store.js';
import { filterKey } from './url.js';

export type ClickSource = NonNullable<Extract<SearchEvent, { type: 'click' }>['source']>;

/** A search has settled once its answer has stood for this long. */
const SETTLE_MS = 1000;

type Origin = Pick<SearchEvent, 'query' | 'searchId'>;
const NO_SEARCH: Origin = { query: '' };

/** By their keys in the URL. */
const filtersOf = (state: SearchState) =>
  listFilters(state).map(({ side, field, values }): [string, string[]] =>
    side === 'area' ? [side, [formatArea(state.area!)]] : [filterKey(field, side), [...values]],
  );

/** Turns what happens in a provider, and in its dialog, into the events of `onEvent`. */
export function createReporter() {
  let listener: ((event: SearchEvent) => unknown) | undefined;
  let last: { search: string; origin: Origin } | undefined;
  const clicks = new Map<string, Origin & { position: number }>();

  function emit(event: SearchEvent) {
    // Catches a throw and a rejected promise alike.
    new Promise((resolve) => resolve(listener?.(event))).catch((error: unknown) =>
      console.error('Aisle: onEvent failed.', error),
    );
  }

  /** Reports the search on screen, unless that has been done. With no text and no filter there is none. */
  function settle(store: SearchStore): Origin {
    const { answer } = store.getState();
    if (!answer) return NO_SEARCH;
    const query = answer.state.text.trim();
    const filters = filtersOf(answer.state);
    // Another page or sort is still the same search.
    const search = query || filters.length > 0 ? JSON.stringify([query, filters]) : '';
    if (search === last?.search) return last.origin;
    const origin = search ? { query, searchId: createQueryUuid() } : NO_SEARCH;
    last = { search, origin };
    if (search)
      emit({
        type: 'search',
        ...origin,
        total: answer.total,
        filters: Object.fromEntries(filters),
        at: Date.now(),
      });
    return origin;
  }

  return {
    setListener: (next: typeof listener) => void (listener = next),

    /** Reports a store's searches as they settle. Returns the way to stop. */
    watch(store: SearchStore): () => void {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const stop = store.subscribe(({ state, answer, isStale, error }, before) => {
        if (state === before.state && answer === before.answer && isStale === before.isStale) return;
        clearTimeout(timer);
        if (listener && !isStale && !error) timer = setTimeout(() => settle(store), SETTLE_MS);
      });
      return () => {
        clearTimeout(timer);
        stop();
      };
    },

    click(store: SearchStore, id: string, position: number, source: ClickSource) {
      const click = { ...(source === 'recommendations' ? NO_SEARCH : settle(store)), position };
      clicks.set(id, click);
      emit({ type: 'click', ...click, id, source, at: Date.now() });
    },

    /** Credited to the search on screen if the item is among its hits, or else to the item's last click. */
    convert(store: SearchStore, id: string, name?: string) {
      const { items = [], offset = 0 } = store.getState().answer ?? {};
      const index = items.findIndex(({ uuid }) => uuid.id === id);
      const shown = index < 0 ? undefined : { ...settle(store), position: offset + index + 1 };
      const origin = shown?.searchId ? shown : (clicks.get(id) ?? shown ?? NO_SEARCH);
      emit({ type: 'conversion', ...origin, id, ...(name && { name }), at: Date.now() });
    },
  };
}

export type Reporter = ReturnType<typeof createReporter>;
