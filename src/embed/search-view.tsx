import { useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { InvalidFormatError } from '../wire/errors.js';
import { getOwn } from '../wire/json.js';
import { useSearch } from '../react/provider/hooks.js';
import { useSearchError } from '../react/provider/search-error.js';
import { SearchProvider } from '../react/provider/search-provider.js';
import { useSession } from '../react/provider/session.js';
import { toHit } from '../state/hit.js';
import { readAttributes } from './attributes.js';
import { fire } from './events.js';
import { languageOf } from './header/words.js';
import { useLoaded } from './on-demand.js';
import { SEARCH_ATTRIBUTES, type SearchElement, type SearchOptions } from './search-element.js';

/** Where its wording cannot be fetched, a search is in English. */
const orEnglish =
  <Labels,>(load: () => Promise<Labels>) =>
  () =>
    load().catch((error: Error) => console.warn(`Aisle: ${error.message}`));

const LANGUAGES = {
  de: orEnglish(async () => (await import('../react/labels/german.js')).german),
  es: orEnglish(async () => (await import('../react/labels/spanish.js')).spanish),
  fr: orEnglish(async () => (await import('../react/labels/french.js')).french),
};

/** Joins the element's properties and events to its search. */
function Bridge({ element }: { element: SearchElement }) {
  const { session, repository, reporter } = useSession();
  const { store } = session;
  const asked = useSearch(({ answer }) => answer && [answer.state, answer.total]);
  const { error } = useSearchError();

  useLayoutEffect(() => {
    element.attach({ store, repository, reporter });
    return () => element.attach(undefined);
  }, [element, store, repository, reporter]);
  useEffect(() => {
    const { answer } = store.getState();
    if (!asked || !answer) return;
    fire(element, 'aisle:search', {
      state: answer.state,
      total: answer.total,
      hits: answer.items.map(toHit),
    });
  }, [element, store, asked]);
  useEffect(() => error && fire(element, 'aisle:error', { error }), [element, error]);
  return null;
}

/** The catalog that `#id` names, or that a script inside the element holds. */
function useInlineCatalog(element: SearchElement, catalog: SearchOptions['catalog']) {
  const id = typeof catalog === 'string' && catalog.startsWith('#') && catalog.slice(1);
  const script = id
    ? element.findById(id)
    : !catalog && element.querySelector(':scope > script:is([type="application/json"], [type="text/csv"])');
  const source = script ? script.textContent.trim() : undefined;
  const file = useMemo(() => (source === undefined ? undefined : new Blob([source])), [source]);
  if (id && !script) throw new InvalidFormatError(`catalog="#${id}" names no element of this page.`);
  return file;
}

function useServer({ endpoint, app, index, token }: SearchOptions) {
  const connect = useMemo(
    () =>
      endpoint === undefined
        ? undefined
        : async () => {
            const { HttpRepository } = await import('../repository/http-repository.js');
            return new HttpRepository({ endpoint, app, index, token: token ?? '' });
          },
    [endpoint, app, index, token],
  );
  const server = useLoaded(connect);
  if (endpoint !== undefined && !token) throw new InvalidFormatError('It needs a token beside its endpoint.');
  return server;
}

/** The provider of an `<aisle-search>`. */
export function SearchView({ element, children }: { element: SearchElement; children: ReactNode }) {
  const given = Object.entries(element.options).filter(([, value]) => value !== undefined);
  // The element itself is the panel of a `theme`, since it holds the widgets.
  const { theme, ...options }: SearchOptions = {
    ...readAttributes(element, SEARCH_ATTRIBUTES),
    ...Object.fromEntries(given),
  };
  const catalog = useInlineCatalog(element, options.catalog) ?? options.catalog;
  const server = useServer(options);
  const labels = useLoaded(getOwn(LANGUAGES, languageOf(element)));
  const repository = options.repository ?? server;

  if (!repository && options.endpoint !== undefined) return null;
  if (!repository && !catalog) throw new InvalidFormatError('It needs a catalog or an endpoint attribute.');
  return (
    <SearchProvider
      {...options}
      catalog={catalog}
      repository={repository}
      onEvent={(event) => {
        fire(element, 'aisle:event', event);
        return options.onEvent?.(event);
      }}
      onOfflineChange={(status) => {
        fire(element, 'aisle:offline', status);
        options.onOfflineChange?.(status);
      }}
      labels={{ ...labels, ...options.labels }}
    >
      {children}
      <Bridge element={element} />
    </SearchProvider>
  );
}
