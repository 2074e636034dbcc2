import { getOwn, isObject, type Json } from '../model/json.js';
import type { FieldProfile, Profile } from '../model/profile.js';
import type { ItemJson } from '../model/wire.js';
import type { Plan } from './columns/plan.js';
import { doubtAbout } from './columns/privacy.js';
import { countPresent, sampleTexts } from './columns/values.js';
import { analyseItems, type ProfileHints } from './infer-profile.js';
import { humanize } from './profile/labels.js';
import type { RankedField } from './profile/rank-fields.js';
import type { ColumnType, Reading } from './reading.js';

/** What became of one of the file's columns. */
export interface ColumnReport {
  name: string;
  /** The field that holds it, or what it feeds: `id`, `price`, `coordinate`. Absent when it is left out. */
  field?: string;
  /** The known meaning that it was given, as the `mapping` option names it. */
  meaning?: string;
  /** Set on the column that gives the ids, which may have another meaning too. */
  isId?: boolean;
  type?: ColumnType;
  /** How many rows have a value. */
  filled: number;
  example?: string;
  leftOut?: 'omitted' | 'private' | 'empty';
  /** Why it deserves a second look before the catalog is published. */
  warning?: string;
}

const FEEDS: Record<string, string> = {
  sale_price: 'price',
  latitude: 'coordinate',
  longitude: 'coordinate',
  coordinates: 'coordinate',
};

export function describeColumns({ fields, byMeaning, leftOut }: Plan, { table }: Reading): ColumnReport[] {
  return table.columns.map((column) => {
    const { name } = column;
    const filled = countPresent(column);
    const field = fields.findLast((candidate) => candidate.column === column);
    if (!field) return { name, filled, leftOut: leftOut.get(column) };
    const fed = field.meaning && (FEEDS[field.meaning] ?? field.meaning);
    const example = sampleTexts(column, 5)[0]?.slice(0, 80);
    return {
      name,
      field: field.place ? field.name : fed,
      meaning: field.meaning,
      ...(byMeaning.get('id')?.column === column && { isId: true }),
      type: field.type,
      filled,
      example,
      warning: doubtAbout(column),
    };
  });
}

function hintsOf(plan: Plan, reading: Reading): ProfileHints {
  const fields = new Map<string, Partial<FieldProfile>>();
  const options = new Set<string>();
  const unlisted = new Set(plan.levels.filter(({ place }) => place).map(({ name }) => name));
  for (const { name, column, currency, type, meaning } of plan.fields) {
    const hint = reading.hints.get(column.name);
    if (hint?.isOption) options.add(name);
    if (
      hint?.isUnlisted ||
      currency ||
      meaning === 'stock' ||
      (type === 'code' && !meaning && column.cells.length > 200)
    )
      unlisted.add(name);
    if (hint?.label) fields.set(name, { label: hint.label });
    if (currency)
      fields.set(name, { display: 'currency', currency, label: humanize(column.name), unit: undefined });
    if (meaning === 'sku' && !/sku/i.test(column.name)) fields.set(name, { label: humanize(column.name) });
  }
  const [top] = plan.levels;
  if (top && !/\d|categor/i.test(top.column.name))
    fields.set('category', { label: humanize(top.column.name) });
  const group = plan.byMeaning.get('group');
  const isStated =
    reading.hasVariants ||
    Boolean(reading.options.mapping?.group) ||
    /item|variant/i.test(group?.column.name ?? '');
  const hasVariants = !group ? false : isStated ? group.column.cells.length < group.column.filled : undefined;
  return { fields, options, unlisted, hasVariants, currency: plan.currency };
}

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

/** Infers the profile. The items of a catalog with no title column are given titles first. */
export function describeItems(items: ItemJson[], plan: Plan, reading: Reading): Profile {
  const hints = hintsOf(plan, reading);
  const { profile, ranked } = analyseItems(items, hints);
  if (plan.byMeaning.has('title') || reading.wireItems.length > 0 || items.length === 0) return profile;

  const parts = chooseTitleFields(ranked);
  for (const {
    uuid,
    indexed_metadata: indexed = {},
    searchable_metadata: searchable = {},
    suggest,
  } of items) {
    const words = parts.map((name) => wordsOf(getOwn(indexed, name))).filter(Boolean);
    const title = words.join(' · ') || wordsOf(indexed.sku) || `Item ${uuid.id}`;
    indexed.title = searchable.title = title;
    suggest?.push(...words.filter((word) => /\p{L}/u.test(word)));
  }
  return analyseItems(items, { ...hints, inTitle: new Set(parts) }).profile;
}
