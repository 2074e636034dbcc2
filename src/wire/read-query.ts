import { InvalidFormatError } from './errors.js';
import { isObject } from './json.js';
import { LIMITS } from './limits.js';
import { readAggregation, type CheckedAggregation } from './read-aggregation.js';
import { readCoordinate, readField, readFilter, type CheckedFilter } from './read-filter.js';
import { readMatch, type CheckedMatch } from './read-match.js';
import {
  readScoreMode,
  readSortEntry,
  readStrategy,
  type CheckedSort,
  type CheckedStrategy,
} from './read-ranking.js';
import { readUnderstanding, type Understanding } from './read-understanding.js';
import {
  checkLimit,
  flag,
  keysOf,
  list,
  named,
  number,
  oneOf,
  refuse,
  scalarText,
  text,
  whole,
  type Keys,
  type Reader,
} from './readers.js';
import type { ScoreMode, UuidJson } from './types.js';

export type Edits = 0 | 1 | 2 | 'auto';
export type Named<T> = T & { name: string };

/** A query as back ends want it: checked, with defaults filled in, paths resolved and values parsed. */
export interface CheckedQuery {
  uuid?: string;
  indexId?: string;
  text: string;
  /** When present, it is matched in place of `text`. */
  match?: CheckedMatch;
  /** Present when `text` is to be read as a shopper means it. */
  understand?: Understanding;
  operator: 'or' | 'and';
  searchableFields: { pattern: string; boost: number }[];
  /** By field pattern; the first that fits a field counts. */
  fuzziness: { pattern: string; edits: Edits }[];
  progressive?: { minLength: number; isFuzzy: boolean };
  minScore: number;
  universe: CheckedFilter[];
  filters: Named<CheckedFilter>[];
  /** Undefined when aggregations are disabled. */
  aggregations?: Named<CheckedAggregation>[];
  defersCounts: boolean;
  sort: CheckedSort[];
  scoreMode: ScoreMode;
  strategies: CheckedStrategy[];
  promoted: UuidJson[];
  groupBy?: string;
  groupSize: number;
  sortValues: boolean;
  from: number;
  /** 0 when results are disabled. */
  size: number;
  fields: string[];
  highlights: boolean;
  suggestions: number;
  suggestionMode: 'start' | 'words';
  autocomplete: boolean;
  subqueries: Named<CheckedQuery>[];
}

const DEFAULT_SEARCHABLE_FIELDS = [
  { pattern: 'searchable_metadata.*', boost: 1 },
  { pattern: 'exact_matching_metadata', boost: 5 },
];

const searchableField: Reader<CheckedQuery['searchableFields'][number]> = (value, key) => {
  // The last ^ is the boost's, so that a key may hold one.
  const [, pattern = text(value, key), boost = '1'] = /^([^]*)\^([^^]*)$/.exec(text(value, key)) ?? [];
  const isValid = boost !== '' && Number(boost) >= 0 && Number(boost) <= 1e9;
  return isValid ? { pattern, boost: Number(boost) } : refuse(key, 'a path with an optional ^boost', value);
};

const edits: Reader<Edits> = (value, key) => {
  if (typeof value === 'string' && value.toLowerCase() === 'auto') return 'auto';
  const count =
    typeof value === 'number' || (typeof value === 'string' && value !== '') ? Number(value) : NaN;
  return count >= 0
    ? (Math.min(2, Math.floor(count)) as Edits)
    : refuse(key, 'a number of edits or AUTO', value);
};

const fuzziness: Reader<CheckedQuery['fuzziness']> = (value, key) => {
  if (Array.isArray(value) && value.length === 0) return [];
  if (!isObject(value)) return [{ pattern: '*', edits: edits(value, key) }];
  const byField = named((entry, at) => ({ edits: edits(entry, at) }))(value, key);
  return byField.map(({ name, edits }) => ({ pattern: name, edits }));
};

export const readUuid: Reader<UuidJson> = (value, key) => {
  const read = keysOf(value, key);
  return { id: read('id', scalarText), type: read('type', scalarText) };
};

function readProgressive(metadata: Keys | undefined): CheckedQuery['progressive'] {
  if (!metadata?.('progressive_exact_matching_metadata', flag, false)) return undefined;
  return {
    minLength: metadata('min_characters_progressive_exact_matching_metadata', whole(0), 3),
    isFuzzy: metadata('fuzzy_progressive_exact_matching_metadata', flag, false),
  };
}

const operator = oneOf('or', 'and');
const suggestionMode = oneOf('start', 'words');
const count = whole(0);
const groupSize = whole(1, LIMITS.groupSize);
const filters = named(readFilter);
const aggregations = named(readAggregation);

/** Checks a query's wire JSON. A fault is an InvalidFormatError that names its key. */
export function readQuery(value: unknown, key = '', depth = 0): CheckedQuery {
  if (depth > LIMITS.nesting) {
    throw new InvalidFormatError(`subqueries are nested too deeply; the limit is ${LIMITS.nesting} levels.`);
  }
  const read = keysOf(value, key);
  const q = read('q', scalarText, '');
  checkLimit(key ? `${key}.q` : 'q', q.length, LIMITS.textLength, 'characters');
  const size = read('size', count, 10);
  const location = read('coordinate', readCoordinate, undefined);
  const strategies = read('score_strategies', keysOf, undefined);
  const searchable = read('searchable_fields', list(searchableField), []);
  const sortEntry: Reader<CheckedSort> = (entry, at) => readSortEntry(entry, at, location);
  const subquery: Reader<CheckedQuery> = (entry, at) => readQuery(entry, at, depth + 1);
  return {
    uuid: read('UUID', scalarText, undefined),
    indexId: read('index_uuid', keysOf, undefined)?.('id', scalarText),
    text: q,
    match: read('match', readMatch, undefined),
    understand: read('understand', readUnderstanding, undefined),
    operator: read('query_operator', operator, 'or'),
    searchableFields: searchable.length > 0 ? searchable : DEFAULT_SEARCHABLE_FIELDS,
    fuzziness: read('fuzziness', fuzziness, []),
    progressive: readProgressive(read('metadata', keysOf, undefined)),
    minScore: read('min_score', number, 0),
    universe: read('universe_filters', filters, []),
    filters: read('filters', filters, []),
    aggregations: read('aggregations_enabled', flag, true)
      ? read('aggregations', aggregations, [])
      : undefined,
    defersCounts: read('defer_counts', flag, false),
    sort: read('sort', list(sortEntry), []),
    scoreMode: strategies?.('score_mode', readScoreMode, 'sum') ?? 'sum',
    strategies: strategies?.('score_strategies', list(readStrategy), []) ?? [],
    promoted: read('items_promoted', list(readUuid, LIMITS.filterValues), []),
    groupBy: read('group_by', readField, undefined),
    groupSize: read('group_size', groupSize, 1),
    sortValues: read('sort_values_enabled', flag, false),
    from: read('offset', count, (Math.max(1, read('page', count, 1)) - 1) * size),
    size: read('results_enabled', flag, true) ? size : 0,
    fields: read('fields', list(text), []),
    highlights: read('highlight_enabled', flag, false),
    suggestions: read('number_of_suggestions', count, 0),
    suggestionMode: read('suggestion_mode', suggestionMode, 'start'),
    autocomplete: read('autocomplete_enabled', flag, false),
    subqueries: read('subqueries', named(subquery), []),
  };
}
