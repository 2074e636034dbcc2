import { InvalidTokenError } from '../../wire/errors.js';
import { readRequestLimit } from '../../wire/token.js';

/** How much of an ISO time names the window of each unit. */
const WINDOW_LENGTHS: Record<string, number> = { '': 0, y: 4, m: 7, d: 10, h: 13, i: 16, s: 19 };

/** Requests per token in fixed UTC calendar windows, in this process. */
export class RequestCounts {
  readonly #counts = new Map<string, { window: string; count: number }>();

  /** Counts a request, unless a rule refuses it. */
  add(tokenKey: string, rules: readonly string[]): void {
    const now = new Date().toISOString();
    const raised = rules.map((rule) => {
      const { most, unit } = readRequestLimit(rule, 'requests_limit');
      const key = `${unit} ${tokenKey}`;
      const window = now.slice(0, WINDOW_LENGTHS[unit]);
      const known = this.#counts.get(key);
      const count = known?.window === window ? known.count + 1 : 1;
      if (count > most) throw new InvalidTokenError(`This token has reached its limit of ${rule} requests.`);
      return [key, { window, count }] as const;
    });
    for (const [key, entry] of raised) this.#counts.set(key, entry);
  }
}
