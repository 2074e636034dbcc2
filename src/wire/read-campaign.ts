import { InvalidFormatError } from './errors.js';
import { compact, isObject } from './json.js';
import { readFilter, type CheckedFilter } from './read-filter.js';
import type { CheckedStrategy } from './read-ranking.js';
import { flag, keysOf, list, number, oneOf, refuse, scalarText, text, type Reader } from './readers.js';
import type { BannerJson, CampaignJson, CriterionJson } from './types.js';

export interface CheckedCriterion {
  type: NonNullable<CriterionJson['type']>;
  /** Lower-cased alternatives. With none, any text will do. */
  texts: string[];
  filters: CheckedFilter[];
}

export interface CheckedCampaign {
  id: string;
  json: CampaignJson;
  /** Epoch milliseconds. */
  from: number;
  to: number;
  indexId?: string;
  needsAll: boolean;
  criteria: CheckedCriterion[];
  boosts: CheckedStrategy[];
  minScore?: number;
  disablesProgressive?: boolean;
  banner?: BannerJson;
}

export const normalizeCriterionText = (typed: string) => typed.normalize().trim().toLowerCase();

const readId: Reader<string> = (value, key) => {
  const id = isObject(value) ? keysOf(value, key)('id', scalarText) : scalarText(value, key);
  return id || refuse(key, 'an id', value);
};

const readCriterion: Reader<CheckedCriterion> = (value, key) => {
  const read = keysOf(value, key);
  return {
    type: read('type', oneOf('exact', 'similar', 'includes_exact', 'includes_similar'), 'exact'),
    texts: read('text', scalarText, '').split(',').map(normalizeCriterionText).filter(Boolean),
    filters: read('filters', list(readFilter), []),
  };
};

const readBoost: Reader<CheckedStrategy> = (value, key) => {
  const read = keysOf(value, key);
  const filter = read('filter', readFilter, undefined);
  const filters = [...(filter ? [filter] : []), ...read('filters', list(readFilter), [])];
  if (filters.length === 0) throw new InvalidFormatError(`${key} needs a filter or filters.`);
  const matchMainQuery = read('matching_main_query', flag, true);
  return { type: 'weight', weight: read('factor', number, 1), mode: 'avg', matchMainQuery, filters };
};

const readBanner: Reader<BannerJson> = (value, key) => {
  const read = keysOf(value, key);
  const [title, body, image, url] = ['title', 'text', 'image', 'url'].map(
    (name) => read(name, text, '') || undefined,
  );
  if (!title && !image) throw new InvalidFormatError(`${key} needs a title or an image.`);
  return compact({ title, text: body, image, url });
};

/** Checks a campaign's wire JSON. A fault is an InvalidFormatError that names its key. */
export function readCampaign(value: unknown, key = 'campaign'): CheckedCampaign {
  const read = keysOf(value, key);
  const id = read('uid', readId);
  const modifiers = read('modifiers', keysOf, undefined);
  const mode = read('match_criteria_mode', oneOf('must_all', 'match_all', 'at_least_one'), 'must_all');
  return {
    id,
    from: read('from', number, -Infinity) * 1000,
    to: read('to', number, Infinity) * 1000,
    indexId: read('index_uuid', readId, undefined),
    needsAll: mode !== 'at_least_one',
    criteria: read('match_criteria', list(readCriterion), []),
    boosts: read('boosting_filters', list(readBoost), []).map((boost) => ({ ...boost, campaign: id })),
    banner: read('banner', readBanner, undefined),
    minScore: modifiers?.('min_score', number, undefined),
    disablesProgressive: modifiers?.('disable_progressive_exact_matching_metadata', flag, undefined),
    json: { ...(JSON.parse(JSON.stringify(value)) as CampaignJson), uid: { id } },
  };
}
