import { useMemo } from 'react';
import { Bus } from '../../repository/bus.js';
import { Repository } from '../../repository/repository.js';
import { WorkerRepository, type WorkerRepositoryOptions } from '../../repository/worker-repository.js';
import { isEqual } from '../../state/share.js';
import { useCommitEffect } from '../shared/use-commit-effect.js';

interface Shared {
  options: WorkerRepositoryOptions;
  owner: WorkerRepository;
  userCount: number;
}

const pool = new Set<Shared>();

/** Two spellings of an address are one catalog. It also stays put when a router moves the page before a first use. */
function resolve(catalog: WorkerRepositoryOptions['catalog']) {
  try {
    return typeof catalog === 'string' && catalog ? new URL(catalog, document.baseURI).href : catalog;
  } catch {
    // The repository says what is wrong with it.
    return catalog;
  }
}

function findOrCreate(given: WorkerRepositoryOptions): Shared {
  const options = { ...given, catalog: resolve(given.catalog) };
  const found = [...pool].find(
    (shared) => shared.owner.getStatus().phase !== 'error' && isEqual(shared.options, options),
  );
  const shared = found ?? { options, owner: new WorkerRepository(options), userCount: 0 };
  // A server runs no effect, so nothing would ever take it out.
  if (typeof document !== 'undefined') pool.add(shared);
  return shared;
}

function hold(shared: Shared): () => void {
  shared.userCount++;
  pool.add(shared);
  return () => {
    shared.userCount--;
    // A provider that mounts in the same commit, as in StrictMode or on the next route, takes it over.
    queueMicrotask(() => {
      if (shared.userCount === 0 && pool.delete(shared)) void shared.owner.close();
    });
  };
}

/**
 * A repository on the one worker that this page runs for these options. Its subscribers are its own.
 * @param options They must keep their identity between renders.
 */
export function useSharedRepository(options: WorkerRepositoryOptions | undefined): Repository | undefined {
  const lease = useMemo(() => {
    if (!options) return undefined;
    const shared = findOrCreate(options);
    const { handler, status } = shared.owner.bus;
    return { shared, repository: new Repository(new Bus(handler, {}, status)) };
  }, [options]);
  // With the commit that sends the first message: any later, and the last provider's leaving could close it.
  useCommitEffect(() => lease && hold(lease.shared), [lease]);
  return lease?.repository;
}
