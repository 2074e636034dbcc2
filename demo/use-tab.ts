import { useCallback, useSyncExternalStore } from 'react';

export const TABS = [
  { id: 'shop', label: 'Shop' },
  { id: 'places', label: 'Places' },
  { id: 'file', label: 'Your file' },
] as const;

export type Tab = (typeof TABS)[number]['id'];

function subscribe(listener: () => void) {
  window.addEventListener('hashchange', listener);
  window.addEventListener('popstate', listener);
  return () => {
    window.removeEventListener('hashchange', listener);
    window.removeEventListener('popstate', listener);
  };
}

export const linkToTab = (tab: Tab) => `${location.pathname}#${tab}`;

/** The open tab. It lives in the URL's hash, which leaves the whole query string to the search. */
export function useTab(initial: Tab) {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  const openTab = useCallback((tab: Tab) => {
    // One catalog's search means nothing to another, so the query string stays behind.
    const link = linkToTab(tab);
    if (location.href !== location.origin + link) history.pushState(null, '', link);
    window.dispatchEvent(new PopStateEvent('popstate'));
  }, []);
  return [TABS.find(({ id }) => hash === `#${id}`)?.id ?? initial, openTab] as const;
}
