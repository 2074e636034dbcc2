import { includesDoc, mergeDocs, type Docs } from '../arrays.js';
import { keepIn, toBits } from '../doc-bits.js';
import { Refinements } from '../filters/refinements.js';
import { Universe } from '../filters/universe.js';
import { resetScratch } from '../scratch.js';
import type { IndexView } from '../index-view.js';
import { extra } from '../extras/extras.js';
import type { TermMatches } from '../terms/term-matches.js';
import { matchProgressively } from './exact.js';
import { matchText, type TextMatches } from './match-text.js';
import type { PlannedQuery } from './planned.js';
import { addedWeights, applyStrategies } from './strategies.js';
import { leftOutBy, TextPlan } from './text-plan.js';

/** What a query matches in one index. Its lists are valid until the next query. */
export interface Hits {
  universe: Universe;
  refinements: Refinements;
  /** Undefined when there is no text. */
  plan?: TextPlan;
  /** The items of the universe that match the text, whatever the regular filters. */
  textMatches: Docs;
  docs: Docs;
  /** By item number. Undefined when every hit scores 1. */
  scores?: Float64Array;
  lift?: TextMatches['lift'];
  /** Present when the query has a `match`. */
  terms?: TermMatches;
}

const NO_TEXT = { text: '', required: [] };

export function findHits(index: IndexView, query: PlannedQuery): Hits {
  index.settle();
  resetScratch();
  const { docCount } = index.store;
  const universe = Universe.of(index, query.universe);
  const terms = query.match && new (extra('terms').TermMatches)(index, query.match, leftOutBy(query));
  const { text, required } = terms ? NO_TEXT : matchProgressively(index.text, query, docCount);
  const searched = query.planned ? query.text : text;
  const plan = searched.trim() === '' ? undefined : new TextPlan(index.text, searched, query);
  const found = plan && matchText(plan, index);
  let matches = found ? universe.restrict(found.docs) : universe.docs;
  for (const docs of required) matches = keepIn(matches, toBits(docs, docCount));
  const refine = (docs: Docs) => new Refinements(index, query.filters, query.aggregations ?? [], docs);
  if (terms) matches = terms.keepMatching(matches, (docs) => refine(docs).hits());

  const minScore = plan && query.minScore > 0 ? query.minScore : -Infinity;
  const needsEveryScore =
    minScore > 0 || query.strategies.length > 0 || query.sort.some(({ type }) => type === 'function');
  if (!needsEveryScore) {
    const refinements = refine(matches);
    const { scores, lift } = found ?? {};
    return {
      universe,
      refinements,
      plan,
      textMatches: matches,
      docs: refinements.hits(),
      scores,
      lift,
      terms,
    };
  }

  const scores = found?.scores ?? new Float64Array(docCount).fill(1);
  const added = addedWeights(index, query, universe.docs);
  const score = (docs: Docs) => {
    found?.lift?.apply(docs);
    applyStrategies(index, query, docs, scores);
  };
  // The least score also drops items from counters, so then every match needs its score, hit or not.
  if (minScore > 0) {
    score(matches);
    matches = matches.filter((doc) => scores[doc]! + (added.get(doc) ?? 0) >= minScore);
  }
  const refinements = refine(matches);
  const hits = refinements.hits();
  if (!(minScore > 0)) score(hits);

  const newHits: number[] = [];
  for (const [doc, weight] of added) {
    const isHit = includesDoc(hits, doc);
    scores[doc] = weight + (isHit ? scores[doc]! : 0);
    if (!isHit && weight >= minScore) newHits.push(doc);
  }
  return { universe, refinements, plan, textMatches: matches, docs: mergeDocs(hits, newHits), scores, terms };
}

/** The first of the items with the highest score. There must be one. */
export function bestScored(docs: Docs, scores: Float64Array): number {
  let best = docs[0]!;
  for (let at = 1; at < docs.length; at++) if (scores[docs[at]!]! > scores[best]!) best = docs[at]!;
  return best;
}
