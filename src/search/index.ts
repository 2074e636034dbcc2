// All that other folders may use of what a shopper's text means.
export { answerPlan } from './answer-plan.js';
export type { Backend, Lexicon, NearTerm, Place } from './backend.js';
export { createEngineBackend } from './engine-backend.js';
export { createPlanner, type Sources } from './make-plan.js';
export { meaningOf, type Meaning } from './meanings.js';
export { blankOut, describePlan, isCounted } from './plan.js';
export { withPhrases } from './planned-query.js';
export { NO_LANGUAGE } from './shop-language.js';
export { understand } from './understand.js';
export { WordLists } from './word-lists.js';
export { fieldsByPlace } from './places.js';
export { ShopLanguage } from './shop-language.js';
export { createSplitBackend, readWhenFetched } from './split-backend.js';
