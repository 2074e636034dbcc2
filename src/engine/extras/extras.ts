// The parts of the engine that most searches never run. The script tag uses `extras.on-demand.ts` in place of this.
import * as geo from './geo.js';
import * as scripts from './scripts.js';
import * as terms from './terms.js';

const EXTRAS = { geo, scripts, terms };

export type Extras = typeof EXTRAS;

export const extra = <Name extends keyof Extras>(name: Name): Extras[Name] => EXTRAS[name];

/** Wraps work that may call `extra`. The work must change nothing before it does, since it may be run again. */
export const withExtras = <Result>(work: () => Promise<Result>): Promise<Result> => work();

/** Loads every part now, for use with no network. */
export const loadExtras = (): Promise<unknown> => Promise.resolve();
