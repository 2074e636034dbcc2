import { forwardRef, useEffect, useMemo, useRef } from 'react';
import { MAX_LOADED } from '../../state/build-query.js';
import { toHit } from '../../state/hit.js';
import type { SearchState } from '../../state/search-state.js';
import { useLabels } from '../labels/use-labels.js';
import { useAnswer, useRequest, useUpdateSearch } from '../provider/hooks.js';
import { useSession } from '../provider/session.js';
import { SearchLink } from '../shared/search-link.js';
import { CloseMatches, useCloseMatches } from './close-matches.js';
import { HitList, type HitsProps } from './hit-list.js';
import { useScrollMemory } from './use-scroll-memory.js';

export interface InfiniteHitsProps extends HitsProps {
  /** Loads the next page as the end of the list comes near. The "Load more" link is there either way. */
  autoLoad?: boolean;
}

/** The hits of every page up to the current one. The URL's `page` says how far the list goes. */
export function useInfiniteHits() {
  const { store } = useSession().session;
  const update = useUpdateSearch();
  useRequest({ earlierPages: true });
  const shown = useAnswer(({ items, offset, total, page }) => ({
    items,
    offset,
    total,
    page,
  }));
  const items = useMemo(() => shown?.items.map(toHit) ?? [], [shown]);
  const { offset = 0, total = 0, page = 1 } = shown ?? {};
  const hasMore = offset + items.length < total;
  return {
    items,
    offset,
    total,
    page,
    hasMore,
    closeMatches: useCloseMatches(),
    showMore: () => {
      // The list on screen may still be that of an earlier search.
      if (hasMore && !store.getState().isStale)
        update((state) => ({ ...state, page: page + 1 }), { replace: true });
    },
  };
}

/** Results in one growing list, which is as long and scrolled as far when the shopper comes Back. */
export const InfiniteHits = /* @__PURE__ */ forwardRef<HTMLOListElement, InfiniteHitsProps>(
  function InfiniteHits({ autoLoad = true, closeMatches: showsCloseMatches = true, ...props }, ref) {
    const t = useLabels(props.labels);
    const { results } = useSession().session;
    const { items, offset, total, page, hasMore, closeMatches, showMore } = useInfiniteHits();
    const footer = useRef<HTMLDivElement>(null);
    /** The first hit to come, when the link asked for it: the keyboard goes on from there. */
    const focusAt = useRef<number | undefined>(undefined);
    useScrollMemory(items.length + closeMatches.length > 0);

    useEffect(() => {
      // A list too long to hold whole starts afresh at each page, which must not happen under a scrolling thumb.
      const isWhole = offset === 0 && items.length + items.length / page <= MAX_LOADED;
      if (!autoLoad || !hasMore || !isWhole || !footer.current || typeof IntersectionObserver === 'undefined')
        return;
      const observer = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && showMore(), {
        rootMargin: '400px',
      });
      observer.observe(footer.current);
      return () => observer.disconnect();
    });

    useEffect(() => {
      if (focusAt.current === undefined) return;
      const list = [...results].find((element) => element.nextElementSibling === footer.current);
      const row = list?.children[Math.max(0, focusAt.current - offset)];
      focusAt.current = undefined;
      if (!(row instanceof HTMLElement)) return;
      row.tabIndex = -1;
      row.focus();
    }, [results, page, offset]);

    const toNextPage = (state: SearchState) => ({ ...state, page: page + 1 });
    return (
      <>
        <HitList {...props} items={items} offset={offset} ref={ref} />
        {total > 0 && (
          <div ref={footer} className="aisle aisle-load-more">
            <span className="aisle-note">{t('shownOf', { shown: offset + items.length, count: total })}</span>
            {hasMore && (
              <SearchLink
                className="aisle-button"
                rel="next"
                to={toNextPage}
                onFollow={() => {
                  focusAt.current = offset + items.length;
                  showMore();
                }}
              >
                {t('loadMore')}
              </SearchLink>
            )}
          </div>
        )}
        {showsCloseMatches && <CloseMatches {...props} items={closeMatches} />}
      </>
    );
  },
);
