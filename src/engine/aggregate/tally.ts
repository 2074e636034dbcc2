import type { CheckedAggregation } from '../../wire/read-aggregation.js';
import type { IndexView } from '../index-view.js';
import type { Counted } from './counting.js';
import type { Tally } from './finish.js';
import { extra } from '../extras/extras.js';
import { tallyMinMax, tallyRanges, totalsOf } from './numbers.js';
import { tallyValues } from './values.js';

export function tally(index: IndexView, aggregation: CheckedAggregation, counted: Counted): Tally {
  if (aggregation.kind === 'grid') return extra('geo').tallyGrid(aggregation.grid, index, counted);
  const field = index.fields.get(aggregation.field);
  switch (aggregation.kind) {
    case 'values':
      return tallyValues(aggregation, field, counted);
    case 'ranges':
      return tallyRanges(aggregation, aggregation.field, field, counted);
    case 'minMax': {
      const found = tallyMinMax(aggregation.bars, aggregation.field, field, counted);
      if (aggregation.hasTotals) Object.assign(found.metadata!, totalsOf(aggregation.field, field, counted));
      return found;
    }
  }
}
