import { useImperativeHandle, useRef, type ForwardedRef } from 'react';
import { boundsKey } from '../../state/requests.js';
import type { SearchSnapshot } from '../../state/store.js';
import { filterKey } from '../../state/url.js';
import { useCommitEffect } from '../shared/use-commit-effect.js';
import { useSearch } from './hooks.js';
import { useSession } from './session.js';

const isCounting = ({ answer, isStale, error }: SearchSnapshot) =>
  Boolean(isStale || error || answer?.awaitsCounts);

/**
 * The ref for a widget's root. It sets `aria-busy` while the counts inside may be another search's. That flips
 * twice a keystroke, which is no reason to render.
 */
export function useBusyRef<Root extends HTMLElement>(outer: ForwardedRef<Root>, isDrawn = true) {
  const { store } = useSession().session;
  const root = useRef<Root>(null);
  useImperativeHandle(isDrawn ? outer : null, () => root.current!, []);
  useCommitEffect(() => {
    const element = root.current;
    if (!element) return;
    const mark = () => {
      const isBusy = String(isCounting(store.getState()));
      if (element.getAttribute('aria-busy') !== isBusy) element.setAttribute('aria-busy', isBusy);
    };
    mark();
    return store.subscribe(mark);
  }, [store, isDrawn]);
  return root;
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
