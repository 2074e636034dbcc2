import { describe, expect, test } from 'vitest';
import { foldPhrase } from '../fold.js';
import { GRAMMARS } from './grammars.js';
import { SHOP_TALK } from './shop-talk.js';

const entriesOf = (list: string | undefined) => list?.split(', ').map(foldPhrase) ?? [];
const repeatsIn = (entries: string[]) => entries.filter((entry, at) => entries.indexOf(entry) !== at);
const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value as object).flatMap(stringsIn);

test('every language with a grammar has shop talk', () => {
  expect(Object.keys(SHOP_TALK).sort()).toEqual(Object.keys(GRAMMARS).sort());
});

describe.each(Object.entries(SHOP_TALK))('%s', (_code, talk) => {
  const lists = stringsIn(talk).map((list) => list.replace(' > ', ', '));

  test('lists are words with a comma and a space between entries', () => {
    const entry = /^[\p{L}\d]+([ '-][\p{L}\d]+)*$/u;
    expect(lists.flatMap((list) => list.split(', ')).filter((text) => !entry.test(text))).toEqual([]);
  });

  test('no list or group has an entry twice', () => {
    expect(lists.flatMap((list) => repeatsIn(entriesOf(list)))).toEqual([]);
  });

  test('a filler is no colour, describer or synonym', () => {
    const synonyms = talk.synonyms?.map((group) => group.replace(' > ', ', ')) ?? [];
    const meaningful = [talk.colours, talk.describers, ...synonyms].flatMap(entriesOf);
    expect(entriesOf(talk.fillers).filter((filler) => meaningful.includes(filler))).toEqual([]);
  });
});

describe.each(['en', 'es', 'fr', 'de'])('the phrases and synonyms of %s', (code) => {
  const { price, size, stock, sale, synonyms = [] } = SHOP_TALK[code]!;

  test('a phrase has one meaning', () => {
    const phrases = [price!.under, price!.over, price!.around, stock, sale, ...Object.values(size!.names)];
    expect(repeatsIn(phrases.flatMap(entriesOf))).toEqual([]);
  });

  test('sizes run from XXS to XXXL', () => {
    expect(Object.keys(size!.names).join(' ')).toBe('XXS XS S M L XL XXL XXXL');
  });

  test('a group is equals, or one word and what it finds, and is given once', () => {
    expect(synonyms.length).toBeGreaterThanOrEqual(50);
    expect(synonyms.filter((group) => !/^[^,>]+(, | > )[^>]+$/.test(group))).toEqual([]);
    expect(repeatsIn(synonyms.map((group) => entriesOf(group).sort().join()))).toEqual([]);
  });
});
