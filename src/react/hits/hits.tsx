import { forwardRef, useMemo } from 'react';
import { toHit, type Hit } from '../../state/hit.js';
import { useAnswer } from '../provider/hooks.js';
import { CloseMatches, useCloseMatches } from './close-matches.js';
import { HitList, type HitsProps } from './hit-list.js';

/** The hits of the current page, how many come before them, and the close matches that follow them. */
export function useHits(): { items: Hit[]; offset: number; closeMatches: Hit[] } {
  const closeMatches = useCloseMatches();
  const shown = useAnswer(({ items, offset, page, pageSize }) => {
    const before = (page - 1) * pageSize;
    return { items: items.slice(before - offset), offset: before };
  });
  const items = useMemo(() => shown?.items.map(toHit) ?? [], [shown]);
  const offset = shown?.offset ?? 0;
  return useMemo(() => ({ items, offset, closeMatches }), [items, offset, closeMatches]);
}

/** One page of results, with any dropped words and close matches. It also shows the catalog's progress, and any error. */
export const Hits = /* @__PURE__ */ forwardRef<HTMLOListElement, HitsProps>(function Hits(
  { closeMatches: showsCloseMatches = true, ...props },
  ref,
) {
  const { items, offset, closeMatches } = useHits();
  return (
    <>
      <HitList {...props} items={items} offset={offset} ref={ref} />
      {showsCloseMatches && <CloseMatches {...props} items={closeMatches} />}
    </>
  );
});
