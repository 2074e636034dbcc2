import { expect, test } from 'vitest';
import { fold } from './fold.js';
import { ASIDE, AS_WRITTEN, HEAD, LEAD, titleMarks } from './marks.js';
import { findLargestParts } from './parts.js';
import { Tokenizer } from './tokenize.js';
import { spellMeasure } from './units.js';

function marksIn(text, language?) {
  const marks: string[] = [];
  new Tokenizer(language).tokenize(text, {
    add() {},
    addMark: (term) => marks.push(term.replace(AS_WRITTEN, '')),
  });
  return marks;
}

test.each([
  ['Pipe 1/2"', ['1/2']],
  ['Pipe ½ in', ['1/2']],
  ['Pipe 1-1/2 in', ['1 1/2']],
  ['Pipe 1½', ['1 1/2']],
  ['Jeans 32/34, made 1/2/2020', []],
  ["TV 55” with a 6' cable from the 80's", ['55"', "6'"]],
  ['S24+ and C#', ['+', '#']],
])('"%s" keeps %j as written', (text, marks) => expect(marksIn(text)).toEqual(marks));

test('a stop word stays in the index, under a mark', () => {
  expect(marksIn('Vitamin A', 'en')).toEqual(['a']);
});

test('a title is about the last word of its first clause, and only mentions what follows', () => {
  expect(titleMarks('Slim Case for Nova Phone')).toEqual([
    `${HEAD}case`,
    `${LEAD}slim`,
    `${ASIDE}for`,
    `${ASIDE}nova`,
    `${ASIDE}phone`,
  ]);
  expect(titleMarks('Nova 2 in 1 Phone')).toContain(`${HEAD}phone`);
});

test('a measure has every spelling of its unit, and of the same amount in others', () => {
  expect(spellMeasure('0.5', 'litre')).toEqual(expect.arrayContaining(['0.5l', '500ml', '50cl']));
  expect(spellMeasure('55', 'inches')).toEqual(expect.arrayContaining(['55in', `${AS_WRITTEN}55"`]));
});

test('Arabic and Persian letters and digits fold alike', () => {
  expect(fold('کیف ۱۲')).toBe(fold('كيف ١٢'));
  expect(fold('۱۲')).toBe('12');
});

test('the largest parts of a text hold no part of each other', async () => {
  const finds = (text) => Number(['red', 'wool', 'hat', 'red wool'].includes(text));
  const parts = await findLargestParts('red wool hat', async (texts) =>
    texts.map((text) => ({ total: finds(text) })),
  );
  expect(parts.map(({ text }) => text)).toEqual(['red wool', 'hat']);
});
