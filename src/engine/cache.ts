const RARELY = 3;

/** Remembers computed values by key, forgetting the least recently used beyond its capacity. */
export class Cache {
  readonly #values = new Map<string, unknown>();

  constructor(private readonly capacity: number) {}

  /** A key must always be used for the same type of value. */
  get<T>(key: string, compute: () => T): T {
    const value = this.#values.has(key) ? (this.#values.get(key) as T) : compute();
    this.#values.delete(key);
    this.#values.set(key, value);
    if (this.#values.size > this.capacity) this.#values.delete(this.#values.keys().next().value!);
    return value;
  }

  /** For a table that costs several queries' worth: undefined until it has been wanted a few times. */
  getIfOftenWanted<T>(key: string, compute: () => T): T | undefined {
    const demand = this.get(`demand ${key}`, () => ({ count: 0 }));
    return ++demand.count > RARELY ? this.get(key, compute) : undefined;
  }

  clear(): void {
    this.#values.clear();
  }
}
