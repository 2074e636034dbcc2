import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { CatalogOptions } from '../../wire/catalog.js';
import { InvalidFormatError } from '../../wire/errors.js';
import type { ProfileOverrides } from '../../wire/profile.js';
import type { SearchEvent } from '../../wire/search-event.js';
import type { ConfigJson } from '../../wire/types.js';
import type { Repository } from '../../repository/repository.js';
import type { OfflineStatus } from '../../repository/status.js';
import type { InitialResults } from '../../state/initial-results.js';
import { createReporter } from '../../state/reporter.js';
import { browserRouting, type RoutingAdapter } from '../../state/routing.js';
import { toSelections, type Scope } from '../../state/scope.js';
import { EMPTY_STATE, type SearchState } from '../../state/search-state.js';
import { english, type Labels } from '../labels/english.js';
import { createTranslator } from '../labels/translator.js';
import { LabelsContext } from '../labels/use-labels.js';
import { useCommitEffect } from '../shared/use-commit-effect.js';
import { useStable } from '../shared/use-stable.js';
import { Announcer } from './announcer.js';
import { FallbackError } from './search-error.js';
import { SessionRunner } from './session-runner.js';
import { createSession } from './session.js';
import { useSharedRepository } from './use-shared-repository.js';

export interface SearchProviderProps {
  /** What to search: the URL of a catalog or snapshot, a file, or a list of objects. */
  catalog?: string | URL | Blob | object[];
  /** Settles what cannot be inferred from `catalog`, such as which column is the title. */
  catalogOptions?: CatalogOptions;
  /** The language and synonyms of `catalog`. */
  config?: ConfigJson;
  /** Where you host `worker.js`, for a Content Security Policy that forbids `blob:` workers. */
  workerUrl?: string;
  /** Downloads all of `catalog` in the background, so that every search works with no network. */
  offline?: boolean;
  /** Called as that download goes on. With `phase: 'ready'`, the catalog is ready for offline use. */
  onOfflineChange?: (status: OfflineStatus) => void;
  /** Searches this in place of a `catalog`. Closing it is up to you. */
  repository?: Repository;
  /** Overrides parts of the profile that comes with the catalog. */
  profile?: ProfileOverrides;
  /** Fixed filters, as on a category page: `{ category: 'Men > Tops' }`. Shoppers cannot remove them. */
  scope?: Scope;
  /** `false` keeps the search out of the URL; an adapter hands the URL to your router. */
  routing?: boolean | RoutingAdapter;
  /** Goes before each key in the URL, so that two searches can share a page. */
  urlPrefix?: string;
  /** Where the search starts when `routing` is false. */
  initialState?: Partial<SearchState>;
  /** From `getInitialResults`: what a server renders, and the page shows until its own catalog is ready. */
  initialResults?: InitialResults;
  /** Called after each change of the search state. */
  onStateChange?: (state: SearchState) => void;
  /** Called for each settled search, click and conversion. Aisle itself sends them nowhere. */
  onEvent?: (event: SearchEvent) => unknown;
  /** Another language (`spanish`, `french`, `german`), or some strings of your own. */
  labels?: Partial<Labels>;
  /** BCP 47, for numbers and dates. By default that of `labels`, else the catalog's, else English. */
  locale?: string;
  /** Wraps the widgets in a light or dark panel. By default they follow the page's `color-scheme`. */
  theme?: 'light' | 'dark';
  children?: ReactNode;
}

function useOwnRepository(props: SearchProviderProps, site: string | undefined): Repository {
  const given = props.repository;
  const options = useStable({
    catalog: props.catalog instanceof URL ? props.catalog.href : props.catalog,
    catalogOptions: site ? { ...props.catalogOptions, site } : props.catalogOptions,
    config: props.config,
    workerUrl: props.workerUrl,
    offline: props.offline || undefined,
  });
  if (!given && options.catalog === undefined) {
    throw new InvalidFormatError('Aisle: <SearchProvider> needs a `catalog` or a `repository`.');
  }
  const shared = useSharedRepository(given ? undefined : options);
  return given ?? shared!;
}

/** Holds one search, in step with the URL, for the widgets inside it. */
export function SearchProvider(props: SearchProviderProps) {
  const {
    routing = true,
    urlPrefix = '',
    initialResults,
    initialState,
    onStateChange,
    offline,
    onOfflineChange,
    theme,
    children,
  } = props;
  const [session] = useState(() =>
    createSession({
      ...initialResults,
      state: initialResults?.answer.state ?? { ...EMPTY_STATE, ...initialState },
    }),
  );
  const { store } = session;
  const repository = useOwnRepository(
    props,
    useStore(store, ({ state }) => state.site),
  );
  const scope = useStable(toSelections(props.scope));
  const overrides = useStable(props.profile);

  const adapter = routing === true ? browserRouting : routing || undefined;
  // After every render, since that is how a router's hooks tell of a new address.
  useCommitEffect(() => store.route(adapter, urlPrefix));
  useCommitEffect(() => {
    let isMounted = true;
    store.route(adapter, urlPrefix);
    const unsubscribe = adapter?.subscribe?.(() => isMounted && store.route(adapter, urlPrefix));
    return () => {
      isMounted = false;
      unsubscribe?.();
    };
  }, [store, adapter, urlPrefix]);
  useEffect(
    () => store.subscribe(({ state }, before) => state !== before.state && onStateChange?.(state)),
    [store, onStateChange],
  );

  useCommitEffect(() => void (offline && session.wake()), [session, offline]);
  const told = useRef<OfflineStatus>(undefined);
  useEffect(() => {
    function tell() {
      const now = store.getState().status?.offline;
      if (!now || now === told.current) return;
      told.current = now;
      onOfflineChange?.(now);
    }
    // Another provider may have finished the download already.
    tell();
    return store.subscribe(tell);
  }, [store, onOfflineChange]);

  const [reporter] = useState(createReporter);
  useCommitEffect(() => reporter.setListener(props.onEvent));

  const ownLabels = useStable(props.labels);
  const catalogLocale = useStore(store, ({ profile }) => profile?.locale);
  const locale =
    props.locale ?? overrides?.locale ?? ownLabels?.language ?? catalogLocale ?? english.language;
  const wording = useMemo(() => {
    const labels = { ...english, ...ownLabels };
    return { labels, t: createTranslator(labels, locale) };
  }, [ownLabels, locale]);

  const content = (
    <>
      <FallbackError />
      {children}
      <Announcer />
    </>
  );
  return (
    <LabelsContext.Provider value={wording}>
      <SessionRunner
        session={session}
        repository={repository}
        reporter={reporter}
        overrides={overrides}
        scope={scope}
        urlPrefix={urlPrefix}
      >
        {theme ? (
          <div className="aisle-theme" data-theme={theme}>
            {content}
          </div>
        ) : (
          content
        )}
      </SessionRunner>
    </LabelsContext.Provider>
  );
}
