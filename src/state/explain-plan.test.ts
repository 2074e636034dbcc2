import { expect, test } from 'vitest';
import { EMPTY_PROFILE } from '../wire/profile.js';
import { describeLanguage, describePhrase, describePlan } from './explain-plan.js';

const profile = { ...EMPTY_PROFILE, fields: { price: { kind: 'range', label: 'Price' } } };
const describeWord = (word) => describePlan({ words: [word], phrases: [] }, profile)[0];

test.each([
  ['price', ['..50]'], 'Price up to 50'],
  ['price', ['20..'], 'Price from 20'],
  ['price', ['20..49.5]'], 'Price from 20 up to 49.5'],
  ['size', ['M', 'Medium'], 'size M or Medium'],
  ['stock', ['true'], 'In stock'],
  ['sale', ['0..'], 'On sale'],
])('a %s phrase with %j reads "%s"', (kind, values, expected) => {
  expect(describePhrase({ kind, field: `indexed_metadata.${kind}`, values }, profile)).toBe(expected);
});

test("a word's terms are listed by kind and grade, and a long list is cut", () => {
  const synonyms = [...'abcdefghij'].map((text) => ({ text, kind: 'synonym', grade: 0.6 }));
  const forms = [
    { text: 'knits', kind: 'form', grade: 0.9 },
    { text: 'knitted', kind: 'form', grade: 0.7 },
  ];
  expect(describeWord({ text: 'knit', role: 'thing', terms: [...synonyms, ...forms] }).terms).toEqual([
    'another form (90%): knits',
    'another form (70%): knitted',
    'a synonym (60%): a, b, c, d, e, f, g, h and 2 more',
  ]);
});

test('a word that nothing answers says so, and a dropped word lists no terms', () => {
  expect(describeWord({ text: 'kayak', role: 'thing', terms: [] }).terms).toEqual([
    'nothing in the catalog answers it',
  ]);
  const terms = [{ text: 'nine', kind: 'word', grade: 1 }];
  expect(describeWord({ text: 'nike', role: 'describes', dropped: true, terms })).toMatchObject({
    kind: 'dropped',
    note: expect.stringContaining('was dropped'),
    terms: [],
  });
});

test.each([
  ['de', 'Read as German'],
  ['none', 'Read with no rules of any language'],
  ['not a code', 'Read as not a code'],
])('the language %s reads "%s"', (language, expected) => {
  expect(describeLanguage({ language })).toBe(expected);
});
