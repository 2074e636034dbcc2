import { createStore } from 'zustand/vanilla';
import { errorToJson } from '../wire/errors.js';
import type { SearchEvent } from '../wire/search-event.js';
import type { CampaignJson } from '../wire/types.js';
import type { Message } from '../repository/messages.js';
import type { Repository } from '../repository/repository.js';

export interface Rules {
  synonyms: { words: string[] }[];
  campaigns: CampaignJson[];
}

export interface WorkbenchSettings {
  /** Keeps one catalog's edits apart from another's. */
  id: string;
  /** The config file. With no `campaigns` in it, those of a snapshot hold. */
  file: Partial<Rules>;
}

interface WorkbenchState {
  /** The rules of the config file or snapshot, once the catalog is ready. */
  original?: Rules;
  /** Only the parts that differ from those. */
  edits: Partial<Rules>;
  events: SearchEvent[];
  error?: string;
}

const KEPT_EVENTS = 2000;
const PARTS = ['synonyms', 'campaigns'] as const;
const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** A catalog's synonyms, campaigns and events as its owner tries them out. This browser keeps them. */
export function createWorkbench(repository: Repository, { id, file }: WorkbenchSettings) {
  const keyOf = (part: string) => `aisle:merchandise:${part}:${id}`;
  function read<T>(part: string): T[] | undefined {
    try {
      const stored: unknown = JSON.parse(localStorage.getItem(keyOf(part)) ?? 'null');
      return Array.isArray(stored) ? (stored as T[]) : undefined;
    } catch {
      return undefined;
    }
  }
  function keep(part: string, list: unknown[] | undefined): boolean {
    try {
      if (list) localStorage.setItem(keyOf(part), JSON.stringify(list));
      else localStorage.removeItem(keyOf(part));
      return true;
    } catch {
      return !list;
    }
  }

  const store = createStore<WorkbenchState>(() => ({ edits: {}, events: read('events') ?? [] }));
  const fail = (error: unknown) => store.setState({ error: errorToJson(error).message });
  /** What the index has been told. */
  let applied: Rules | undefined;
  let config = {};

  /** Replaces all edits. One that equals the original is dropped, so a saved config file is followed again. */
  function setEdits(given: Partial<Rules>) {
    const { original } = store.getState();
    if (!original) return;
    const changed = PARTS.filter((part) => given[part] && !isSame(given[part], original[part]));
    const edits: Partial<Rules> = Object.fromEntries(changed.map((part) => [part, given[part]]));
    const isKept = PARTS.map((part) => keep(part, edits[part])).every(Boolean);
    const error = isKept ? undefined : 'This browser cannot keep your edits. Download them before you leave.';
    store.setState({ edits, error });

    const { synonyms, campaigns } = { ...original, ...edits };
    const { index } = repository;
    const commands: Message[] = [];
    if (!isSame(synonyms, applied?.synonyms))
      commands.push({ type: 'ConfigureIndex', index, config: { ...config, synonyms } });
    if (!isSame(campaigns, applied?.campaigns)) {
      commands.push({ type: 'DeleteCampaigns', index });
      for (const campaign of campaigns) commands.push({ type: 'PutCampaign', index, campaign });
    }
    applied = { synonyms, campaigns };
    // In one write, so that the results change once.
    repository.bus.write(commands).catch(fail);
  }

  function setEvents(events: SearchEvent[]) {
    store.setState({ events });
    keep('events', events);
  }

  return {
    store,
    file,
    /** Gives the rules to a catalog that has just loaded. */
    async open(signal: AbortSignal) {
      try {
        const [stored, campaigns] = await Promise.all([
          repository.getConfig({ signal }),
          repository.getCampaigns({ signal }),
        ]);
        config = stored.toArray();
        applied = { synonyms: stored.toArray().synonyms ?? [], campaigns };
        store.setState({ original: { ...applied, campaigns: file.campaigns ?? campaigns } });
        setEdits({ synonyms: read('synonyms'), campaigns: read('campaigns') });
      } catch (error) {
        if (!signal.aborted) fail(error);
      }
    },
    edit: (changes: Partial<Rules>) => setEdits({ ...store.getState().edits, ...changes }),
    discardEdits: () => setEdits({}),
    record: (event: SearchEvent) => setEvents([...store.getState().events, event].slice(-KEPT_EVENTS)),
    clearEvents: () => setEvents([]),
  };
}

export type Workbench = ReturnType<typeof createWorkbench>;
