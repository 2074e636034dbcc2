import { generateProducts } from '../../../demo/catalogs/products.mjs';
import { readCatalog } from '../../catalog/read-catalog.js';
import type { Repository } from '../../index.js';
import type { SearchRequests } from '../../state/build-query.js';
import { search } from '../../state/search.js';
import { EMPTY_STATE, type SearchState } from '../../state/search-state.js';
import { write } from './serve.js';

/** Gives each repository the same part of the demo's store, and its profile. */
export async function stockStore(repositories: Repository[], count: number): Promise<void> {
  const { items, profile } = await readCatalog(generateProducts({ count }));
  for (const repository of repositories) {
    await write(repository, items);
    await repository.putProfile(profile);
  }
}

/** Searches as the widgets do. */
export const shop = async (
  repository: Repository,
  text: string,
  state: Partial<SearchState> = {},
  requests: SearchRequests = {},
) => search(repository, await repository.getProfile(), { ...EMPTY_STATE, text, ...state }, requests);
