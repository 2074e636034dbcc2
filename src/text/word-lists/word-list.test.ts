import { describe, expect, test } from 'vitest';
import { fold } from '../fold.js';
import { Language } from '../language.js';
import { loadWordList } from './load.js';
import { WordList } from './word-list.js';

describe('a packed list', () => {
  test('has its words, and not their starts or its credit', () => {
    const list = new WordList('# From somewhere\ncoat4ing2uch3gh\ndress');
    const asked = 'coat coating couch cough dress co coa cou uch somewhere x'.split(' ');
    expect([...asked, ''].filter((word) => list.has(word))).toEqual(asked.slice(0, 5));
  });

  test('may be plain words in any order', () => {
    const list = new WordList('dress couch dream');
    expect(['dress', 'couch', 'dream', 'dre'].map((word) => list.has(word))).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });
});

test.each(['sv', 'none', 'constructor'])('there is no list for "%s"', async (code) => {
  expect(await loadWordList(code)).toBeUndefined();
});

test.each([
  [
    'en',
    'dress dresses couch kettle sandal sandals hammock blender knives colour color duvet hoodie wok pyjamas',
    'sneekers sandles jaket legings matress recieve dres shrit nike adidas samsung michael london',
  ],
  [
    'es',
    'vestido zapatillas hamaca batidora sandalias edredón auriculares lápices',
    'sapato camizeta bestido chaqeta nike adidas',
  ],
  [
    'fr',
    'robe canapé hamac bouilloire chaussures perceuse doudoune',
    'chausure pantallon mantau nike adidas',
  ],
  [
    'de',
    'Kleid Jacken Hängematte Wasserkocher Kopfhörer Bohrmaschine Fußball',
    'Matraze Schue Jakce Rucksak Nike Adidas',
  ],
  ['it', 'vestito divano scarpe frullatore giacca', 'divanno magleitta nike adidas'],
  ['pt', 'vestido sofá sapatos liquidificador calças', 'camizeta sapto nike samsung'],
  ['nl', 'jurk schoenen waterkoker hangmat', 'schoenne kusssen adidas'],
  ['ca', 'vestit sabates cadira samarreta', 'samareta cadria nike adidas'],
  ['tr', 'elbise ayakkabı koltuklar gömlek', 'ayakabı elbsie nike adidas'],
])('the %s list has everyday words, and no misspellings or names', async (code, known, unknown) => {
  const list = new WordList((await loadWordList(code))!);
  const language = new Language(code);
  const knows = (word: string) =>
    [word, ...language.inflect(word).forms].some((form) => form.length <= word.length && list.has(form));
  expect(fold(`${known} ${unknown}`).split(' ').filter(knows)).toEqual(fold(known).split(' '));
});
