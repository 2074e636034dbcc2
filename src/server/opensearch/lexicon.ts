// What a plan knows of indices in OpenSearch. Only what plans ask is fetched, and it is kept until the next write.
import { fieldsByPlace } from '../../search/index.js';
import { mapValues } from '../../wire/json.js';
import { TextPlan, type Cache, type TermPhrase } from '../../engine/index.js';
import type { Lexicon, NearTerm, Place } from '../../search/index.js';
import { EditMatrix } from '../../text/edit-distance.js';
import type { CheckedQuery } from '../../wire/read-query.js';
import { inside, type Cluster, type Dsl, type Found } from './cluster.js';
import { allOf, NOTHING, oneOfTerms, perIndex } from './dsl/compose.js';
import { literally, startingNear } from './dsl/patterns.js';
import { hasLongerTerm, hasPhrase, hasTerm } from './dsl/placed.js';
import { fieldOf } from './mapping.js';
import type { Target } from './matches.js';
import { VOCABULARY } from './placed-terms.js';
import { hashOf } from './store.js';

const MAX_LISTED = 10_000;
/** As in the engine: of the many terms that may share a near start, this many are reported. */
const TERMS_PER_START = 24;
const SEARCHES_PER_REQUEST = 200;

/** A question that a search answers. */
interface Question<T> {
  search: Dsl;
  read: (found: Found) => T;
}

const countOf = (query: Dsl): Question<number> => ({
  search: { size: 0, query, track_total_hits: true },
  read: ({ hits }) => hits.total.value,
});

const isAny = (query: Dsl): Question<boolean> => ({
  search: { size: 0, query, terminate_after: 1 },
  read: ({ hits }) => hits.total.value > 0,
});

const keysIn = ({ aggregations }: Found) => inside(aggregations, 'all').buckets.map(({ key }) => String(key));

/** Lists terms from a field's dictionary, without visiting any item. Those of deleted items may be among them. */
const listing = (field: string, include?: string): Dsl => ({
  size: 0,
  query: NOTHING,
  aggs: { all: { terms: { field, include, min_doc_count: 0, size: MAX_LISTED, order: { _key: 'asc' } } } },
});

function keepNear(terms: string[], word: string, maxEdits: number): NearTerm[] {
  const matrix = new EditMatrix(word, maxEdits);
  const perStart = new Map<string, number>();
  return terms.flatMap((term) => {
    const { toPrefix, toWhole } = matrix.measure(term);
    if (toWhole <= maxEdits) return { term, edits: toWhole, isWhole: true };
    if (toPrefix > maxEdits) return [];
    const start = term.slice(0, word.length + 1);
    perStart.set(start, (perStart.get(start) ?? 0) + 1);
    return perStart.get(start)! <= TERMS_PER_START ? { term, edits: toPrefix, isWhole: false } : [];
  });
}

function placesOf({ record, engine }: Target, query: CheckedQuery) {
  const plan = new TextPlan(engine.text, '', query);
  const fields = mapValues(fieldsByPlace(plan), (numbers) =>
    numbers.map((number) => engine.text.fieldNames[number]!),
  ) as Record<Place, string[]>;
  return { alias: record.alias, fields, searchesValues: plan.exactBoost !== undefined };
}

export class FetchedLexicon implements Lexicon {
  /** Its own copy of what it was told, since the shared cache may forget. */
  readonly #answers = new Map<string, unknown>();
  readonly #open = new Map<string, Question<unknown>>();

  private constructor(
    private readonly cluster: Cluster,
    private readonly parts: ReturnType<typeof placesOf>[],
    private readonly cache: Cache,
    /** Stands for the indices as they are now, and the fields that are searched. */
    private readonly scope: string,
  ) {}

