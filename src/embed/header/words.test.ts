import { expect, test } from 'vitest';
import { english } from '../../react/labels/english.js';
import { french } from '../../react/labels/french.js';
import { german } from '../../react/labels/german.js';
import { spanish } from '../../react/labels/spanish.js';
import { WORDS } from './words.js';

test('a stand-in is worded as the widget that follows it', () => {
  const expected = Object.entries(WORDS).map(
    ([code, words]) => [code, { ...words, searchPlaceholder: words.search }] as const,
  );
  expect({ en: english, de: german, es: spanish, fr: french }).toMatchObject(Object.fromEntries(expected));
});
