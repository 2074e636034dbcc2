import type { QueryJson } from '../wire/types.js';
import type { Alternative } from './answer.js';
import { askAll, countOnly, totalOf, type Ask } from './ask.js';

/** Six words have 63 combinations; more would make an empty answer slow. */
const MAX_WORDS = 6;
const MAX_ALTERNATIVES = 5;

export const splitWords = (text = '') => text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word));

function combinations(list: number[], size: number): number[][] {
  if (size === 0) return [[]];
  return list.flatMap((first, index) =>
    combinations(list.slice(index + 1), size - 1).map((rest) => [first, ...rest]),
  );
}

function toParts(words: string[], kept: number[]): Alternative['parts'] {
  const parts: Alternative['parts'] = [];
  words.forEach((text, index) => {
    const isDropped = !kept.includes(index);
    const last = parts.at(-1);
    if (last?.isDropped === isDropped) last.text += ` ${text}`;
    else parts.push({ text, isDropped });
  });
  return parts;
}

/** The largest parts of a query's text that find something, those that keep most words first. */
export async function findAlternatives(ask: Ask, query: QueryJson): Promise<Alternative[]> {
  const words = splitWords(query.q);
  const textOf = (kept: number[]) => kept.map((index) => words[index]).join(' ');
  const alone = await askAll(
    ask,
    words.map((q) => countOnly({ ...query, q })),
  );
  const useful = words
    .flatMap((word, index) => (totalOf(alone[index]) > 0 && words.indexOf(word) === index ? index : []))
    .slice(0, MAX_WORDS);

  const found: { kept: number[]; alternative: Alternative }[] = [];
  for (
    let size = Math.min(useful.length, words.length - 1);
    size > 0 && found.length < MAX_ALTERNATIVES;
    size--
  ) {
    const candidates = combinations(useful, size).filter(
      (kept) => !found.some((larger) => kept.every((index) => larger.kept.includes(index))),
    );
    const results = await askAll(
      ask,
      candidates.map((kept) => ({ ...countOnly(query), q: textOf(kept), results_enabled: true, page: 1 })),
    );
    candidates.forEach((kept, index) => {
      const total = totalOf(results[index]);
      const items = results[index]?.items ?? [];
      if (total > 0)
        found.push({ kept, alternative: { text: textOf(kept), parts: toParts(words, kept), total, items } });
    });
  }
  return found.slice(0, MAX_ALTERNATIVES).map(({ alternative }) => alternative);
}
