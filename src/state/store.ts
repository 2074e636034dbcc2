import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Profile } from '../wire/profile.js';
import type { RepositoryStatus } from '../repository/status.js';
import type { Answer } from './answer.js';
import type { RoutingAdapter } from './routing.js';
import { EMPTY_STATE, respellSelections, type SearchState } from './search-state.js';
import { share } from './share.js';
import { formatSearch, parseSearch } from './url.js';

export interface SearchSnapshot {
  state: SearchState;
  /** Undefined until the catalog has been read. */
  profile?: Profile;
  /** The last answer, which stays while the next is on its way. */
  answer?: Answer;
  isStale: boolean;
  error?: Error;
  /** Why the counts of the hits on screen did not come. */
  countsError?: Error;
  status?: RepositoryStatus;
  /** The item under the pointer, in the hits or on the map. */
  hoveredId?: string;
  /** The parameters of the URL that belong to others, which links must keep. */
  foreignSearch: string;
}

export type Transition = (state: SearchState) => SearchState;

export interface UpdateOptions {
  /** Replaces the history entry, as typing does, where a click would add one. */
  replace?: boolean;
}

export interface SearchStore extends StoreApi<SearchSnapshot> {
  update: (transition: Transition, options?: UpdateOptions) => void;
  setProfile: (profile: Profile) => void;
  /** Whether the state last changed through the URL, as on Back. */
  followsUrl: () => boolean;
  /** Says where the URL is, and takes the state from it if it has changed. Cheap enough for every render. */
  route: (routing: RoutingAdapter | undefined, prefix: string) => void;
}

/** A router may skip a write when a newer one follows, so none is waited for longer than this. */
const ECHO_MS = 5000;

/** Browsers and routers each escape a query string in their own way. */
const normalize = (search: string) => new URLSearchParams(search).toString();

export function createSearchStore(
  initial: Pick<SearchSnapshot, 'state' | 'profile' | 'answer'>,
): SearchStore {
  const store = createStore<SearchSnapshot>(() => ({ ...initial, isStale: false, foreignSearch: '' }));
  let routing: RoutingAdapter | undefined;
  let prefix = '';
  let seen: string | undefined;
  let followsUrl = true;
  /** Writes that the router has yet to show. When it does, they must not undo what was typed since. */
  let pending: { search: string; until: number }[] = [];

  function read(search: string, profile: Profile | undefined) {
    const { state } = store.getState();
    return {
      state: share(state, { ...parseSearch(search, profile, prefix), location: state.location }),
      foreignSearch: formatSearch(EMPTY_STATE, { profile, prefix, current: search }),
    };
  }

  function latestSearch(from: RoutingAdapter): string {
    pending = pending.filter(({ until }) => until > Date.now());
    return pending.at(-1)?.search ?? from.read();
  }

  function pull() {
    if (!routing) return;
    const search = routing.read();
    const key = normalize(search);
    if (key === seen) return;
    seen = key;
    const echo = pending.findIndex((write) => write.until > Date.now() && normalize(write.search) === key);
    pending = echo < 0 ? [] : pending.slice(echo + 1);
    if (echo >= 0) return;
    followsUrl = true;
    store.setState(read(search, store.getState().profile));
  }

  return {
    ...store,
    followsUrl: () => followsUrl,
    update(transition, { replace = false } = {}) {
      // A router with no way to tell may have moved on.
      pull();
      const { state: before, profile } = store.getState();
      const state = share(before, transition(before));
      if (state === before) return;
      followsUrl = false;
      store.setState({ state });
      if (!routing) return;
      const current = latestSearch(routing);
      const search = formatSearch(state, { profile, prefix, current });
      if (normalize(search) === normalize(current)) return;
      pending.push({ search, until: Date.now() + ECHO_MS });
      // Written at once: a delayed write could land after the shopper has left the page.
      routing.write(search, { replace });
      pull();
    },
    setProfile(next) {
      const { profile: before, state } = store.getState();
      const profile = share(before, next);
      if (profile === before) return;
      const fromUrl = routing && read(latestSearch(routing), profile);
      const { filters, excluded } = state;
      const respelled = {
        filters: respellSelections(profile, filters),
        excluded: respellSelections(profile, excluded),
      };
      store.setState({
        profile,
        ...fromUrl,
        state: share(state, { ...(fromUrl?.state ?? { ...state, ...respelled }), text: state.text }),
      });
    },
    route(nextRouting, nextPrefix) {
      if (nextPrefix !== prefix || !routing) seen = undefined;
      routing = nextRouting;
      prefix = nextPrefix;
      pull();
    },
  };
}
