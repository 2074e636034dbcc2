// All that other folders may use of the engine.
export { activeValues, finishAggregation, type Tally } from './aggregate/finish.js';
export { columnOf, narrowestBox, rowOf, windowOf } from './aggregate/grid.js';
export { histogramEdges } from './aggregate/numbers.js';
export { testsOf } from './aggregate/values.js';
export { Cache } from './cache.js';
export { compileChanges } from './changes.js';
export { extra, loadExtras, withExtras } from './extras/extras.js';
export { ignores } from './filters/refinements.js';
export { boundsOf, wrapBox } from './filters/shape-filter.js';
export { hasEffect } from './filters/value-filter.js';
export { distanceKmFrom, wrapLongitude } from './geo.js';
export { compileScript, pathOf } from './script.js';
export { ENGINE_VERSION, SearchIndex } from './search-index.js';
export { containedValues, SYNONYM_GRADE } from './query/exact.js';
export { findHits } from './query/find-hits.js';
export { Highlighter, wordToMark } from './query/highlights.js';
export { EXACT_WORD, PLANNED_PROXIMITY_LIFT } from './query/match-text.js';
export { TYPICAL_WORD } from './query/match-planned.js';
export { rarityOf, WORD_CEILING } from './query/match-words.js';
export { search } from './query/search.js';
export { selectFields } from './query/select-fields.js';
export { effectiveSort } from './query/sort-order.js';
export { compareSuggestions } from './query/suggest.js';
export { boostOfField, covers, editsAllowed, leftOutBy, SEARCHABLE, TextPlan } from './query/text-plan.js';
export { Sections } from './sections.js';
export { packSnapshot, unpackSnapshot } from './snapshot.js';
export { isSnapshot } from './snapshot-signature.js';
export { PLAIN_TOKENIZER, synonymTerm, TextIndex, textOfPhrase } from './text-index.js';
export { findBestWords } from './query/best-words.js';
export { Vocabulary } from './query/vocabulary.js';
export type { Found, PlannedQuery, PlannedText, PlannedWord, TermPhrase } from './query/planned.js';
export type { IndexView } from './index-view.js';
export {
  hashOf,
  joinBytes,
  packStreams,
  readJson,
  toJsonBytes,
  unpackStreams,
  type Deflate,
} from './split/bytes.js';
export type { Layout } from './split/layout.js';
export { MISSING, orElse } from './split/shelf.js';
export { SplitIndex } from './split/split-index.js';
export { writeSplit, type SplitOptions } from './split/write-split.js';
