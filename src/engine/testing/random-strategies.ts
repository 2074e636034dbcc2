import fc from 'fast-check';
import { listOf, objectOf, oneOf, SHOPS, TAGS } from './random-items.js';

const just = fc.constant;
const weight = oneOf([0.5, 1, 3]);
const mode = oneOf(['sum', 'multiply', 'avg', 'max', 'min']);
const filterOn = (field: string, values: unknown[]) =>
  objectOf({ field: just(field), values: listOf(oneOf(values)) }, { application_type: oneOf([4, 16]) });
const itemFilter = fc.oneof(filterOn('color', TAGS), filterOn('tags', TAGS));

/** Only positive values get a root or a logarithm. */
function functionsOf(field: string, filter: fc.Arbitrary<unknown>) {
  const positive = field === 'stock' ? ['sqrt', 'log', 'ln'] : [];
  const fieldValue = objectOf({
    field: just(field),
    factor: oneOf([1, 2.5]),
    missing: oneOf([1, 4]),
    modifier: oneOf(['none', 'square', ...positive]),
  });
  const decay = objectOf({
    type: oneOf(['gauss', 'exp', 'linear']),
    field: just(field),
    origin: oneOf([0, '10']),
    scale: oneOf([5, '100']),
    offset: oneOf([0, 2]),
    decay: oneOf([0.2, 0.5]),
  });
  return Object.entries({ field_value: fieldValue, decay }).map(([type, configuration]) =>
    objectOf({ type: just(type), configuration, weight }, { filter, score_mode: mode }),
  );
}

const weighting = {
  type: just('weight'),
  weight,
  configuration: objectOf({ match_main_query: fc.boolean() }),
};

export const strategies = objectOf({
  score_mode: mode,
  score_strategies: listOf(
    fc.oneof(
      just({ type: 'default' }),
      objectOf(weighting, { filter: itemFilter }, 4),
      objectOf({ ...weighting, filters: listOf(itemFilter, 2) }),
      ...functionsOf('stock', itemFilter),
      ...functionsOf('offers.price', filterOn('offers.shop', SHOPS)),
    ),
  ),
});
