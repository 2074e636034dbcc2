import type { FieldProfile, Profile } from '../wire/profile.js';
import type { ItemJson } from '../wire/types.js';
import type { Plan } from './columns/plan.js';
import { countPresent, sampleTexts } from './columns/values.js';
import { analyseItems, type ProfileHints } from './infer-profile.js';
import { hasJoinedWords } from './profile/joined-words.js';
import { humanize } from './profile/labels.js';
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
  /** What a private column seems to hold: `a cost`, `e-mail addresses`… */
  holds?: string;
  /** Why it deserves a second look before the catalog is published. */
  warning?: string;
}

const FEEDS: Record<string, string> = {
  sale_price: 'price',
  latitude: 'coordinate',
  longitude: 'coordinate',
  coordinates: 'coordinate',
};

export function describeColumns(
  { fields, byMeaning, leftOut, withheld, doubts }: Plan,
  { table }: Reading,
): ColumnReport[] {
  return table.columns.map((column) => {
    const { name } = column;
    const filled = countPresent(column);
    const uses = fields.filter((candidate) => candidate.column === column);
    const field = uses.find(({ meaning }) => meaning !== 'id') ?? uses[0];
    if (!field) return { name, filled, leftOut: leftOut.get(column), holds: withheld.get(column) };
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
      warning: doubts.get(column),
    };
  });
}

function hintsOf(plan: Plan, reading: Reading): ProfileHints {
  const fields = new Map<string, Partial<FieldProfile>>();
  const options = new Set<string>();
  const unlisted = new Set(plan.levels.filter(({ place }) => place).map(({ name }) => name));
  // An omitted field is taken out later, so no title may be made from it.
  for (const name of reading.options.omit ?? []) unlisted.add(name);
  for (const field of plan.fields) {
    const { name, column, currency, type, meaning } = field;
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
    if (hasJoinedWords(field)) fields.set(name, { ...fields.get(name), spaced: true });
    if (meaning === 'sku' && !/sku/i.test(column.name)) fields.set(name, { label: humanize(column.name) });
  }
  const [top] = plan.levels;
  if (top && !/\d|categor/i.test(top.column.name))
    fields.set('category', { label: humanize(top.column.name) });
  if (plan.levels.some(hasJoinedWords)) fields.set('category', { ...fields.get('category'), spaced: true });
  const group = plan.byMeaning.get('group');
  const isStated =
    reading.hasVariants ||
    Boolean(reading.options.mapping?.group) ||
    /item|variant/i.test(group?.column.name ?? '');
  const hasVariants = !group
    ? false
    : isStated
      ? new Set(group.values).size < group.column.filled
      : undefined;
  return { fields, options, unlisted, hasVariants, currency: plan.currency };
}

/** Infers the profile. The items of a catalog with no title column are given titles on the way. */
export function describeItems(items: ItemJson[], plan: Plan, reading: Reading): Profile {
  const needsTitles = !plan.byMeaning.has('title') && reading.wireItems.length === 0 && items.length > 0;
  return analyseItems(items, { ...hintsOf(plan, reading), needsTitles });
}
