import type { Grammar } from './rules.js';

export const grammar: Grammar = {
  stopWords: 'a al als amb de del dels el els en es i la les o pel pels per que un una unes uns',
  paradigms: '- a e s es os, ca ques, ga gues, ja ges, a ans, i ins, o ons, s ssos',
};
