import { rarityOf, type Cache, type PlannedQuery } from '../../engine/index.js';
import type { Backend } from '../../search/index.js';
import type { Cluster } from './cluster.js';
import { allOf, EVERYTHING } from './dsl/compose.js';
import { toFilters } from './dsl/filters.js';
import { toPlannedQuery, toWordFilters } from './dsl/planned.js';
import { FetchedLexicon } from './lexicon.js';
import { planOf, type Target } from './matches.js';
import { search } from './search.js';

/** Which words are dropped depends on how rare each is, so here they are counted first. */
async function findBestMatch(cluster: Cluster, target: Target, query: PlannedQuery) {
  const { alias } = target.record;
  const plan = planOf(target, query.text, query);
  if (!plan || !query.planned) return { words: [], score: 0 };
  const counted = await cluster.searchAll(
    alias,
    [EVERYTHING, ...toWordFilters(plan, query.planned)].map((filter) => ({
      size: 0,
      track_total_hits: true,
      query: allOf([filter]),
    })),
  );
  const [itemCount = 0, ...counts] = counted.map((found) => found!.hits.total.value);
  const rarities = counts.map((count) => rarityOf(count, itemCount));
  const must = toPlannedQuery(plan, query.planned, { rarities, namesWords: true });
  const { hits } = await cluster.search(alias, {
    query: { bool: { must, filter: toFilters(query.universe) } },
    size: 1,
    sort: ['_score', 'seq'],
    track_total_hits: false,
    _source: false,
  });
  const [best] = hits.hits;
  return { words: best?.matched_queries?.map(Number).sort((a, b) => a - b) ?? [], score: best?._score ?? 0 };
}

export interface BackendParts {
  cluster: Cluster;
  targets: Target[];
  app: string;
  /** What lexicons have fetched. */
  terms: Cache;
  /** The first index's language, when neither its config nor the query tells it. */
  inferLanguage: () => Promise<string>;
}

/** The indices that one query is put to, as `search` needs them. */
export function createBackend({ cluster, targets, app, terms, inferLanguage }: BackendParts): Backend {
  return {
    language: (asked) => targets[0]?.record.config.language ?? asked ?? inferLanguage(),
    lexicon: (query) => FetchedLexicon.open(cluster, targets, query, terms),
    search: (query) => search(cluster, targets, query, app),
    async findBestWords(query) {
      const found = await Promise.all(targets.map((target) => findBestMatch(cluster, target, query)));
      return found.sort((a, b) => b.score - a.score)[0]?.words ?? [];
    },
  };
}
