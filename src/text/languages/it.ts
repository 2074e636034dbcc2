import type { Grammar } from './rules.js';

export const grammar: Grammar = {
  stopWords:
    'a ai al alla alle con da dal dalla degli dei del della delle dello di e ed gli i il in la le lo nel nella o per su un una uno',
  paradigms: '- o a i e, co ca chi che, go ga ghi ghe, io i',
};