  static async open(
    cluster: Cluster,
    targets: Target[],
    query: CheckedQuery,
    cache: Cache,
  ): Promise<Lexicon> {
    const parts = targets.map((target) => placesOf(target, query));
    // Any write changes the count or the sum of these numbers, whichever process makes it. OpenSearch caches this.
    const { aggregations } = await cluster.search(parts.map(({ alias }) => alias).join(), {
      size: 0,
      track_total_hits: false,
      aggs: { writes: { stats: { field: '_seq_no' } } },
    });
    const revision = [targets.map(({ record }) => record.physical), inside(aggregations, 'writes')];
    return new FetchedLexicon(cluster, parts, cache, hashOf(JSON.stringify([revision, parts])));
  }

  count(term: string, place: Place): number {
    const ask = () => countOf(this.#within(place, (fields) => hasTerm(fields, [term])));
    return this.#recall(`count ${place} ${term}`, ask) ?? 0;
  }

  countPhrase(phrase: TermPhrase, place: Place): number {
    const ask = () => countOf(this.#within(place, (fields) => hasPhrase(fields, phrase)));
    return this.#recall(`phrase ${place} ${phrase.slack} ${phrase.terms.join(' ')}`, ask) ?? 0;
  }

  hasLonger(start: string, place: Place): boolean {
    const ask = () => isAny(this.#within(place, (fields) => hasLongerTerm(fields, [start])));
    return this.#recall(`longer ${place} ${start}`, ask) ?? false;
  }

  endingWith(end: string): string[] {
    const ask = () => ({ search: listing(VOCABULARY, `.+${literally(end)}`), read: keysIn });
    return (this.#recall(`ending ${end}`, ask) ?? []).filter((term) => this.count(term, 'names') > 0);
  }

  near(word: string, maxEdits: number): NearTerm[] {
    const ask = () => ({
      search: listing(VOCABULARY, startingNear(word, maxEdits)),
      read: (found: Found) => keepNear(keysIn(found), word, maxEdits),
    });
    return this.#recall(`near ${maxEdits} ${word}`, ask) ?? [];
  }

  hasValue(text: string): boolean {
    const ask = () =>
      isAny(this.#inEach((part) => (part.searchesValues ? oneOfTerms('exact', [text]) : NOTHING)));
    return this.#recall(`value ${text}`, ask) ?? false;
  }

  valuesOf(field: string): readonly string[] {
    return (
      this.#recall(`values ${field}`, () => ({ search: listing(fieldOf('ids', field)), read: keysIn })) ?? []
    );
  }

  async catchUp(): Promise<boolean> {
    const open = [...this.#open];
    const aliases = this.parts.map(({ alias }) => alias).join();
    for (let from = 0; from < open.length; from += SEARCHES_PER_REQUEST) {
      const batch = open.slice(from, from + SEARCHES_PER_REQUEST);
      const found = await this.cluster.searchAll(
        aliases,
        batch.map(([, { search }]) => search),
      );
      batch.forEach(([key, { read }], at) => {
        this.#answers.set(key, (this.#slotOf(key).answer = read(found[at]!)));
        this.#open.delete(key);
      });
    }
    return open.length > 0;
  }

  #slotOf(key: string): { answer?: unknown } {
    return this.cache.get(this.scope + key, () => ({}));
  }

  /** Undefined until the next `catchUp`, for what was never asked. */
  #recall<T>(key: string, ask: () => Question<T>): T | undefined {
    const answer = this.#answers.get(key) ?? this.#slotOf(key).answer;
    if (answer !== undefined) this.#answers.set(key, answer);
    else if (!this.#open.has(key)) this.#open.set(key, ask());
    return answer as T | undefined;
  }

  #inEach(clauseOf: (part: ReturnType<typeof placesOf>) => Dsl): Dsl {
    return allOf([perIndex(this.parts.map((part) => [part.alias, clauseOf(part)]))]);
  }

  #within(place: Place, clauseOf: (fields: string[]) => Dsl): Dsl {
    return this.#inEach(({ fields }) => clauseOf(fields[place]));
  }
}
