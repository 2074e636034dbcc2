// Why a hit ranks where it does, in a shop owner's words, for the command line and the Merchandise tab.
import { getOwn } from '../wire/json.js';
import type { ExplanationJson } from '../wire/plan-types.js';
import type { Profile } from '../wire/profile.js';
import type { ItemJson } from '../wire/types.js';
import type { Answer } from './answer.js';
import { formatGrade, quote, TERM_KINDS } from './explain-plan.js';
import { textsOf } from './hit.js';
import { DISTANCE_SORT } from './search-state.js';
import { parseSort } from './values.js';

export interface HitExplanation extends ExplanationJson {
  /** From 1, across pages. A close match has none. */
  position?: number;
  score: number;
  /** The score less the campaigns' boosts. With no text, it is the same for every item. */
  textScore: number;
  boosts: NonNullable<ItemJson['boosts']>;
  /** What places it, where its score alone does not. */
  placing?: string;
}

const SIGNALS: Record<ExplanationJson['signals'][number], string> = {
  'names-thing': 'The title is about the thing searched for',
  'mentions-thing': 'The title only mentions the thing, as an accessory’s does',
  'side-by-side': 'The words stand side by side',
};

/** What is left of a score when its boosts are taken away again. */
const ROUNDING_ERROR = 1e-9;

export const formatScore = (score: number) =>
  (Math.abs(score) < ROUNDING_ERROR ? 0 : score).toFixed(2).replace('-', '−');

export const signed = (value: number) =>
  value.toLocaleString('en', { signDisplay: 'always', maximumFractionDigits: 2 }).replace('-', '−');

const valueOf = (item: ItemJson, field: string) =>
  textsOf(getOwn(item.indexed_metadata, field)).join(', ') || 'none';

/** The first field that tells two items of equal score apart. */
function explainTie(item: ItemJson, other: ItemJson, { ranking }: Profile): string {
  for (const { field, order } of ranking) {
    const [own, others] = [item, other].map((one) => valueOf(one, field));
    if (own !== others)
      return `${order === 'desc' ? 'higher' : 'lower'} ${field} first (${own} to ${others})`;
  }
  return 'catalog order';
}

function explainPlace({ items, offset, state }: Answer, at: number, profile: Profile): string | undefined {
  const item = items[at]!;
  if (item.is_promoted) return 'Promoted to the top, whatever its score.';
  if (state.sort === DISTANCE_SORT && item.distance !== undefined) return 'Sorted by distance.';
  const sort = parseSort(profile, state.sort);
  if (sort) return `Sorted by ${sort.field} (${valueOf(item, sort.field)}). The score only breaks ties.`;
  const tied = [at - 1, at + 1].find(
    (other) => items[other]?.score === item.score && !items[other]?.is_promoted,
  );
  if (tied === undefined) return undefined;
  return `Ties with no. ${offset + tied + 1}: ${explainTie(item, items[tied]!, profile)}.`;
}

/** Why one of an answer's `items` or `closeMatches` ranks where it does. The answer must have asked to `explain`. */
export function explainHit(answer: Answer, item: ItemJson, profile: Profile): HitExplanation {
  const { score = 0, boosts = [], explanation } = item;
  const at = answer.items.indexOf(item);
  // That it lacks a word which nobody needs explains nothing.
  const isNeeded = (number: number) => {
    const word = answer.plan?.words[number];
    return !word?.dropped && word?.role !== 'optional';
  };
  return {
    position: at < 0 ? undefined : answer.offset + at + 1,
    score,
    textScore: boosts.reduce((rest, { factor }) => rest - factor, score),
    words: explanation?.words.filter(({ field }, number) => field ?? isNeeded(number)) ?? [],
    signals: explanation?.signals ?? [],
    boosts,
    placing: at < 0 ? undefined : explainPlace(answer, at, profile),
  };
}

function describeMatch(word: ExplanationJson['words'][number], profile: Profile): string {
  const { text, field, written = text, kind = 'word', grade = 1 } = word;
  if (!field) return `${quote(text)} is missing`;
  const name = field.replace(/^searchable_metadata\./, '');
  const place = `in ${name} (weight ${getOwn(profile.searchable, name) ?? 1})`;
  if (kind === 'word') return `${quote(text)} is ${place}`;
  return `${quote(text)} is ${place} as ${quote(written)}: ${TERM_KINDS[kind]}, ${formatGrade(grade)}`;
}

/** What the text score is made of: a line for each word, then one for each signal. */
export function describeTextScore({ words, signals, textScore }: HitExplanation, profile: Profile): string[] {
  if (words.length > 0 && !words.some(({ field }) => field))
    return [textScore > ROUNDING_ERROR ? 'A whole value matches, such as its SKU' : 'No word matches'];
  return [...words.map((word) => describeMatch(word, profile)), ...signals.map((signal) => SIGNALS[signal])];
}
