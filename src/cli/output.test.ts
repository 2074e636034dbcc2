import { afterEach, expect, it, vi } from 'vitest';
import { formatTable, oneLine, printJson, Progress } from './output.js';

afterEach(() => vi.useRealTimers());

it('fits a table to the terminal, and keeps control codes out of it', () => {
  const rows = [
    ['title', 'price'],
    ['A title that is far too long', 5],
    ['\x1b[2JMug\n', 12.5],
  ];
  expect(formatTable(rows, { write() {}, columns: 24 })).toEqual([
    '  title            price',
    '  A title that i…      5',
    '  [2JMug            12.5',
  ]);
});

it('keeps a title from reversing a line, and escapes the control codes that JSON allows', () => {
  expect(oneLine('Mug\u202e 5.00')).toBe('Mug 5.00');
  let written = '';
  printJson({ write: (text) => (written += text) }, '\x9b2JMug');
  expect(written).toBe('"\\u009b2JMug"\n');
});

it.each([
  [true, '\r\x1b[KReading\r\x1b[KIndexing\r\x1b[K'],
  [false, 'Reading\nIndexing\n'],
])('shows progress only for long work (terminal: %s)', (isTTY, expected) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  let written = '';
  const progress = new Progress({ write: (text) => (written += text), isTTY });
  progress.update('Too soon');
  progress.announce('Too soon');
  vi.advanceTimersByTime(5000);
  progress.update('Reading');
  progress.announce('Indexing');
  progress.clear();
  expect(written).toBe(expected);
});
