import { setImmediate } from 'node:timers/promises';

/** Runs jobs that share a key one after another. */
export class Turns {
  readonly #tails = new Map<string, Promise<unknown>>();

  get isIdle(): boolean {
    return this.#tails.size === 0;
  }

  async whenIdle(): Promise<void> {
    while (!this.isIdle) await Promise.all(this.#tails.values());
  }

  take<T>(keys: readonly string[], job: () => T | Promise<T>): Promise<T> {
    const done = Promise.all(keys.flatMap((key) => this.#tails.get(key) ?? [])).then(job);
    const release = () => {
      for (const key of keys) if (this.#tails.get(key) === tail) this.#tails.delete(key);
    };
    const tail = done.then(release, release);
    for (const key of keys) this.#tails.set(key, tail);
    return done;
  }
}

const SLICE_MS = 8;

/** Goes through some steps, and lets other requests in every few milliseconds. */
export async function inSlices<T>(steps: Iterable<T>, run?: (step: T) => void): Promise<void> {
  let start = performance.now();
  for (const step of steps) {
    run?.(step);
    if (performance.now() - start < SLICE_MS) continue;
    await setImmediate();
    start = performance.now();
  }
}

export async function mapInSlices<T, U>(values: Iterable<T>, convert: (value: T, at: number) => U) {
  const converted: U[] = [];
  await inSlices(values, (value) => converted.push(convert(value, converted.length)));
  return converted;
}
