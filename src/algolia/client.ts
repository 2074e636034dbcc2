import { AisleError, ForbiddenError, InvalidFormatError, InvalidTokenError } from '../wire/errors.js';
import type { Repository } from '../repository/repository.js';
import { readClientSettings, sortInName, type ClientSettings } from './client-settings.js';
import { describeIndex } from './describe-index.js';
import { searchAll } from './multi-query.js';
import { DEFAULTS } from './parameters.js';
import { textSettingsOf } from './records.js';
import type { Source } from './request.js';

export interface SearchRequest {
  indexName: string;
  params?: object | string;
}

/** The reply to a request for hits. One for facet values has `facetHits` instead. */
export type SearchReply<Hit> = {
  hits: (Hit & { objectID: string })[];
  nbHits: number;
  page: number;
  nbPages: number;
  hitsPerPage: number;
  processingTimeMS: number;
  query: string;
  params: string;
  index?: string;
  facets?: Record<string, Record<string, number>>;
  facets_stats?: Record<string, { min: number; max: number; avg: number; sum: number }>;
};

/** What InstantSearch takes as its `searchClient`. */
export interface SearchClient {
  search<Hit = Record<string, unknown>>(
    this: void,
    requests: readonly SearchRequest[] | { requests: readonly SearchRequest[]; strategy?: string },
  ): Promise<{ results: SearchReply<Hit>[] }>;
}

/** A search client for InstantSearch over any repository. */
export function createSearchClient(
  repository: Repository<unknown>,
  settings: ClientSettings = {},
): SearchClient {
  const { primary, replicas, sortNames, synonyms } = readClientSettings(settings);
  const { bus } = repository;

  async function isIndex(name: string): Promise<boolean> {
    if (name === repository.index || replicas.has(name) || sortNames.includes(name) || !/^[^,*]+$/.test(name))
      return false;
    return repository.checkIndex(name).catch((error) => {
      // A token that may only search cannot ask which indices there are.
      if (error instanceof ForbiddenError || error instanceof InvalidTokenError) return false;
      throw error;
    });
  }

  async function open(name: string): Promise<Source> {
    const index = (await isIndex(name)) ? name : repository.index;
    const { notes, profile } = await describeIndex(bus, index);
    if ((notes || profile) && notes?.text !== textSettingsOf(primary)) {
      throw new InvalidFormatError(
        'separatorsToIndex, camelCaseAttributes and a searchable objectID act when records are indexed. ' +
          'Give recordToItem and createSearchClient the same settings.',
      );
    }
    let own = replicas.get(name) ?? primary;
    if (sortNames.includes(name)) {
      const { fields } = profile ?? (await bus.send({ type: 'GetProfile', index }));
      own = {
        ...primary,
        ranking: [sortInName(name, Object.keys(fields)), ...(primary.ranking ?? DEFAULTS.ranking)],
      };
    }
    return { ask: (query) => bus.send({ type: 'Query', index, query }), settings: own, synonyms, profile };
  }

  // What is known of each index holds until the repository's content changes.
  const sources = new Map<string, Promise<Source>>();
  let knownRevision: unknown;
  function openOnce(name: string): Promise<Source> {
    const { revision } = repository.getStatus();
    if (revision !== knownRevision) sources.clear();
    knownRevision = revision;
    if (!sources.has(name)) {
      const opened = open(name);
      sources.set(name, opened);
      opened.catch(() => sources.delete(name));
    }
    return sources.get(name)!;
  }

  async function answer<Reply>(requests: unknown, strategy?: string): Promise<Reply[]> {
    try {
      return (await searchAll(openOnce, requests, strategy)) as Reply[];
    } catch (error) {
      throw error instanceof AisleError ? Object.assign(error, { status: error.code }) : error;
    }
  }

  const client: SearchClient = {
    search: async (given) => ({
      results: await (given && 'requests' in given ? answer(given.requests, given.strategy) : answer(given)),
    }),
  };
  // Older releases of InstantSearch need this method. Newer ones use it too, but their types refuse it.
  return Object.assign(client, { searchForFacetValues: (requests: unknown) => answer(requests) });
}
