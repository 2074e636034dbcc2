import { expect, test } from 'vitest';
import { cutAtMatches, findMarks, findTypedWords, Matcher, mergeMarks } from './highlight.js';
import { parseQueryWords } from './query-words.js';
import { Tokenizer } from './tokenize.js';

const tokenizer = new Tokenizer();
const draw = (text, marks) =>
  cutAtMatches(text, marks)
    .map((part, index) => (index % 2 === 1 ? `[${part}]` : part))
    .join('');
const startingWith = (start, lead?) => ({
  lead,
  reach: (term) => (term.startsWith(start) ? start.length : 0),
});

test.each([
  ['Crème brûlée dish', 'cre bru', '[Crème] [brûlée] dish'],
  ['Raincoat, coat', 'COA', 'Raincoat, [coat]'],
  ['T-shirt', 't-sh', '[T]-[shirt]'],
  ['赤い鞄', '鞄', '赤い[鞄]'],
  ['Mug (large)', '(', 'Mug (large)'],
])('in "%s", the words that begin as "%s" does are marked whole', (text, typed, marked) => {
  expect(draw(text, findTypedWords(text, typed))).toBe(marked);
});

test('a mark by letter ends where the target does, in the text as it is written', () => {
  const text = 'Straße Cafe\u0301s';
  const marks = findMarks(text, [startingWith('strass'), startingWith('cafe')], { byLetter: true });
  expect(draw(text, marks)).toBe('[Straß]e [Cafe\u0301]s');
});

test('a target with leading terms is marked only after them, and with them', () => {
  const text = 'Glasses and sun glasses';
  expect(draw(text, findMarks(text, [startingWith('glass', ['sun'])]))).toBe('Glasses and [sun glasses]');
});

test('a joined term marks its later pieces only when the target reaches into them', () => {
  const mark = (start) => draw('Wi-Fi hub', findMarks('Wi-Fi hub', [startingWith(start)], { tokenizer }));
  expect([mark('wi'), mark('wif')]).toEqual(['[Wi]-Fi hub', '[Wi-Fi] hub']);
});

test('marks that touch become the first of them, and the given ones are left alone', () => {
  const marks = [
    { start: 2, end: 6, name: 'later' },
    { start: 0, end: 2, name: 'first' },
  ];
  expect(mergeMarks(marks)).toEqual([{ start: 0, end: 6, name: 'first' }]);
  expect(marks[1].end).toBe(2);
});

test('a Matcher lists matches in the order of the text, and grades a typo under a prefix', () => {
  const matcher = new Matcher(parseQueryWords('blankit woo', tokenizer), tokenizer, ({ text }) =>
    text.length > 4 ? 1 : 0,
  );
  const [wool, blanket] = matcher.find('Wool Blanket');
  expect([wool, blanket]).toMatchObject([
    { start: 0, end: 4, isTypo: false },
    { start: 5, end: 12, isTypo: true },
  ]);
  expect(blanket.grade).toBeLessThan(wool.grade);
});
