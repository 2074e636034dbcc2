import { TextPlan, type PlannedQuery, type SearchIndex } from '../../engine/index.js';
import { LIMITS } from '../../wire/limits.js';
import type { CheckedQuery } from '../../wire/read-query.js';
import { checkLimit } from '../../wire/readers.js';
import { EditMatrix } from '../../text/edit-distance.js';
import { foldPhrase } from '../../text/fold.js';
import type { Cluster, Dsl } from './cluster.js';
import { allOf, anyOf, EVERYTHING, oneOfTerms, perIndex, withinEdits, worth } from './dsl/compose.js';
import { toFilters } from './dsl/filters.js';
import { toMatchQuery } from './dsl/match.js';
import { toPlannedQuery } from './dsl/planned.js';
import { addsHits, withStrategies } from './dsl/scoring.js';
import { synonymsMeeting, toTextQuery } from './dsl/text.js';
import type { IndexRecord } from './indices.js';

/** One of the indices that a query is put to. */
export interface Target {
  record: IndexRecord;
  engine: SearchIndex;
}

/** A query in OpenSearch's terms. */
export interface Matches {
  aliases: string;
  targets: (Target & { plan?: TextPlan })[];
  objectFields: string[];
  universe: Dsl;
  /** The universe's matches of the text, scored by the text alone. */
  text: Dsl;
  /** What aggregations count before the regular filters. */
  counted: Dsl;
  hits: Dsl;
}

/** Longer runs of words are not tried as exact values, to stay within OpenSearch's limit on clauses. */
const MAX_RUN = 6;

/** Finds the item that most runs of the query's words hit as exact values. Those runs become filters. */
async function matchProgressively(
  cluster: Cluster,
  { record, engine }: Target,
  { text, progressive }: CheckedQuery,
) {
  if (!progressive || text.trim().length < Math.max(1, progressive.minLength)) return { text, required: [] };
  const words = text.trim().split(/\s+/);
  checkLimit('q', words.length, LIMITS.words, 'words');
  const places = new Map<string, number[]>();
  words.forEach((_, first) => {
    for (let last = first; last < Math.min(words.length, first + MAX_RUN); last++) {
      const value = foldPhrase(words.slice(first, last + 1).join(' '));
      places.set(value, [...(places.get(value) ?? []), ...words.map((_, at) => at).slice(first, last + 1)]);
    }
  });
  const { synonyms } = engine.text.tokenizer;
  const candidates = [...places].map(([value, used]) => {
    const matrix = new EditMatrix(value, 1);
    const members = progressive.isFuzzy
      ? [...synonyms.values()].filter((member) => matrix.measure(member).toWhole <= 1)
      : [value];
    const exactly = oneOfTerms('exact', [
      value,
      ...members.flatMap((member) => synonymsMeeting(synonyms, member)),
    ]);
    return {
      value,
      used,
      filter: progressive.isFuzzy ? anyOf([exactly, withinEdits('exact', value, 1)]) : exactly,
    };
  });
  const query = anyOf(
    candidates.map(({ value, filter }, at) => worth(10_000 + value.length, filter, String(at))),
  );
  const { hits } = await cluster.search(record.alias, {
    query,
    size: 1,
    sort: ['_score', 'seq'],
    _source: false,
  });
  const chosen = (hits.hits[0]?.matched_queries ?? []).map((at) => candidates[Number(at)]!);
  const rest = words.filter((_, at) => !chosen.some(({ used }) => used.includes(at)));
  return { text: chosen.length > 0 ? rest.join(' ') : text, required: chosen.map(({ filter }) => filter) };
}

export const planOf = ({ engine }: Target, text: string, query: PlannedQuery): TextPlan | undefined =>
  text.trim() === '' ? undefined : new TextPlan(engine.text, text, query);

async function matchText(cluster: Cluster, target: Target, query: PlannedQuery, indexCount: number) {
  if (query.match) return { ...target, clause: toMatchQuery(query.match, query, target.engine.text) };
  const { text, required } = await matchProgressively(cluster, target, query);
  const { planned } = query;
  const plan = planOf(target, planned ? query.text : text, query);
  const words = plan && (planned ? toPlannedQuery(plan, planned, { indexCount }) : toTextQuery(plan));
  return { ...target, plan, clause: { bool: { must: words ?? EVERYTHING, filter: required } } };
}

export async function findMatches(cluster: Cluster, given: Target[], query: PlannedQuery): Promise<Matches> {
  const targets = await Promise.all(given.map((target) => matchText(cluster, target, query, given.length)));
  const objectFields = given.flatMap(({ record }) => record.objectFields);
  const universe = toFilters(query.universe);
  const byIndex = targets.map(({ record, clause }) => [record.alias, clause] as const);
  const text = { bool: { must: perIndex(byIndex), filter: universe } };

  const minScore = targets.some((target) => 'plan' in target && target.plan) ? query.minScore : 0;
  const ranked = withStrategies(text, query, objectFields);
  const scored = minScore > 0 ? { function_score: { query: ranked, min_score: minScore } } : ranked;
  const added = query.strategies.filter(addsHits).map(({ weight, filters }) => ({
    isEnough: !(minScore > 0) || weight >= minScore,
    clause: worth(Math.max(0, weight), allOf([universe, toFilters(filters)])),
  }));
  const clausesWhere = (wanted: boolean) =>
    added.flatMap(({ isEnough, clause }) => (isEnough === wanted ? [clause] : []));
  const regular = { bool: { must: scored, filter: toFilters(query.filters), should: clausesWhere(false) } };
  return {
    aliases: given.map(({ record }) => record.alias).join(),
    targets,
    objectFields,
    universe,
    text,
    counted: minScore > 0 ? scored : allOf([text]),
    hits: added.length > 0 ? anyOf([regular, ...clausesWhere(true)]) : regular,
  };
}
