import { forwardRef, useMemo } from 'react';
import { toHit, type Hit } from '../../state/hit.js';
import { useAnswer } from '../provider/hooks.js';
import { HitList, type HitsProps } from './hit-list.js';

/** The hits of the current page, and how many come before them. */
export function useHits(): { items: Hit[]; offset: number } {
  const shown = useAnswer(({ items, offset, page, pageSize }) => {
    const before = (page - 1) * pageSize;
    return { items: items.slice(before - offset), offset: before };
  });
  return useMemo(() => ({ items: shown?.items.map(toHit) ?? [], offset: shown?.offset ?? 0 }), [shown]);
}

/** One page of results. It also shows the catalog's progress, and any error. */
export const Hits = /* @__PURE__ */ forwardRef<HTMLOListElement, HitsProps>(function Hits(props, ref) {
  return <HitList {...props} {...useHits()} ref={ref} />;
});
