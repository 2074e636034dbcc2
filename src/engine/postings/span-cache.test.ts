import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Tokenizer } from '../../text/tokenize.js';
import { SpanCache } from './span-cache.js';

const PARTS = [
  ...[
    'the',
    'Red',
    'sofa',
    'short',
    'top',
    'ml',
    'Mütze',
    'e\u0301',
    '保温',
    'ばっ',
    '𝟓',
    '٣',
    '🍮',
    'x'.repeat(45),
  ],
  ...[
    '5',
    '500',
    '0',
    '.',
    ',',
    '-',
    '’',
    '&',
    '\u200d',
    '\0',
    '\x01',
    '\n',
    '\u00a0',
    ' ',
    ' ',
    ' ',
    ' ',
    ' ',
    ' ',
  ],
];
const texts = fc.array(fc.array(fc.constantFrom(...PARTS), { maxLength: 12 }).map((parts) => parts.join('')));

test.each([
  ['no language', new Tokenizer()],
  [
    'stop words and synonyms',
    new Tokenizer('en', [
      ['sofa', 'red couch'],
      ['short top', 'tee'],
    ]),
  ],
])('gives the tokenizer’s own terms with %s', (_name, tokenizer) => {
  const terms = [];
  let got = [];
  const builder = {
    runOf: (term) => terms.push(term) - 1,
    addRun: (run, position, isSynonym) => got.push([terms[run], position, isSynonym]),
    add: (term, position, isSynonym) => got.push([term, position, isSynonym]),
    addMark: (term, position) => got.push([term, position, false]),
  };
  const cache = new SpanCache(tokenizer, builder);
  const record = (tokenize) => {
    got = [];
    return { wordCount: tokenize(), got };
  };
  const property = fc.property(texts, (list) => {
    for (const text of list) {
      expect(record(() => cache.add(text, 0))).toEqual(record(() => tokenizer.tokenize(text, builder)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
