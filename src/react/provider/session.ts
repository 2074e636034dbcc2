import { createContext, useContext } from 'react';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Repository } from '../../repository/repository.js';
import type { Answer } from '../../state/answer.js';
import type { Reporter } from '../../state/reporter.js';
import type { WidgetRequest } from '../../state/requests.js';
import type { Selections } from '../../state/search-state.js';
import { createSearchStore, type SearchSnapshot, type SearchStore } from '../../state/store.js';

/** What became of the text is told once: by `NoResults`, or else above the hits, or else by `Stats`. */
export type Notice = 'error' | 'correction' | 'hitsCorrection' | 'stats';

/** What one provider's widgets share for as long as it is mounted. */
export interface Session {
  store: SearchStore;
  requests: Set<WidgetRequest>;
  /** The names of values that have an id of their own, kept for when a chosen one is no longer counted. */
  names: Map<string, string>;
  /** Asks the repository again, if the state or the requests have changed. */
  refresh: () => void;
  retry: () => Promise<void>;
  warned: Set<string>;
  /** How many mounted widgets show each notice. With none, another widget stands in. */
  notices: StoreApi<Record<Notice, number>>;
  /** The list of hits, where focus goes when the control that had it is left behind. */
  results: Set<HTMLElement>;
  /** A search whose only widgets are untouched boxes loads nothing. */
  demand: StoreApi<{ isWanted: boolean; boxCount: number }>;
  wake: () => void;
}

export interface SessionContextValue {
  session: Session;
  repository: Repository;
  reporter: Reporter;
  scope: Selections;
  urlPrefix: string;
}

export const SessionContext = /* @__PURE__ */ createContext<SessionContextValue | undefined>(undefined);

export function useSession(): SessionContextValue {
  const context = useContext(SessionContext);
  if (!context) throw new Error('Aisle: widgets and their hooks must be inside a <SearchProvider>.');
  return context;
}

export const nameKey = (aggregation: string, id: string) => `${aggregation}\n${id}`;

export function rememberNames(names: Session['names'], answer: Answer | undefined): void {
  for (const [aggregation, { counters = [], active_elements: active = [] }] of Object.entries(
    answer?.aggregations ?? {},
  )) {
    for (const counter of [...counters, ...active]) {
      if (typeof counter === 'string') continue;
      const { id, name } = counter.values;
      if (typeof name === 'string' && name !== id) names.set(nameKey(aggregation, id), name);
    }
  }
}

export function createSession(initial: Pick<SearchSnapshot, 'state' | 'profile' | 'answer'>): Session {
  const names = new Map<string, string>();
  rememberNames(names, initial.answer);
  const demand = createStore(() => ({ isWanted: false, boxCount: 0 }));
  return {
    store: createSearchStore(initial),
    requests: new Set(),
    names,
    refresh: () => undefined,
    retry: () => Promise.resolve(),
    warned: new Set(),
    notices: createStore(() => ({ error: 0, correction: 0, hitsCorrection: 0, stats: 0 })),
    results: new Set(),
    demand,
    wake: () => void (demand.getState().isWanted || demand.setState({ isWanted: true })),
  };
}
