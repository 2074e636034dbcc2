import type { Grammar } from './rules.js';

export const grammar: Grammar = {
  stopWords: 'à au aux avec ce ces dans de des du en et la le les ou par pour sur un une',
  paradigms:
    '- s e es x, al aux ale ales, f fs ve ves, eux euse euses, c cs che ches, n ns nne nnes, l ls lle lles',
};
