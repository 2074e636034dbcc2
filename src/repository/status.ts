import type { Problem } from '../model/catalog.js';

export interface Progress {
  step: 'downloading' | 'reading' | 'indexing';
  /** From 0 to 1 within the step, when its size is known. */
  fraction?: number;
}

/** An immutable report on a repository's catalog, fit for `useSyncExternalStore`. */
export interface RepositoryStatus {
  /** Queries made while `loading` wait; in `error` they fail with `error`. */
  phase: 'loading' | 'ready' | 'error';
  progress?: Progress;
  error?: Error;
  /** The catalog's first skipped rows. */
  problems: readonly Problem[];
  /** How many problems there were in all. */
  problemCount: number;
  /** Rises when a write or a fresher catalog makes earlier answers, and the profile, stale. */
  revision: number;
}

export const READY: RepositoryStatus = { phase: 'ready', problems: [], problemCount: 0, revision: 0 };
