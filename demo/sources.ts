import type { WorkerRepositoryOptions } from '../src/repository/worker-repository.js';

export const SHOP: WorkerRepositoryOptions = { catalog: 'catalogs/shop.jsonl' };

export const PLACES: WorkerRepositoryOptions = {
  catalog: 'catalogs/places.csv',
  catalogOptions: { profile: { ranking: [{ field: 'population', order: 'desc' }] } },
};
