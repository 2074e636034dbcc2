import type { Grammar } from './rules.js';

export const grammar: Grammar = {
  stopWords: 'bir bu da de için ile ve veya',
  paradigms: '- lar ler lari leri',
};
