// Makes one facet value of those that a file spells in several ways.
import { getOwn, isObject, mapValues, setOwn, type Json } from '../wire/json.js';
import type { Profile, ProfileOverrides } from '../wire/profile.js';
import type { ItemJson } from '../wire/types.js';
import type { Plan } from './columns/plan.js';
import { spellingKey } from './values/spelling-key.js';
import { PATH_SEPARATOR, Tree, type TreeNode } from './values/trees.js';

type Spellings = Record<string, string>;

/** The profile lists every other spelling, and each page loads it. */
const MAX_SPELLINGS = 5000;
const FACET_MEANINGS = new Set([undefined, 'brand', 'category', 'tags']);

/** A node that came ready-made has an id of the shop's own, which is left alone. */
function isPathNode(value: Json): value is TreeNode {
  if (!isObject(value) || typeof value.name !== 'string' || Object.keys(value).length > 4) return false;
  return value.id === (typeof value.parent === 'string' ? value.parent + PATH_SEPARATOR : '') + value.name;
}

const spellingOf = (value: Json) =>
  typeof value === 'string' ? value : isPathNode(value) ? value.id : undefined;

function countSpellings(items: readonly ItemJson[], name: string): Map<string, number> {
  const counts = new Map<string, number>();
  const count = (value: Json) => {
    const spelling = spellingOf(value);
    if (spelling !== undefined) counts.set(spelling, (counts.get(spelling) ?? 0) + 1);
  };
  for (const item of items) {
    const value = getOwn(item.indexed_metadata, name);
    if (Array.isArray(value)) value.forEach(count);
    else if (value !== undefined) count(value);
  }
  return counts;
}

function tidiness(text: string): number {
  const isMixed = text !== text.toUpperCase() && text !== text.toLowerCase();
  return Number(isMixed) + 2 * Number(text === text.normalize('NFKC').replace(/\s+/g, ' '));
}

/** The commonest spelling stands for the others, unless one is `settled` already. */
function chooseSpellings(counts: Map<string, number>, settled: string[], name: string, isTree: boolean) {
  const stepsOf = (text: string) => (isTree ? text.split(PATH_SEPARATOR) : [text]);
  const keyOf = (text: string) =>
    stepsOf(text)
      .map((step) => spellingKey(step, name !== 'brand'))
      .join(PATH_SEPARATOR);
  const isBetter = (a: string, b: string) =>
    (counts.get(a)! - counts.get(b)! || tidiness(a) - tidiness(b)) > 0;
  const keys = new Map([...counts.keys()].map((text) => [text, keyOf(text)]));
  const best = new Map<string, string>();
  for (const [text, key] of keys) if (!best.has(key) || isBetter(text, best.get(key)!)) best.set(key, text);
  for (const text of settled) best.set(keyOf(text), text);

  const chosen = new Map<string, string>();
  const isSettled = new Set(settled);
  // Each step of a path is spelled as its own node is.
  const spell = (steps: string[]) =>
    steps.map(
      (step, at) => stepsOf(best.get(keyOf(steps.slice(0, at + 1).join(PATH_SEPARATOR))) ?? '')[at] || step,
    );
  for (const [text, key] of keys) {
    const spelling = isTree ? spell(stepsOf(text)).join(PATH_SEPARATOR) : best.get(key)!;
    if (spelling !== text && !isSettled.has(text)) chosen.set(text, spelling);
  }
  // Part of a tree cannot be respelled without cutting it from its branches.
  if (chosen.size > MAX_SPELLINGS) return new Map(isTree ? [] : [...chosen].slice(0, MAX_SPELLINGS));
  return chosen;
}

function respellItems(items: readonly ItemJson[], name: string, chosen: Map<string, string>): void {
  const tree = new Tree();
  const isOther = (value: Json) => chosen.has(spellingOf(value) ?? '');
  const respell = (value: Json): Json => {
    const spelling = chosen.get(spellingOf(value) ?? '');
    if (spelling === undefined) return value;
    return isObject(value) ? (tree.branch(spelling.split(PATH_SEPARATOR)).at(-1) ?? value) : spelling;
  };
  for (const { indexed_metadata: indexed = {}, searchable_metadata: searchable = {} } of items) {
    const value = getOwn(indexed, name) ?? null;
    if (!(Array.isArray(value) ? value.some(isOther) : isOther(value))) continue;
    const respelled = Array.isArray(value)
      ? [...new Map(value.map(respell).map((one) => [spellingOf(one) ?? one, one])).values()]
      : respell(value);
    setOwn(indexed, name, respelled);
    if (getOwn(searchable, name) === value) setOwn(searchable, name, respelled);
  }
}

/** Respells the items of a table, and returns each field's other spellings with what they stand for. */
export function mergeSpellings(
  items: readonly ItemJson[],
  { fields, levels }: Plan,
  given: ProfileOverrides = {},
): Map<string, Spellings> {
  const types = new Map(
    fields
      .filter(({ place, meaning }) => place === 'indexed_metadata' && FACET_MEANINGS.has(meaning))
      .map(({ name, type }) => [name, type]),
  );
  if (levels.length > 0) types.set('category', 'tree');
  const found = new Map<string, Spellings>();
  for (const [name, type] of types) {
    if (type !== 'text' && type !== 'tree') continue;
    const known = Object.entries(getOwn(given.fields, name)?.spellings ?? {});
    const settled = known.map(([, spelling]) => spelling);
    const chosen = chooseSpellings(countSpellings(items, name), settled, name, type === 'tree');
    for (const [other, spelling] of known) if (other !== spelling) chosen.set(other, spelling);
    if (chosen.size === 0) continue;
    respellItems(items, name, chosen);
    found.set(name, Object.fromEntries(chosen));
  }
  return found;
}

/** The profile with the spellings that were found, and without the settled ones that stand for themselves. */
export function noteSpellings(profile: Profile, found: Map<string, Spellings>): Profile {
  const fields = mapValues(profile.fields, ({ spellings: given, ...field }, name) => {
    const others = Object.entries(given ?? {}).filter(([other, spelling]) => other !== spelling);
    const spellings = found.get(name) ?? (others.length > 0 ? Object.fromEntries(others) : undefined);
    return spellings ? { ...field, spellings } : field;
  });
  return { ...profile, fields };
}

/** Fields under which a later file is read with the spellings that these items have. */
export function settleSpellings(fields: Profile['fields'], items: readonly ItemJson[]): Profile['fields'] {
  return mapValues(fields, (field, name) => {
    if (name === 'title' || (field.kind !== 'list' && field.kind !== 'tree')) return field;
    const held = [...countSpellings(items, name).keys()].map((text) => [text, text] as const);
    return { ...field, spellings: { ...Object.fromEntries(held), ...field.spellings } };
  });
}
