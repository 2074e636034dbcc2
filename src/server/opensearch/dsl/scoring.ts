import type { CheckedQuery } from '../../../wire/read-query.js';
import type { CheckedStrategy } from '../../../wire/read-ranking.js';
import type { Dsl } from '../cluster.js';
import { noneOf } from './compose.js';
import { toFilters } from './filters.js';
import { chooseObjects, OBJECT_FUNCTIONS, toPainless } from './painless.js';

/** OpenSearch has no negative scores. */
const WEIGHED = 'return Double.isFinite(value) ? Math.max(0, value * params.weight) : 0;';
/** What leaves the text's score as it is. */
const NEUTRAL = 'return params.neutral == null ? _score : params.neutral;';

const DECAY_FUNCTION = `
  double decayAt(double distance, Map params) {
    double steps = Math.max(0, distance - params.offset) / params.scale;
    if (params.curve == 'linear') return Math.max(0, 1 - (1 - params.decay) * steps);
    return Math.pow(params.decay, params.curve == 'gauss' ? steps * steps : steps);
  }`;

const ON_FIELD = `${OBJECT_FUNCTIONS} ${DECAY_FUNCTION}
  List values = [];
  for (List numbers : groupsOf(doc, params)) {
    double one = 1;
    if (params.type == 'field_value') {
      one = (double) params.factor * (numbers.isEmpty() ? params.missing : numbers[0]);
      if (params.modifier == 'sqrt') one = Math.sqrt(one);
      if (params.modifier == 'log') one = Math.log10(one);
      if (params.modifier == 'ln') one = Math.log(one);
      if (params.modifier == 'square') one *= one;
    } else if (!numbers.isEmpty()) {
      double nearest = Double.MAX_VALUE;
      for (double number : numbers) nearest = Math.min(nearest, Math.abs(number - params.origin));
      one = decayAt(nearest, params);
    }
    values.add(Double.isFinite(one) ? one : 0.0);
  }
  if (values.isEmpty()) ${NEUTRAL}
  double value = reduce(values, params.mode);
  ${WEIGHED}`;

const ON_DISTANCE = `${DECAY_FUNCTION}
  double value = doc['point'].size() == 0 ? 1
    : decayAt(doc['point'].arcDistance(params.origin.lat, params.origin.lon) / 1000, params);
  ${WEIGHED}`;

const CONSTANT = `double value = 1; ${WEIGHED}`;

export const addsHits = (strategy: CheckedStrategy): boolean =>
  strategy.type === 'weight' && !strategy.matchMainQuery;

/** A query scored by its strategies, but for those that add hits. */
export function withStrategies(text: Dsl, query: CheckedQuery, objectFields: readonly string[]): Dsl {
  const { scoreMode } = query;
  const neutral = scoreMode === 'sum' ? 0 : scoreMode === 'multiply' ? 1 : null;
  const scripted = (filter: Dsl, source: string, params: object) => ({
    filter,
    script_score: { script: { source, params } },
  });
  const functions = query.strategies.flatMap((strategy) => {
    const { filters, campaign, ...params } = strategy;
    const filter = toFilters(filters);
    switch (strategy.type) {
      case 'default':
        return [];
      case 'weight':
        if (addsHits(strategy)) return [];
        // Lifting the others gives the order that lowering these would.
        if (strategy.weight < 0 && scoreMode === 'sum')
          return scripted(noneOf([filter]), CONSTANT, { weight: -strategy.weight });
        return scripted(filter, CONSTANT, params);
      case 'geo_decay':
        return scripted(filter, ON_DISTANCE, params);
      case 'custom_function': {
        const { source, given } = toPainless(strategy.script);
        return scripted(filter, source + WEIGHED, { given, weight: strategy.weight });
      }
      default: {
        const chosen = chooseObjects(strategy.field, filters, objectFields);
        return scripted(toFilters(chosen.itemFilters), ON_FIELD, { ...params, ...chosen.params, neutral });
      }
    }
  });
  if (functions.length === 0) return text;
  // Where no function applies, OpenSearch would use 1.
  functions.push(scripted(noneOf(functions.map(({ filter }) => filter)), NEUTRAL, { neutral }));
  return { function_score: { query: text, functions, score_mode: scoreMode, boost_mode: scoreMode } };
}
