import { useEffect, useMemo } from 'react';
import { SearchProvider, Storefront } from '../react/index.js';
import { WorkerRepository, type WorkerRepositoryOptions } from '../repository/worker-repository.js';
import { Problems } from './problems.js';

interface CatalogPageProps {
  /** A new object loads the catalog anew. */
  options: WorkerRepositoryOptions;
  showProblems?: boolean;
}

export function CatalogPage({ options, showProblems = true }: CatalogPageProps) {
  const repository = useMemo(() => new WorkerRepository(options), [options]);
  useEffect(() => () => void repository.close(), [repository]);

  return (
    <SearchProvider repository={repository}>
      {showProblems && <Problems repository={repository} />}
      <Storefront />
    </SearchProvider>
  );
}
