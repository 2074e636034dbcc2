// Checked by the compiler alone: a TypeScript page needs no cast.
import type { IndexSettings } from 'algoliasearch';
import type { InstantSearchProps } from 'react-instantsearch';
import type { Repository } from '../repository/repository.js';
import { createSearchClient } from './index.js';

export const propsFor = (repository: Repository, settings: IndexSettings): InstantSearchProps => ({
  searchClient: createSearchClient(repository, settings),
});
