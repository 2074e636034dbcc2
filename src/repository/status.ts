import type { Problem } from '../wire/catalog.js';

export interface Progress {
  step: 'downloading' | 'reading' | 'indexing';
  /** From 0 to 1 within the step, when its size is known. */
  fraction?: number;
}

/** How far the `offline` option has come. After an error it tries again by itself. */
export interface OfflineStatus {
  phase: 'downloading' | 'ready' | 'error';
  /** From 0 to 1. */
  fraction: number;
  /** When `ready`: whether the browser has stored it all. If not, it lasts until the page is closed. */
  isStored?: boolean;
  error?: Error;
}

/** An immutable report on a repository's catalog, fit for `useSyncExternalStore`. */
export interface RepositoryStatus {
  /** Queries made while `loading` wait; in `error` they fail with `error`. */
  phase: 'loading' | 'ready' | 'error';
  progress?: Progress;
  error?: Error;
  /** Present with the `offline` option, once the catalog is open. */
  offline?: OfflineStatus;
  /** The catalog's first skipped rows. */
  problems: readonly Problem[];
  /** How many problems there were in all. */
  problemCount: number;
  /** Rises when a write or a fresher catalog makes earlier answers, and the profile, stale. */
  revision: number;
}

export const READY: RepositoryStatus = { phase: 'ready', problems: [], problemCount: 0, revision: 0 };

export class StatusStore {
  readonly #listeners = new Set<() => void>();

  constructor(public current: RepositoryStatus = READY) {}

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  update(change: Partial<RepositoryStatus>): void {
    this.current = { ...this.current, ...change };
    for (const listener of [...this.#listeners]) listener();
  }

  revise(change?: Partial<RepositoryStatus>): void {
    this.update({ ...change, revision: this.current.revision + 1 });
  }
}

const SHOWN_PROBLEMS = 100;

export type ProblemReport = Pick<RepositoryStatus, 'problems' | 'problemCount'>;

export function reportProblems(problems: readonly Problem[]): ProblemReport {
  return { problems: problems.slice(0, SHOWN_PROBLEMS), problemCount: problems.length };
}
