import { getOwn, isObject, type Json } from '../../wire/json.js';
import type { ItemJson } from '../../wire/types.js';
import type { RankedField } from './rank-fields.js';

function wordsOf(value: Json | undefined): string {
  const last = Array.isArray(value) ? value.at(isObject(value[0]) ? -1 : 0) : value;
  const shown = isObject(last) ? last.name : last;
  return shown === undefined || typeof shown === 'object' ? '' : String(shown).replaceAll('_', ' ');
}

/** The fields that say what an item is and where: "Two Story · Old Town". */
function chooseTitleFields(ranked: RankedField[]): string[] {
  const words = ranked.filter(
    ({ kind, topic, coverage }) =>
      (kind === 'list' || kind === 'tree') && coverage > 0.8 && topic.name !== 'internal',
  );
  const byTopic = [/^brand$/, /^(category|kind)$/, /^(address|place)$/].flatMap(
    (topic) => words.find((field) => topic.test(field.topic.name)) ?? [],
  );
  const year = ranked.find(({ topic, kind }) => topic.name === 'year' && kind === 'range');
  const chosen = [...new Set([...byTopic, ...words])].slice(0, Math.max(2, byTopic.length));
  return [...chosen, ...(year && chosen.length > 0 && chosen.length < 3 ? [year] : [])].map(
    ({ name }) => name,
  );
}

/** Gives each item a title made of its most telling fields, and returns their names. */
export function giveTitles(items: readonly ItemJson[], ranked: RankedField[]): string[] {
  const parts = chooseTitleFields(ranked);
  for (const item of items) {
    const { uuid, indexed_metadata: indexed = {}, searchable_metadata: searchable = {} } = item;
    const words = parts.map((name) => wordsOf(getOwn(indexed, name))).filter(Boolean);
    indexed.title = searchable.title = words.join(' · ') || wordsOf(indexed.sku) || `Item ${uuid.id}`;
    item.suggest?.push(...words.filter((word) => /\p{L}/u.test(word)));
  }
  return parts;
}
