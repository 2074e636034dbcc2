import { Filter, resolveFilter } from './filter.js';
import { getOwn, type Json, type JsonObject } from '../wire/json.js';
import type { CoordinateJson, ScoreMode, ScoreStrategiesJson, ScoreStrategyJson } from '../wire/types.js';

type StrategyType = NonNullable<ScoreStrategyJson['type']>;
type Modifier = 'none' | 'sqrt' | 'log' | 'ln' | 'square';
type Curve = 'linear' | 'exp' | 'gauss';
type ScoreModeName = ScoreMode | Uppercase<ScoreMode> | `SCORE_MODE_${Uppercase<ScoreMode>}`;

/** Turns a constant's name, such as `MODIFIER_LN`, into its value. */
const valueOf = <T extends string>(name: string) =>
  name.replace(/^(SCORE_MODE|MODIFIER|DECAY)_/, '').toLowerCase() as T;

/** One way to change the scores of the items that pass its filters. */
export class ScoreStrategy {
  static readonly MODIFIER_NONE = 'none';
  static readonly MODIFIER_SQRT = 'sqrt';
  static readonly MODIFIER_LOG = 'log';
  static readonly MODIFIER_LN = 'ln';
  static readonly MODIFIER_SQUARE = 'square';
  static readonly DECAY_LINEAR = 'linear';
  static readonly DECAY_EXP = 'exp';
  static readonly DECAY_GAUSS = 'gauss';
  static readonly SCORE_MODE_SUM = 'sum';
  static readonly SCORE_MODE_AVG = 'avg';
  static readonly SCORE_MODE_MAX = 'max';
  static readonly SCORE_MODE_MIN = 'min';

  private constructor(private readonly json: Required<ScoreStrategyJson>) {}

  static createDefault(this: void): ScoreStrategy {
    return create('default', {});
  }

  static createFieldBoosting(
    this: void,
    field: string,
    factor = 1,
    missing = 1,
    modifier: Modifier | `MODIFIER_${Uppercase<Modifier>}` = 'none',
    weight?: number,
    filter?: Filter | null,
    scoreMode?: ScoreModeName,
  ): ScoreStrategy {
    return create(
      'field_value',
      { field, factor, missing, modifier: valueOf(modifier) },
      weight,
      filter,
      scoreMode,
    );
  }

  static createRelevanceBoosting(this: void): ScoreStrategy {
    return ScoreStrategy.createFieldBoosting('relevance');
  }

  static createCustomFunction(
    this: void,
    script: string,
    weight?: number,
    filter?: Filter | null,
    scoreMode?: ScoreModeName,
  ): ScoreStrategy {
    return create('custom_function', { function: script }, weight, filter, scoreMode);
  }

  /** On dates, `scale` and `offset` are durations (`10d`); on `coordinate`, distances (`5km`). */
  static createDecayFunction(
    this: void,
    curve: Curve | `DECAY_${Uppercase<Curve>}`,
    field: string,
    origin: string | number | CoordinateJson,
    scale: string | number,
    offset: string | number,
    decay: number,
    weight?: number,
    filter?: Filter | null,
    scoreMode?: ScoreModeName,
  ): ScoreStrategy {
    const from = typeof origin === 'object' ? { ...origin } : origin;
    const configuration = { type: valueOf(curve), field, origin: from, scale, offset, decay };
    return create('decay', configuration, weight, filter, scoreMode);
  }

  /** With `matchMainQuery` false, items that pass the filter become hits whatever the text. */
  static createWeightFunction(
    this: void,
    weight = 1,
    filter?: Filter | null,
    matchMainQuery = true,
  ): ScoreStrategy {
    return create('weight', { match_main_query: matchMainQuery }, weight, filter);
  }

  static createWeightMultiFilterFunction(
    this: void,
    weight: number,
    filters: readonly Filter[],
    matchMainQuery = true,
  ): ScoreStrategy {
    const json = ScoreStrategy.createWeightFunction(weight, null, matchMainQuery).toArray();
    return ScoreStrategy.createFromArray({ ...json, filters: filters.map(resolveFilter) });
  }

  static createFromArray(this: void, json: ScoreStrategyJson): ScoreStrategy {
    return new ScoreStrategy({
      type: json.type ?? 'default',
      configuration: { ...json.configuration },
      weight: json.weight ?? 1,
      score_mode: json.score_mode ?? 'avg',
      filter: json.filter ?? null,
      filters: json.filters ?? [],
    });
  }

  getType(): StrategyType {
    return this.json.type;
  }

  getConfigurationValue(key: string): Json {
    return getOwn(this.json.configuration, key) ?? null;
  }

  getWeight(): number {
    return this.json.weight;
  }

  getScoreMode(): ScoreMode {
    return this.json.score_mode;
  }

  getFilter(): Filter | null {
    return this.json.filter && Filter.createFromArray(this.json.filter);
  }

  getFilters(): Filter[] {
    return this.json.filters.map(Filter.createFromArray);
  }

  toArray(): ScoreStrategyJson {
    const { filters, ...rest } = this.json;
    return filters.length > 0 ? { ...rest, filters } : rest;
  }
}

function create(
  type: StrategyType,
  configuration: JsonObject,
  weight = 1,
  filter: Filter | null = null,
  scoreMode: ScoreModeName = 'avg',
): ScoreStrategy {
  return ScoreStrategy.createFromArray({
    type,
    configuration,
    weight,
    score_mode: valueOf<ScoreMode>(scoreMode),
    filter: filter && resolveFilter(filter),
  });
}

/** Strategies, and the mode that combines them with each other and then with the text score. */
export class ScoreStrategies {
  static readonly SUM = 'sum';
  static readonly MULTIPLY = 'multiply';
  static readonly AVG = 'avg';
  static readonly MAX = 'max';
  static readonly MIN = 'min';

  private constructor(
    private readonly scoreMode: ScoreMode,
    private readonly strategies: ScoreStrategy[],
  ) {}

  static createEmpty(this: void, scoreMode: ScoreModeName = 'sum'): ScoreStrategies {
    return new ScoreStrategies(valueOf(scoreMode), []);
  }

  static createFromArray(this: void, json: ScoreStrategiesJson): ScoreStrategies {
    const strategies = (json.score_strategies ?? []).map(ScoreStrategy.createFromArray);
    return new ScoreStrategies(json.score_mode ?? 'sum', strategies);
  }

  addScoreStrategy(strategy: ScoreStrategy): this {
    this.strategies.push(strategy);
    return this;
  }

  getScoreStrategies(): ScoreStrategy[] {
    return this.strategies;
  }

  getScoreMode(): ScoreMode {
    return this.scoreMode;
  }

  toArray(): ScoreStrategiesJson {
    return {
      score_mode: this.scoreMode,
      score_strategies: this.strategies.map((strategy) => strategy.toArray()),
    };
  }
}
