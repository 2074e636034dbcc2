import {
  activeValues,
  finishAggregation,
  ignores,
  Highlighter,
  type Found as Answer,
  type PlannedQuery,
  type Tally,
} from '../../engine/index.js';
import { InvalidFormatError } from '../../wire/errors.js';
import { compact } from '../../wire/json.js';
import type { CheckedQuery } from '../../wire/read-query.js';
import type { ItemJson, ResultJson } from '../../wire/types.js';
import { inside, type Cluster, type Dsl, type Found } from './cluster.js';
import { allOf } from './dsl/compose.js';
import { countGroups, countOf, firstRound, type Round } from './dsl/aggregations.js';
import { toFilters } from './dsl/filters.js';
import { countSuggestions, readSuggestions, toSuggestionSearch } from './dsl/suggestions.js';
import { findMatches, type Matches, type Target } from './matches.js';
import { findDeepPage, isDeep, targetOf, toItems, toPage, toRankedSearch } from './page.js';

/** A query's aggregations, which take one round of counting, or two for histograms and maps. */
class Counting {
  readonly tallies: Tally[] = [];
  readonly #rounds = new Map<number, Round>();
  readonly #totals: number[] = [];

  constructor(
    private readonly query: CheckedQuery,
    private readonly matches: Matches,
  ) {
    query.aggregations?.forEach((one, at) =>
      this.#rounds.set(at, firstRound(one, this.#groupOf(at), matches.objectFields)),
    );
  }

  /** Undefined when all is counted. */
  nextSearch(): Dsl | undefined {
    if (this.#rounds.size === 0) return undefined;
    const { aggregations = [], filters } = this.query;
    const entries = [...this.#rounds].map(([at, { aggs }]) => {
      const filter = toFilters(filters.filter((one) => !ignores(aggregations[at]!, one)));
      const total = this.#totals[at] === undefined && countGroups(this.#groupOf(at), 'total');
      return [`a${at}`, { filter, aggs: { ...aggs, ...total } }] as const;
    });
    return {
      size: 0,
      track_total_hits: false,
      query: this.matches.counted,
      aggs: Object.fromEntries(entries),
    };
  }

  read({ aggregations }: Found): void {
    for (const [at, round] of [...this.#rounds]) {
      const answer = inside(aggregations, `a${at}`);
      const total = (this.#totals[at] ??= countOf(answer));
      const next = round.read(answer);
      if ('aggs' in next) this.#rounds.set(at, next);
      else {
        this.#rounds.delete(at);
        this.tallies[at] = { ...next, total };
      }
    }
  }

  #groupOf(at: number): string | undefined {
    return this.query.aggregations![at]!.countsItems ? undefined : this.query.groupBy;
  }
}

function checkGroup({ groupBy }: CheckedQuery, targets: Target[]): void {
  if (groupBy === undefined || targets.every(({ record }) => record.groupFields.includes(groupBy))) return;
  throw new InvalidFormatError(
    `On OpenSearch, group_by cannot be ${groupBy} until the index's profile has that field as its group.`,
  );
}

const totalOf = ({ hits, aggregations }: Found) =>
  aggregations ? inside(aggregations, 'groups').value! : hits.total.value;

function correctText(best: Found | undefined, matches: Matches): string | undefined {
  const [hit] = best?.hits.hits ?? [];
  if (!hit) return undefined;
  const { plan, record } = targetOf(matches, hit);
  if (!plan || record.config.store_searchable_metadata === false) return undefined;
  return new Highlighter(plan).correct(JSON.parse(hit._source.item) as ItemJson);
}

/** Answers one query, which has no subqueries. The parts with no hits are apart, so that OpenSearch caches them. */
export async function search(
  cluster: Cluster,
  targets: Target[],
  query: PlannedQuery,
  app: string,
): Promise<Answer> {
  if (targets.length === 0) return { result: { total_items: 0, total_hits: 0 }, hasMatches: false };
  checkGroup(query, targets);
  const matches = await findMatches(cluster, targets, query);
  const { aliases, universe } = matches;
  const ranked = toRankedSearch(matches, query);
  const counting = new Counting(query, matches);
  const totals = { track_total_hits: true, aggs: countGroups(query.groupBy, 'total') };
  const allowsTypos = matches.targets.some(({ plan }) => plan?.allowsTypos);
  const [page, everything, counts, suggested, best, anyMatch] = await cluster.searchAll(aliases, [
    {
      ...totals,
      ...(isDeep(query) || query.size === 0
        ? { query: matches.hits, size: 0 }
        : { ...ranked, ...toPage(query, ranked) }),
    },
    { ...totals, query: universe, size: 0 },
    counting.nextSearch(),
    countSuggestions(query) > 0 ? toSuggestionSearch(query, universe) : undefined,
    allowsTypos
      ? { query: matches.text, size: 1, sort: ['_score', 'seq'], track_total_hits: false }
      : undefined,
    query.planned && { query: allOf([matches.text]), size: 0, terminate_after: 1 },
  ]);
  if (counts) counting.read(counts);
  for (let next; (next = counting.nextSearch());) counting.read(await cluster.search(aliases, next));

  const [total_hits, total_items] = [totalOf(page!), totalOf(everything!)];
  const needsWalk = isDeep(query) && query.size > 0 && query.from < total_hits;
  const hits = needsWalk ? await findDeepPage(cluster, aliases, ranked, query) : page!.hits.hits;
  const collator = () => targets[0]!.engine.collator;
  const finished = query.aggregations?.map(
    (one, at) =>
      [
        one.name,
        finishAggregation(one, counting.tallies[at]!, activeValues(query, one.name), collator),
      ] as const,
  );
  const suggestions = suggested ? readSuggestions(suggested, query) : [];
  const result = compact<ResultJson>({
    total_items,
    total_hits,
    items: toItems(hits, matches, query, app),
    aggregations:
      finished && compact({ total_elements: total_items, aggregations: Object.fromEntries(finished) }),
    suggests: query.suggestions > 0 ? suggestions : undefined,
    autocomplete: query.autocomplete ? suggestions[0] : undefined,
    metadata: compact({ corrected_text: correctText(best, matches) }),
  });
  const hasMatches = (anyMatch ?? page!).hits.total.value > 0;
  return { result, hasMatches };
}
