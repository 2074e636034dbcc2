import { useEffect, useRef } from 'react';
import { isObject } from '../../wire/json.js';
import { useCommitEffect } from '../shared/use-commit-effect.js';

const KEY = 'aisleScroll';

/**
 * A browser restores the scroll position before a long list is back, and so falls short. This notes it in the
 * history entry when a link is followed or the page is left, and returns there once the list `isReady`.
 */
export function useScrollMemory(isReady: boolean): void {
  useEffect(() => {
    function remember(event: Event) {
      if (
        event.type === 'click' &&
        !(event.target instanceof Element && event.target.closest('a[href], .aisle-hit'))
      )
        return;
      const state: unknown = history.state ?? {};
      if (isObject(state))
        history.replaceState({ ...state, [KEY]: { search: location.search, top: scrollY } }, '');
    }
    const listeners = new AbortController();
    // While capturing, so that it comes before a router's own handler leaves this entry.
    addEventListener('click', remember, { capture: true, signal: listeners.signal });
    addEventListener('pagehide', remember, { signal: listeners.signal });
    return () => listeners.abort();
  }, []);

  const isRestored = useRef(false);
  useCommitEffect(() => {
    if (!isReady || isRestored.current) return;
    isRestored.current = true;
    const state: unknown = history.state;
    const saved = isObject(state) ? state[KEY] : undefined;
    if (!isObject(saved) || saved.search !== location.search) return;
    // A frame later, when the widgets above the list have their heights too.
    requestAnimationFrame(() => scrollTo({ top: Number(saved.top), behavior: 'instant' }));
  }, [isReady]);
}
