import type { Grammar } from './rules.js';

export const grammar: Grammar = {
  stopWords: 'a an and are as at be but by for from if in into is it of on or that the this to was with',
  paradigms: '- s, y ies, f ves, fe ves, s ses, x xes, z zes, ch ches, sh shes, o oes, man men',
};
