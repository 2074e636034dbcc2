import { leftOutBy } from '../engine/index.js';
import { AS_WRITTEN } from '../text/marks.js';
import { isUnspaced, splitPieces, type Piece } from '../text/pieces.js';
import type { CheckedQuery } from '../wire/read-query.js';
import type { Backend } from './backend.js';
import type { Plan } from './plan.js';

/**
 * `suggest` does not record which field a value came from. So when a query leaves fields out, as one with a
 * restricted token does, a suggestion may add only words that the searched fields have.
 */
export async function keepVisible(
  texts: string[],
  plan: Plan,
  query: CheckedQuery,
  backend: Backend,
): Promise<string[]> {
  if (texts.length === 0 || leftOutBy(query).length === 0) return texts;
  const lexicon = await backend.lexicon(query);
  const typed = new Set(splitPieces(plan.text).map(({ term }) => term));
  const isVisible = (piece: Piece) =>
    typed.has(piece.term) ||
    lexicon.count(piece.term, 'anywhere') + lexicon.count(AS_WRITTEN + piece.term, 'anywhere') > 0 ||
    (isUnspaced(piece) && lexicon.hasLonger(piece.term, 'anywhere'));
  for (;;) {
    // Every word is asked about, so that one fetch serves them all.
    const visible = texts.filter((text) => !splitPieces(text).map(isVisible).includes(false));
    if (!(await lexicon.catchUp?.())) return visible;
  }
}
