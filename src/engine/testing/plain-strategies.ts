// Score strategies other than scripts, over numeric fields.
import type { JsonObject } from '../../wire/json.js';
import type { FilterJson, ItemJson, ScoreStrategiesJson, ScoreStrategyJson } from '../../wire/types.js';
import { passesAll } from './plain-filters.js';
import { descend, numbersAt, resolve } from './plain-values.js';

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b);
const MODES: Record<string, (numbers: number[]) => number> = {
  sum,
  multiply: (numbers) => numbers.reduce((a, b) => a * b),
  avg: (numbers) => sum(numbers) / numbers.length,
  max: (numbers) => Math.max(...numbers),
  min: (numbers) => Math.min(...numbers),
};
const MODIFIERS: Record<string, (value: number) => number> = {
  none: (value) => value,
  sqrt: Math.sqrt,
  log: Math.log10,
  ln: Math.log,
  square: (value) => value ** 2,
};
const CURVES: Record<string, (decay: number, distance: number) => number> = {
  gauss: (decay, distance) => decay ** (distance ** 2),
  exp: (decay, distance) => decay ** distance,
  linear: (decay, distance) => Math.max(0, 1 - (1 - decay) * distance),
};

const filtersOf = ({ filter, filters = [] }: ScoreStrategyJson): FilterJson[] =>
  filter ? [filter] : filters;
const addsHits = ({ configuration }: ScoreStrategyJson) => configuration?.match_main_query === false;

function valueOf(item: ItemJson, { type, configuration = {} }: ScoreStrategyJson): number {
  if (type === 'weight') return 1;
  const setting = (key: string) => Number(configuration[key]);
  const [value] = numbersAt(item, String(configuration.field));
  if (type === 'field_value') {
    return MODIFIERS[String(configuration.modifier)](setting('factor') * (value ?? setting('missing')));
  }
  if (value === undefined) return 1;
  const distance = Math.max(0, Math.abs(value - setting('origin')) - setting('offset')) / setting('scale');
  return CURVES[String(configuration.type)](setting('decay'), distance);
}

/** The item itself, or when the field lies in a list of objects, one item for each object. */
function subjectsOf(item: ItemJson, { configuration }: ScoreStrategyJson): ItemJson[] {
  const [, list, inner] = resolve(String(configuration?.field)).split('.');
  const objects = inner ? descend(item.indexed_metadata, [list]) : [];
  if (objects.length === 0) return [item];
  return objects.map((object) => ({ ...item, indexed_metadata: { [list]: object as JsonObject } }));
}

function yieldOf(item: ItemJson, strategy: ScoreStrategyJson): number[] {
  const { type, weight = 1, score_mode = 'avg' } = strategy;
  const passing = subjectsOf(item, strategy).filter((subject) => passesAll(subject, filtersOf(strategy)));
  if (type === 'default' || passing.length === 0) return [];
  return [weight * MODES[score_mode](passing.map((subject) => valueOf(subject, strategy)))];
}

/** An item's final score, or undefined when it is no hit. `textScore` is undefined when the query misses it. */
export function finalScore(item: ItemJson, textScore: number | undefined, strategies: ScoreStrategiesJson) {
  const { score_mode = 'sum', score_strategies = [] } = strategies;
  const combine = MODES[score_mode];
  const added = score_strategies.filter(addsHits).flatMap((strategy) => yieldOf(item, strategy));
  if (textScore === undefined) return added.length > 0 ? sum(added) : undefined;
  const yields = score_strategies.flatMap((strategy) => (addsHits(strategy) ? [] : yieldOf(item, strategy)));
  return sum([yields.length > 0 ? combine([combine(yields), textScore]) : textScore, ...added]);
}
