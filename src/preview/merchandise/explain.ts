import { parseHighlight } from '../../wire/escape.js';
import { getOwn } from '../../wire/json.js';
import type { Profile } from '../../wire/profile.js';
import type { ItemJson } from '../../wire/types.js';
import type { Answer } from '../../state/answer.js';
import { textsOf } from '../../state/hit.js';
import { DISTANCE_SORT } from '../../state/search-state.js';
import { parseSort } from '../../state/values.js';

export interface Explanation {
  position: number;
  score: number;
  /** The score less the campaigns' boosts. With no text, it is the same for every item. */
  textScore: number;
  matches: { field: string; weight: number; words: string[] }[];
  boosts: NonNullable<ItemJson['boosts']>;
  /** What places it, where its score alone does not. */
  placing?: string;
}

/** The first field that tells two items of equal score apart. */
function explainTie(item: ItemJson, other: ItemJson, { ranking }: Profile): string {
  for (const { field, order } of ranking) {
    const [own, others] = [item, other].map((one) => valueOf(one, field));
    if (own !== others)
      return `${order === 'desc' ? 'higher' : 'lower'} ${field} first (${own} to ${others})`;
  }
  return 'catalog order';
}

const valueOf = (item: ItemJson, field: string) =>
  textsOf(getOwn(item.indexed_metadata, field)).join(', ') || 'none';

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

/** Why an answer's item at an index ranks where it does. */
export function explain(answer: Answer, at: number, profile: Profile): Explanation | undefined {
  if (!answer.items[at]) return undefined;
  const { score = 0, boosts = [], highlights = {} } = answer.items[at];
  const matches = Object.entries(highlights).map(([field, html]) => ({
    field,
    weight: getOwn(profile.searchable, field) ?? 1,
    words: [...new Set(parseHighlight(html).flatMap(({ text, isMatch }) => (isMatch ? text : [])))],
  }));
  return {
    position: answer.offset + at + 1,
    score,
    textScore: boosts.reduce((rest, { factor }) => rest - factor, score),
    matches: matches.sort((a, b) => b.weight - a.weight),
    boosts,
    placing: explainPlace(answer, at, profile),
  };
}
