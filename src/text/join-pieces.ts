import { MAX_TERM_LENGTH, splitPieces } from './pieces.js';

/** The one term that a text makes with its pieces run together. */
export function joinPieces(text: string): string {
  return splitPieces(text)
    .reduce((joined, piece) => joined + piece.term, '')
    .slice(0, MAX_TERM_LENGTH);
}
