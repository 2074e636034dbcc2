// Each path of an item becomes flat fields of fixed types, so no value can clash with a mapping.
import { INDEXED } from '../../wire/field-path.js';
import type { ConfigJson } from '../../wire/types.js';
import { MAX_TERM_LENGTH } from '../../text/pieces.js';
import type { Dsl } from './cluster.js';
import { NEXT_PLACE, PLACED, SAME_PLACE, TAG_LENGTH, VOCABULARY } from './placed-terms.js';

/** Lucene's terms have at most 32,766 bytes. */
const KEYWORD = { type: 'keyword', ignore_above: 8000 };
const ONLY_READ = { ...KEYWORD, index: false };
/** Aisle's tokenizer has made the terms already, so that both back ends find the same items. */
const STARTS = { type: 'text', analyzer: 'starts', search_analyzer: 'whitespace', index_options: 'freqs' };

const TYPES = {
  /** What filters compare and aggregations count. */
  ids: KEYWORD,
  /** The ids that have capitals, in lower case. */
  lower: { ...KEYWORD, doc_values: false },
  numbers: { type: 'double' },
  /** Keys that sort as the values should. */
  order: ONLY_READ,
  /** The JSON of each object, for its counter. */
  counters: ONLY_READ,
  /** Each object's own values, for sorts and scores that choose among objects. */
  objects: ONLY_READ,
  /** Exactly one value, as collapsing needs. */
  group: KEYWORD,
  text: { type: 'text', analyzer: 'whitespace', norms: false, fields: { starts: STARTS } },
};

const ANALYSIS = {
  tokenizer: { places: { type: 'simple_pattern_split', pattern: NEXT_PLACE } },
  filter: {
    starts: { type: 'edge_ngram', min_gram: 1, max_gram: MAX_TERM_LENGTH },
    filled: { type: 'length', min: TAG_LENGTH },
    stacked: { type: 'pattern_capture', patterns: [`([^${SAME_PLACE}]+)`], preserve_original: false },
  },
  analyzer: {
    starts: { tokenizer: 'whitespace', filter: ['starts'] },
    places: { tokenizer: 'places', filter: ['filled', 'stacked'] },
  },
};

export function fieldOf(view: keyof typeof TYPES, path: string): string {
  const escape = (name: string) => name.replace(/\W/g, (sign) => `-${sign.charCodeAt(0).toString(16)}-`);
  return path.startsWith(INDEXED)
    ? `${view}_in_${escape(path.slice(INDEXED.length))}`
    : `${view}_of_${escape(path)}`;
}

export function defineIndex({ shards, replicas }: ConfigJson, groupFields: readonly string[]): Dsl {
  const templates = Object.entries(TYPES).map(([view, mapping]) => ({
    [view]: { match: `${view}_*`, mapping },
  }));
  return {
    settings: {
      number_of_shards: shards,
      number_of_replicas: replicas,
      'mapping.total_fields.limit': 10_000,
      max_terms_count: 200_000,
      max_regex_length: 100_000,
      analysis: ANALYSIS,
    },
    mappings: {
      _source: { includes: ['item', 'seq'] },
      date_detection: false,
      dynamic_templates: templates,
      properties: {
        item: { type: 'keyword', index: false, doc_values: false },
        seq: { type: 'long' },
        exact: { ...KEYWORD, doc_values: false },
        [PLACED]: { type: 'text', analyzer: 'places', norms: false },
        [VOCABULARY]: ONLY_READ,
        /** The item's `suggest` texts, as JSON. */
        suggested: ONLY_READ,
        point: { type: 'geo_point' },
        lat: { type: 'double' },
        lon: { type: 'double' },
        column: { type: 'integer' },
        row: { type: 'integer' },
        phrases: { type: 'nested', properties: { text: ONLY_READ, folded: KEYWORD, starts: STARTS } },
        ...Object.fromEntries(groupFields.map((path) => [fieldOf('group', path), TYPES.group])),
      },
    },
  };
}
