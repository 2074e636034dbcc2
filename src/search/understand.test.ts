import { expect, test, vi } from 'vitest';
import { EditMatrix } from '../text/edit-distance.js';
import { WordList } from '../text/word-lists/word-list.js';
import type { Lexicon } from './backend.js';
import { understand } from './understand.js';
import { WordLists } from './word-lists.js';

const TERMS = 'red wool coat coats sofa case phone lamp bike sunglasses sun'.split(' ');

const lexicon: Lexicon = {
  count: (term, place) => Number(place !== 'brand' && place !== 'colour' && TERMS.includes(term)),
  countPhrase: () => 0,
  hasLonger: (start) => TERMS.some((term) => term !== start && term.startsWith(start)),
  endingWith: (end) => TERMS.filter((term) => term !== end && term.endsWith(end)),
  near: (word, maxEdits) =>
    TERMS.map((term) => ({
      term,
      edits: new EditMatrix(word, maxEdits).measure(term).toWhole,
      isWhole: true,
    })).filter(({ edits }) => edits <= maxEdits),
  hasValue: () => false,
  valuesOf: () => ['S', 'Medium'],
};
const profile = {
  language: 'en',
  hasBuiltInSynonyms: true,
  fields: { price: 'price', sizes: ['size'] },
  wordList: new WordList('goat lamb'),
};
const plan = (text, changes = {}) => understand(text, lexicon, { ...profile, ...changes });
const rolesOf = (text, changes = {}) =>
  plan(text, changes)
    .words.map(({ role }) => role)
    .join(' ');

test('a word is answered by itself, then its forms, then longer words', () => {
  const [{ terms }] = plan('coat').words;
  expect(terms.map(({ texts, kind }) => `${kind} ${texts}`)).toEqual([
    'word coat',
    'form coats',
    'prefix coat',
  ]);
  expect(terms.map(({ grade }) => grade)).toEqual([1, 0.9, 0.5]);
});

test.each([
  ['red wool coat', 'describes describes thing'],
  ['coat red', 'thing describes'],
  ['cheap case for phone', 'optional thing optional describes'],
  ['coat zxqv', 'thing describes'],
  ['red goat', 'describes thing'],
  ['lamp parts', 'thing describes'],
  ['the', 'thing'],
])('the roles in "%s" are: %s', (text, roles) => expect(rolesOf(text)).toBe(roles));

test('in French the thing comes first', () => {
  expect(rolesOf('lamp wool', { language: 'fr' })).toBe('thing describes');
});

test('only the unknown word is corrected, and a word of the language is not', () => {
  expect([plan('red woool coat').text, plan('lamb').text]).toEqual(['red wool coat', 'lamb']);
});

test('the word list is wanted only for an unknown word, and without it a correction is only offered', () => {
  expect(plan('red wool coats', { wordList: undefined }).wantsWordList).toBe(false);
  expect(plan('woool', { wordList: undefined })).toMatchObject({
    text: 'woool',
    wantsWordList: true,
    offers: [{ spelling: 'wool' }],
  });
});

test.each([
  ['coat under $1,299.50', '..1299.5]'],
  ['coat 30€ - 20€', '20..30]'],
  ['coat around 50', '40..60]'],
  ['coat over 2k', '2000..'],
  ['coat size m', 'Medium'],
])('"%s" filters by %s', (text, value) => {
  const { phrases, words } = plan(text);
  expect(phrases).toMatchObject([{ values: [value], start: 5, end: text.length }]);
  expect(words).toHaveLength(1);
});

test('a phrase that the catalog has no field for is optional', () => {
  expect([plan('coat in stock').phrases, rolesOf('coat in stock')]).toEqual([[], 'thing optional optional']);
});

test('a word list is fetched once, and again only after a failure', async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('goat');
  const lists = new WordLists(load);
  expect([await lists.load('en'), await lists.load('en'), await lists.load('en')]).toEqual([
    false,
    true,
    true,
  ]);
  expect(load).toHaveBeenCalledTimes(2);
});
