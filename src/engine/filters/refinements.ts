import { FILTER_AT_LEAST_ONE } from '../../wire/filter-types.js';
import type { CheckedAggregation } from '../../wire/read-aggregation.js';
import type { CheckedFilter } from '../../wire/read-filter.js';
import type { Named } from '../../wire/read-query.js';
import type { Docs } from '../arrays.js';
import type { IndexView } from '../index-view.js';
import { compileFilter, type Sieve } from './apply-filter.js';
import { hasEffect } from './value-filter.js';

const COST = { field: 0, range: 1, geo: 2, any: 2 };

export function ignores(aggregation: Named<CheckedAggregation>, filter: Named<CheckedFilter>): boolean {
  if (aggregation.kind === 'minMax' && filter.field === aggregation.field) return true;
  return aggregation.applicationType === FILTER_AT_LEAST_ONE && filter.name === aggregation.name;
}

/**
 * A query's regular filters over its text matches. The hits and each aggregation's items are chains of
 * the same filters in the same order, so they share every step up to the first filter that one ignores.
 */
export class Refinements {
  readonly #steps: { filter: Named<CheckedFilter>; sieve: Sieve }[];
  readonly #chains = new Map<string, Docs>();

  constructor(
    index: IndexView,
    filters: readonly Named<CheckedFilter>[],
    aggregations: readonly Named<CheckedAggregation>[],
    private readonly matches: Docs,
  ) {
    const order = (filter: Named<CheckedFilter>) =>
      COST[filter.kind] + (aggregations.some((aggregation) => ignores(aggregation, filter)) ? 3 : 0);
    this.#steps = filters
      .filter(hasEffect)
      .sort((a, b) => order(a) - order(b))
      .map((filter) => ({ filter, sieve: compileFilter(index, filter) }));
  }

  hits(): Docs {
    return this.#run(() => true);
  }

  countedBy(aggregation: Named<CheckedAggregation>): Docs {
    return this.#run((filter) => !ignores(aggregation, filter));
  }

  #run(applies: (filter: Named<CheckedFilter>) => boolean): Docs {
    let docs = this.matches;
    let chain = '';
    this.#steps.forEach(({ filter, sieve }, step) => {
      if (!applies(filter)) return;
      chain += `${step} `;
      docs = this.#chains.get(chain) ?? sieve(docs);
      this.#chains.set(chain, docs);
    });
    return docs;
  }
}
