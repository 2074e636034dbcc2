// The JSON that travels between widgets, workers and servers. Keys at their default are left out.
import type { Json, JsonObject, Scalar } from './json.js';
import type { Criterion, MatchJson, TieBreakJson } from './match-types.js';
import type { AlternativeJson, ExplanationJson, PlanJson, UnderstandJson } from './plan-types.js';

export interface UuidJson {
  id: string;
  type: string;
}

export interface CoordinateJson {
  lat: number;
  lon: number;
}

export interface ItemJson {
  uuid: UuidJson;
  coordinate?: CoordinateJson;
  /** Only returned. */
  metadata?: JsonObject;
  /** Filtered, counted and sorted. */
  indexed_metadata?: JsonObject;
  /** Matched word by word. */
  searchable_metadata?: JsonObject;
  /** Matched as whole values. */
  exact_matching_metadata?: Json[];
  suggest?: Json[];
  score?: number;
  distance?: number;
  /** Per searchable field: its text, HTML-escaped, with matches in `<em>`. */
  highlights?: Record<string, string>;
  is_promoted?: boolean;
  /** Aisle's addition: what campaigns added to the score. */
  boosts?: { campaign: string; factor: number }[];
  /** Aisle's addition: with `sort_values_enabled`, its value for each entry of the query's `sort`. */
  sort_values?: (number | string | null)[];
  /** Aisle's addition, with `understand.explain`. */
  explanation?: ExplanationJson;
  app_uuid?: { id: string };
  index_uuid?: { id: string };
}

export type ShapeJson =
  | { type: 'CoordinateAndDistance'; data: { coordinate: CoordinateJson; distance: string } }
  | { type: 'Square'; data: { top_left: CoordinateJson; bottom_right: CoordinateJson } }
  | { type: 'Polygon'; data: { coordinates: CoordinateJson[] } };

export type FilterType =
  'field' | 'range' | 'date_range' | 'range_min_max' | 'date_range_min_max' | 'geo' | 'query';

export interface FilterJson {
  field?: string;
  values?: Scalar[] | ShapeJson;
  application_type?: number;
  filter_type?: FilterType;
  /** Aisle's addition, in place of `field` and `values`: passes with any of these, or with EXCLUDE, none. */
  any_of?: FilterJson[];
  /** Aisle's addition, on a field filter that is AT_LEAST_ONE or EXCLUDE: letter case does not count. */
  ignore_case?: boolean;
  /** Aisle's addition, on the `geo` type: a field with further coordinates of the item. Any may be inside. */
  locations?: string;
}

export type Order = 'asc' | 'desc';
export type AggregationSort = readonly ['_count' | '_term', Order];

/** A box of latitudes and longitudes. `east` passes 180 when the box crosses that meridian. */
export interface Bounds {
  south: number;
  west: number;
  north: number;
  east: number;
}

export interface GridJson {
  /** The Web Mercator world is 2^zoom cells wide. Lowered when `bounds` would hold too many cells. */
  zoom: number;
  /** Only cells that touch this box are returned. */
  bounds?: Bounds;
}

export interface AggregationJson {
  name?: string;
  field?: string;
  application_type?: number;
  filter_type?: FilterType;
  subgroup?: string[];
  sort?: AggregationSort;
  limit?: number;
  promoted?: string[];
  /** Aisle's addition: keeps the values whose name has a word starting with each of these words. */
  search?: string;
  /** Aisle's addition: keeps the tree nodes with no `parent`, or with one of these. */
  parents?: string[];
  /** Aisle's addition, on the min/max types: the number of bars in `metadata.histogram`. */
  histogram?: number;
  /** Aisle's addition, on the `geo` type: one counter (a {@link ClusterValues}) per occupied cell. */
  grid?: GridJson;
  /** Aisle's addition, on the min/max types: adds `metadata.sum` and `metadata.count`. */
  totals?: boolean;
  /** Aisle's addition: counts items although the query is grouped. */
  count_items?: boolean;
}

export type SortMode = 'avg' | 'sum' | 'min' | 'max' | 'median';

export interface SortJson extends TieBreakJson {
  type?: 'field' | 'nested' | 'score' | 'distance' | 'function' | 'random' | Criterion;
  field?: string;
  order?: Order;
  mode?: SortMode;
  filter?: FilterJson;
  function?: string;
  unit?: 'km' | 'mi' | 'm';
  coordinate?: CoordinateJson;
}

export type ScoreMode = 'sum' | 'multiply' | 'avg' | 'max' | 'min';

export interface ScoreStrategyJson {
  type?: 'default' | 'field_value' | 'custom_function' | 'decay' | 'weight';
  configuration?: JsonObject;
  weight?: number;
  score_mode?: ScoreMode;
  filter?: FilterJson | null;
  filters?: FilterJson[];
}

export interface ScoreStrategiesJson {
  score_mode?: ScoreMode;
  score_strategies?: ScoreStrategyJson[];
}

export type Fuzziness = number | string | Record<string, number | string>;

export interface UserJson {
  id: string;
  attributes?: JsonObject;
}

