import type { Grammar } from './rules.js';

export const grammar: Grammar = {
  stopWords: 'a al con de del e el en es la las lo los o para por que se su sus u un una unas unos y',
  paradigms: '- o a os as e es, z ces',
};
