import { INDEXED } from '../../wire/field-path.js';
import { isObject, mapValues, type Json, type JsonObject } from '../../wire/json.js';
import type { ItemJson } from '../../wire/types.js';
import { explainHit } from '../../state/explain-hit.js';
import { toHit } from '../../state/hit.js';
import type { Report } from './report.js';

/** An item's fields side by side, with a tree's nodes as the paths that filter by them. */
function toEntry(item: ItemJson): JsonObject {
  const { id, title, coordinate, distance } = toHit(item);
  const toPath = (value: Json) =>
    isObject(value) && value.level !== undefined ? (value.id ?? value) : value;
  const fields = mapValues({ ...item.metadata, ...item.indexed_metadata }, (value) =>
    Array.isArray(value) ? value.map(toPath) : value,
  );
  const { id: ownId, ...others } = fields;
  return {
    id,
    title,
    price: others.price,
    ...others,
    ...(coordinate && { coordinate: { ...coordinate }, distance }),
  };
}

export function toJsonReport({ answer, profile, counts, isExplained }: Report) {
  const describe = (item: ItemJson) => ({
    ...toEntry(item),
    ...(isExplained && { explanation: explainHit(answer, item, profile) }),
  });
  const { total, items, closeMatches = [], droppedWords = [], phrases = [] } = answer;
  return {
    n: total,
    items: items.map(describe),
    closeMatches: closeMatches.map(describe),
    aggregations: Object.fromEntries(counts),
    correctedText: answer.correctedText,
    offeredText: answer.offeredText,
    droppedWords,
    phrases: phrases.map((phrase) => ({ ...phrase, field: phrase.field.replace(INDEXED, '') })),
    plan: answer.plan,
  };
}
