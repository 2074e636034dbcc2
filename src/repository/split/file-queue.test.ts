import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FileQueue } from './file-queue.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Files named `c…` are columns: they take the lane for counts, and are worth finishing. */
function openQueue() {
  const loads: { name: string; signal: AbortSignal; resolve(): void; reject(error: Error): void }[] = [];
  const load = (name, signal) =>
    new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      loads.push({ name, signal, resolve, reject });
    });
  const isColumn = (name) => name.startsWith('c');
  const queue = new FileQueue(load, isColumn, { hits: 2, counts: 1 });
  function want(names: string, laneOf = (name) => (isColumn(name) ? 'counts' : 'hits')) {
    const query = new AbortController();
    queue.fetch(names.split(' '), laneOf as never, query.signal).catch(() => {});
    return query;
  }
  async function started() {
    await vi.runAllTimersAsync();
    return loads.map(({ name, signal }) => (signal.aborted ? `(${name})` : name)).join(' ');
  }
  return { loads, want, started };
}

test('hits do not wait behind counts, even for a column', async () => {
  const { want, started, loads } = openQueue();
  want('c1 c2 c3');
  want('a c3', () => 'hits');
  expect(await started()).toBe('c1 a c3');
  loads[0]!.resolve();
  expect(await started()).toBe('c1 a c3 c2');
});

test('a superseded query starts no more files, and keeps only those that others want', async () => {
  const { want, started } = openQueue();
  want('a b d c1 c2').abort();
  await vi.advanceTimersByTimeAsync(1);
  want('b e');
  expect(await started()).toBe('(a) b c1 e');
});

test('a retry asks afresh for the files that were on their way when one failed', async () => {
  const { want, started, loads } = openQueue();
  want('a b d');
  loads[0]!.reject(new Error('Stalled.'));
  expect(await started()).toBe('a (b)');
  want('a b');
  expect(await started()).toBe('a (b) a b');
});