export interface QueryJson {
  UUID?: string;
  q?: string;
  coordinate?: CoordinateJson;
  fields?: string[];
  universe_filters?: Record<string, FilterJson>;
  filters?: Record<string, FilterJson>;
  aggregations?: Record<string, AggregationJson>;
  sort?: SortJson[];
  page?: number;
  size?: number;
  results_enabled?: boolean;
  aggregations_enabled?: boolean;
  highlight_enabled?: boolean;
  autocomplete_enabled?: boolean;
  number_of_suggestions?: number;
  searchable_fields?: string[];
  score_strategies?: ScoreStrategiesJson;
  fuzziness?: Fuzziness;
  min_score?: number;
  query_operator?: 'or' | 'and';
  items_promoted?: UuidJson[];
  user?: UserJson;
  metadata?: JsonObject;
  subqueries?: Record<string, QueryJson>;
  index_uuid?: { id: string };
  /** Aisle's addition: items that share this field's value are one hit, and count once. */
  group_by?: string;
  /** Aisle's addition: with `words`, suggestions match at the start of any of their words. */
  suggestion_mode?: 'start' | 'words';
  /** Aisle's addition: the text, term by term. `q` is then only for events, campaigns and suggestions. */
  match?: MatchJson;
  /** Aisle's addition, in place of `page`: how many hits to skip. */
  offset?: number;
  /** Aisle's addition: how many hits of each group are returned. Pages and totals still count groups. */
  group_size?: number;
  /** Aisle's addition: gives each hit its `sort_values`. */
  sort_values_enabled?: boolean;
  /** Aisle's addition: reads `q` as a shopper means it. */
  understand?: UnderstandJson;
  /** Aisle's addition: a split index may answer without the aggregations, if it would have to fetch them. */
  defer_counts?: boolean;
}

export interface CounterValues extends JsonObject {
  id: string;
}

/** A map cluster: the centre and the extent of its items. */
export interface ClusterValues extends CounterValues, Bounds {
  lat: number;
  lon: number;
  /** The composed UUID of the first item in the cell. */
  item: string;
}

export interface CounterJson {
  values: CounterValues;
  n: number;
  used?: boolean;
}

export interface Histogram {
  /** One more than the bars, from min to max. They grow further apart when the values are skewed. */
  edges: number[];
  counts: number[];
}

export interface AggregationMetadata {
  min?: number | null;
  max?: number | null;
  histogram?: Histogram;
  /** With `totals`: the sum of the items' numbers, and how many numbers they are. */
  sum?: number;
  count?: number;
  /** On a grid: the smallest box around every counted item, seen or not. */
  bounds?: Bounds | null;
  /** How many counters there were before `limit`, when it cut some. */
  total_values?: number;
}

export interface ResultAggregationJson {
  name: string;
  counters?: CounterJson[];
  application_type?: number;
  total_elements?: number;
  active_elements?: (string | CounterJson)[];
  highest_active_level?: number;
  metadata?: AggregationMetadata;
}

export interface ResultMetadata extends JsonObject {
  /** The text with its typos corrected. With `fuzziness`, as the first hit spells it. */
  corrected_text?: string;
  /** With `understand`: what the text was taken to mean. */
  plan?: PlanJson;
  /** With `defer_counts`: the aggregations were left out. The same query without that key has them. */
  counts_deferred?: boolean;
  /** The ids of the campaigns that applied. */
  campaigns?: string[];
  banners?: (BannerJson & { campaign: string })[];
  /** Milliseconds until a campaign that fits the query starts or ends. No date, since clocks differ. */
  expires_in?: number;
}

export interface ResultJson {
  query_uuid?: string;
  total_items?: number;
  total_hits?: number;
  items?: ItemJson[];
  aggregations?: { total_elements?: number; aggregations?: Record<string, ResultAggregationJson> } | null;
  suggests?: string[];
  autocomplete?: string;
  subresults?: Record<string, ResultJson>;
  /** With `understand`: the best items that lack a word. They are in no total and no count. */
  close_matches?: ItemJson[];
  /** With `understand`: the best hits, whatever the page and the sort. */
  top_hits?: ItemJson[];
  /** With `understand`, when nothing is found. */
  alternatives?: AlternativeJson<ItemJson>[];
  metadata?: ResultMetadata;
}

export interface ConfigJson {
  language?: string | null;
  store_searchable_metadata?: boolean;
  synonyms?: { words: string[] }[];
  shards?: number;
  replicas?: number;
  /** Aisle's addition: built-in plugins that run beside the index, on the items written from then on. */
  plugins?: { most_relevant_words?: RelevantWordsJson };
}

export interface RelevantWordsJson {
  /** Keys of `searchable_metadata`. `description` by default. */
  fields?: string[];
  /** 30 by default. A text with no more words than this is left alone. */
  maxWords?: number;
  /** How often a word must occur: 1 by default. */
  minFrequency?: number;
  /** How many letters it must have: 3 by default. */
  minLength?: number;
}

export interface ChangeJson {
  field: string;
  type?: number;
  value?: Json;
  condition?: string;
}

export interface CriterionJson {
  type?: 'exact' | 'similar' | 'includes_exact' | 'includes_similar';
  /** Commas separate alternatives. */
  text?: string;
  /** What the query's own filters must hold. */
  filters?: FilterJson[];
}

export interface BoostJson {
  filter?: FilterJson;
  filters?: FilterJson[];
  factor?: number;
  /** False brings items in whatever the text and the regular filters. */
  matching_main_query?: boolean;
}

/** Plain text, a picture and a link. It needs a `title` or an `image`. */
export interface BannerJson extends JsonObject {
  title?: string;
  text?: string;
  image?: string;
  url?: string;
}

export interface CampaignJson {
  uid: { id: string } | string;
  /** Unix seconds, inclusive. */
  from?: number | null;
  /** Unix seconds, exclusive. */
  to?: number | null;
  index_uuid?: { id: string } | null;
  match_criteria_mode?: 'must_all' | 'match_all' | 'at_least_one';
  match_criteria?: CriterionJson[];
  boosting_filters?: BoostJson[];
  modifiers?: { min_score?: number; disable_progressive_exact_matching_metadata?: boolean };
  /** Aisle's addition. */
  banner?: BannerJson;
}

export interface IndexJson {
  uuid: { id: string };
  app_id: { id: string };
  is_ok: boolean;
  doc_count: number;
  /** Bytes held in memory. */
  size: number;
}
