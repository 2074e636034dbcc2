import { expect, test } from 'vitest';
import { EditMatrix } from '../../../text/edit-distance.js';
import { literally, startingNear } from './patterns.js';

/** The patterns keep to the syntax that Lucene and JavaScript share. */
const toRegExp = (pattern: string) => new RegExp(`^(?:${pattern})$`);

function withOneEdit(word: string): string[] {
  return [...word, ''].flatMap((letter, at) => {
    const [before, after] = [word.slice(0, at), word.slice(at + 1)];
    return [
      before + after,
      `${before}x${after}`,
      `${before}x${letter}${after}`,
      before + after.slice(0, 1) + letter + after.slice(1),
    ];
  });
}

test.each(['tv', 'hat', 'lamps', 'jacket', 'sneaker', 'extraordinary'])(
  'the pattern for "%s" misses no term that starts near it',
  (word) => {
    const terms = withOneEdit(word).flatMap(withOneEdit);
    for (const maxEdits of [1, 2]) {
      const [matrix, pattern] = [new EditMatrix(word, maxEdits), toRegExp(startingNear(word, maxEdits))];
      const near = [...terms, ...terms.map((term) => `${term}ing`)].filter(
        (term) => matrix.measure(term).toPrefix <= maxEdits,
      );
      expect(near.length).toBeGreaterThan(word.length);
      expect(near.filter((term) => !pattern.test(term))).toEqual([]);
    }
  },
);

test('the pattern leaves out terms that are far from the word', () => {
  const pattern = toRegExp(startingNear('jacket', 2));
  expect(['sofa', 'trousers', 'packed'].filter((term) => pattern.test(term))).toEqual(['packed']);
});

test('signs in a term stand for themselves', () => {
  expect(literally('1.5"+é')).toBe('1\\.5\\"\\+é');
});
