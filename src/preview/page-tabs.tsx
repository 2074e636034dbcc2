import { useSyncExternalStore, type MouseEvent, type ReactNode } from 'react';

/** Each tab's label, by its id. */
type Tabs<Id extends string> = Record<Id, string>;

function subscribe(listener: () => void) {
  window.addEventListener('hashchange', listener);
  window.addEventListener('popstate', listener);
  return () => {
    window.removeEventListener('hashchange', listener);
    window.removeEventListener('popstate', listener);
  };
}

const linkToTab = (id: string) => `${location.pathname}#${id}`;

export function openTab(id: string) {
  // One catalog's search means nothing to another, so the query string stays behind.
  const link = linkToTab(id);
  if (location.href !== location.origin + link) history.pushState(null, '', link);
  window.dispatchEvent(new PopStateEvent('popstate'));
}

/** The open tab. It lives in the URL's hash, which leaves the whole query string to the search. */
export function useTab<Id extends string>(tabs: Tabs<Id>, initial: NoInfer<Id>): Id {
  const id = useSyncExternalStore(subscribe, () => location.hash.slice(1));
  return Object.hasOwn(tabs, id) ? (id as Id) : initial;
}

function follow(event: MouseEvent, id: string) {
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  openTab(id);
}

interface PageTabsProps {
  label: string;
  tabs: Tabs<string>;
  current: string;
  children?: ReactNode;
}

export function PageTabs({ label, tabs, current, children }: PageTabsProps) {
  return (
    <nav className="page-tabs" aria-label={label}>
      {Object.entries(tabs).map(([id, name]) => (
        <a
          key={id}
          className="page-tab"
          href={linkToTab(id)}
          aria-current={id === current ? 'page' : undefined}
          onClick={(event) => follow(event, id)}
        >
          {name}
        </a>
      ))}
      {children}
    </nav>
  );
}
