import type { CheckedQuery } from '../../wire/read-query.js';
import type { CheckedStrategy, Decay, Modifier } from '../../wire/read-ranking.js';
import type { ItemJson } from '../../wire/types.js';
import type { Docs } from '../arrays.js';
import { applyFilters } from '../filters/apply-filter.js';
import { distanceKmFrom } from '../geo.js';
import type { IndexView } from '../index-view.js';
import { compileNumberScript, isAlongside, numbersByObject, perValue } from './item-values.js';
import { REDUCERS } from './reduce.js';

const MODIFIERS: Record<Modifier, (value: number) => number> = {
  none: (value) => value,
  sqrt: Math.sqrt,
  log: Math.log10,
  ln: Math.log,
  square: (value) => value * value,
};

/** The logarithm of 0, say, scores nothing rather than spoiling the order. */
const finite = (value: number) => (Number.isFinite(value) ? value : 0);

function decayAt(distance: number, { curve, scale, offset, decay }: Decay): number {
  const steps = Math.max(0, distance - offset) / scale;
  if (curve === 'linear') return Math.max(0, 1 - (1 - decay) * steps);
  return decay ** (curve === 'gauss' ? steps * steps : steps);
}

/** What a strategy yields for an item before its weight (undefined for nothing), and the filters left to apply. */
type Compiled = Pick<CheckedStrategy, 'filters'> & { valueOf: (doc: number) => number | undefined };

function compileOnField(
  index: IndexView,
  strategy: CheckedStrategy & { type: 'field_value' | 'decay' },
): Compiled {
  const field = index.fields.get(strategy.field);
  const objectFilters = strategy.filters.filter((filter) => isAlongside(index, filter, field));
  const evaluate = (numbers: number[]) => {
    if (strategy.type === 'field_value') {
      return finite(MODIFIERS[strategy.modifier](strategy.factor * (numbers[0] ?? strategy.missing)));
    }
    const distances = numbers.map((number) => Math.abs(number - strategy.origin));
    return distances.length > 0 ? decayAt(REDUCERS.min(distances), strategy) : 1;
  };
  return {
    filters: strategy.filters.filter((filter) => !isAlongside(index, filter, field)),
    valueOf: perValue(field, (entry) => {
      const values = numbersByObject(field, entry, strategy.field, objectFilters).map(evaluate);
      return values.length > 0 ? REDUCERS[strategy.mode](values) : undefined;
    }),
  };
}

function compile(index: IndexView, strategy: CheckedStrategy, scores: Float64Array): Compiled {
  const { filters } = strategy;
  switch (strategy.type) {
    case 'default':
      return { filters, valueOf: () => undefined };
    case 'weight':
      return { filters, valueOf: () => 1 };
    case 'custom_function': {
      const script = compileNumberScript(index, strategy.script, (doc) => scores[doc]!);
      return { filters, valueOf: (doc) => finite(script(doc)) };
    }
    case 'geo_decay': {
      const { latitudes, longitudes } = index.store;
      const distanceKm = distanceKmFrom(strategy.origin);
      const valueOf = (doc: number) => {
        const distance = distanceKm(latitudes[doc] ?? NaN, longitudes[doc] ?? NaN);
        return Number.isNaN(distance) ? 1 : decayAt(distance, strategy);
      };
      return { filters, valueOf };
    }
    default:
      return compileOnField(index, strategy);
  }
}

const addsHits = (strategy: CheckedStrategy) => strategy.type === 'weight' && !strategy.matchMainQuery;

/** Combines what the strategies yield for some items into their scores. */
export function applyStrategies(
  index: IndexView,
  query: CheckedQuery,
  docs: Docs,
  scores: Float64Array,
): void {
  const strategies = query.strategies.filter((strategy) => !addsHits(strategy));
  if (strategies.length === 0) return;
  const { scoreMode } = query;
  const merge = {
    sum: (a: number, b: number) => a + b,
    avg: (a: number, b: number) => a + b,
    multiply: (a: number, b: number) => a * b,
    min: Math.min,
    max: Math.max,
  }[scoreMode];
  const yields = new Float64Array(index.store.docCount);
  const counts = new Uint16Array(index.store.docCount);
  for (const strategy of strategies) {
    const compiled = compile(index, strategy, scores);
    for (const doc of applyFilters(index, compiled.filters, docs)) {
      const value = compiled.valueOf(doc);
      if (value === undefined) continue;
      yields[doc] =
        counts[doc]!++ === 0 ? value * strategy.weight : merge(yields[doc]!, value * strategy.weight);
    }
  }
  for (const doc of docs) {
    if (counts[doc] === 0) continue;
    const score =
      scoreMode === 'avg'
        ? (scores[doc]! + yields[doc]! / counts[doc]!) / 2
        : merge(scores[doc]!, yields[doc]!);
    scores[doc] = finite(score);
  }
}

/** The items that weights make hits whatever the text and filters, each with the sum of those weights. */
export function addedWeights(index: IndexView, query: CheckedQuery, universe: Docs): Map<number, number> {
  const weights = new Map<number, number>();
  for (const { filters, weight } of query.strategies.filter(addsHits)) {
    for (const doc of applyFilters(index, filters, universe))
      weights.set(doc, (weights.get(doc) ?? 0) + weight);
  }
  return weights;
}

/** What campaigns added to the scores of some hits. */
export function boostsOf(index: IndexView, query: CheckedQuery, page: readonly number[]) {
  const boosts = new Map<number, NonNullable<ItemJson['boosts']>>();
  for (const { campaign, filters, weight } of query.strategies) {
    if (campaign === undefined) continue;
    for (const doc of applyFilters(index, filters, Uint32Array.from(page).sort()))
      boosts.set(doc, [...(boosts.get(doc) ?? []), { campaign, factor: weight }]);
  }
  return boosts;
}
