import { blankOut, describePlan, isCounted, understand, type Lexicon } from '../../../search/index.js';
import type { PlanJson } from '../../../wire/plan-types.js';
import { readUnderstanding } from '../../../wire/read-understanding.js';
import type { FilterJson, QueryJson } from '../../../wire/types.js';

/** Such a server tells nothing of its terms. */
const NO_TERMS: Lexicon = {
  count: () => 0,
  countPhrase: () => 0,
  hasLonger: () => false,
  endingWith: () => [],
  near: () => [],
  hasValue: () => false,
  valuesOf: () => [],
};

/** The query with its price, stock and sale phrases as filters, and without its fillers. Undefined if it has none. */
export function readPhrases(query: QueryJson): { query: QueryJson; plan: PlanJson } | undefined {
  const { language = 'en', fields } = readUnderstanding(query.understand, 'understand');
  const typed = String(query.q);
  // With no terms to tell, the last word could pass for the start of a filler: "bar" for "bargain".
  const plan = understand(`${typed} `, NO_TERMS, {
    language,
    fields: { ...fields, sizes: [] },
    hasBuiltInSynonyms: false,
    ignoresTypos: true,
  });
  const optional = plan.words.filter((word) => !isCounted(word));
  if (plan.phrases.length + optional.length === 0) return undefined;
  const filters = plan.phrases.map(({ field, values, isRange }, at): [string, FilterJson] => [
    `phrase ${at}`,
    { field, values, filter_type: isRange ? 'range' : 'field' },
  ]);
  return {
    query: {
      ...query,
      q: blankOut(plan.text, optional).trim().replace(/\s+/g, ' '),
      filters: { ...query.filters, ...Object.fromEntries(filters) },
    },
    plan: describePlan({ ...plan, typed }, [], false),
  };
}
