import { expect, test } from 'vitest';
import { cutWords } from './cut-words.js';

test.each([
  ['red coat under 50', 'under 50', 'red coat'],
  ['in stock  wool rug', 'in stock', 'wool rug'],
  ['coat, under $50, red', 'under $50', 'coat red'],
  ['bored red hat', 'red', 'bored hat'],
  ['coat under 500', 'under 50', 'coat under 500'],
  ['赤い鞄', '赤い', '鞄'],
  ['c++ (book)', 'c++', '(book)'],
])('"%s" without "%s" is "%s"', (text, words, left) => {
  expect(cutWords(text, words)).toBe(left);
});

test('of words that stand twice, those at the given place are cut', () => {
  expect(cutWords('m jeans m', 'm', 8)).toBe('m jeans');
});
