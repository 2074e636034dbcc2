// `aisle build BASE FILE --patch`: turns FILE's changes into an update that holds whole items.
import { createReadStream } from 'node:fs';
import { Item, ItemUUID } from '../apisearch/item.js';
import { inferProfile } from '../catalog/infer-profile.js';
import { applyPatch, listFields } from '../catalog/patch/apply-patch.js';
import { readPatch } from '../catalog/patch/read-patch.js';
import { restrictItem, restrictProfile } from '../catalog/restrict.js';
import { settleSpellings } from '../catalog/spellings.js';
import type { Profile } from '../wire/profile.js';
import type { ItemJson } from '../wire/types.js';
import { describeBuild, isWithheld } from './built-for.js';
import type { Context } from './context.js';
import { attempt } from './failure.js';
import { oneLine, plural } from './output.js';
import { optionsForReading, type Settings } from './settings.js';
import { hasRowNumbersAsIds, STDIN, type Source } from './source.js';

/** The items that these sources leave, each applied on top of the last. */
async function listCurrent([base, ...updates]: [Source, ...Source[]]): Promise<Item[]> {
  if (updates.length === 0) return base.listItems();
  const items = new Map<string, Item>();
  for (const source of [base, ...updates]) {
    for (const item of await source.listItems()) items.set(item.composeUUID(), item);
    for (const uuid of source.deletions) items.delete(uuid.composedUUID());
  }
  return [...items.values()];
}

/** Only the fields that the catalog lacks: a few changed items say nothing of the others. */
function describeNewFields(changed: ItemJson[], known: ReadonlySet<string>): Profile {
  return restrictProfile(inferProfile(changed), [...known]);
}

export async function readPatchSource(
  path: string,
  sources: [Source, ...Source[]],
  settings: Settings,
  context: Context,
): Promise<Source> {
  const [base] = sources;
  const items = (await listCurrent(sources)).map((item) => item.toArray());
  const known = listFields(items);
  const builtFor = describeBuild([base], settings);
  const { site } = settings.catalogOptions;
  const options = {
    ...optionsForReading(settings),
    profile: {
      fields: settleSpellings(base.profile.fields, items),
      sites: site === undefined ? undefined : [site],
    },
  };
  const { mapping = {} } = builtFor ?? {};
  const patch = await attempt(`read ${path === STDIN ? 'standard input' : path}`, () =>
    readPatch(path === STDIN ? context.openStdin() : createReadStream(path), options, {
      fields: [...known],
      mapping,
      isWithheld: (column) => isWithheld(column, builtFor),
    }),
  );
  const { rows, removals, currency, ...report } = patch;
  if (currency && base.profile.currency && currency !== base.profile.currency)
    throw new Error(
      `${path} has prices in ${currency}, but ${base.path} has them in ${base.profile.currency}.`,
    );
  if (hasRowNumbersAsIds(base) && rows.some(({ id }) => id !== undefined))
    throw new Error(
      `${base.path} has no ids, so the items to change are unknown. Name their column with --map id=COLUMN.`,
    );

  const { changed, removed, unmatched } = applyPatch(items, base.profile, patch, mapping.stock);
  if (rows.length > 0 && unmatched.length === rows.length && removed.length === 0) {
    const { line, message } = unmatched[0]!;
    throw new Error(
      oneLine(
        `No row of ${path} matches an item of ${base.path}, so nothing was written. Line ${line}: ${message}`,
      ),
    );
  }
  // What was omitted by its field's name may come back under another column's.
  const added = [...listFields(changed)].filter((name) => !known.has(name));
  const isPrivate = (name: string) =>
    isWithheld(name, builtFor) || (name === 'old_price' && options.omit?.includes('price'));
  const secret = [...settings.restrictedFields, ...added.filter(isPrivate)];
  const published = secret.length > 0 ? changed.map((item) => restrictItem(item, secret)) : changed;
  const listed = published.map(Item.createFromArray);
  return {
    ...report,
    path,
    itemCount: listed.length,
    listItems: () => Promise.resolve(listed),
    deletions: removed.map(({ uuid }) => new ItemUUID(uuid.id, uuid.type)),
    profile: describeNewFields(published, known),
    problems: [...report.problems, ...unmatched].sort((a, b) => a.line - b.line),
    patch: {
      file: path,
      rows: rows.length,
      changed: changed.length,
      removed: removed.length,
      unmatched: unmatched.length,
      newFields: added.filter((name) => !secret.includes(name)),
    },
  };
}

export function describePatch({
  file,
  rows,
  changed,
  removed,
  unmatched,
  newFields,
}: Source['patch'] & object): string {
  return [
    `${file}: ${plural(rows, 'row')} changed ${plural(changed, 'item')}`,
    removed > 0 ? `, and ${plural(removed, 'item')} left the index` : '',
    unmatched > 0 ? `. ${plural(unmatched, 'row')} matched nothing.` : '.',
    newFields.length > 0 ? ` Now published too: ${oneLine(newFields.join(', '))}.` : '',
  ].join('');
}

/** A list of prices that is applied as whole items leaves little else of them. */
export async function findWipes([base, ...updates]: [Source, ...Source[]]): Promise<string[]> {
  const whole = updates.filter(({ patch }) => !patch);
  if (whole.length === 0) return [];
  const before = new Map((await base.listItems()).map((item) => [item.composeUUID(), item]));
  const warnings: string[] = [];
  for (const update of whole) {
    // With no column of titles, a reader makes them up from the other columns.
    const isUntitled =
      update.columns.length > 0 && !update.columns.some(({ meaning }) => meaning === 'title');
    const lost = { titles: 0, pictures: 0, strangers: 0 };
    for (const item of await update.listItems()) {
      const old = before.get(item.composeUUID());
      const title = item.get('title');
      if (!old) lost.strangers += Number(isUntitled);
      if (old?.get('title') && title !== old.get('title') && (isUntitled || !title)) lost.titles++;
      if (old?.get('image') && !item.get('image')) lost.pictures++;
    }
    const wiped = [
      ...(lost.titles > 0 ? [plural(lost.titles, 'title')] : []),
      ...(lost.pictures > 0 ? [plural(lost.pictures, 'picture')] : []),
    ];
    const harm = [
      ...(wiped.length > 0 ? [`wipes ${wiped.join(' and ')}`] : []),
      ...(lost.strangers > 0 ? [`adds ${plural(lost.strangers, 'item')} with no title`] : []),
    ];
    if (harm.length > 0)
      warnings.push(
        `${update.path} ${harm.join(', and ')}, since each of its rows is taken as a whole item. To change only its columns, give --patch.`,
      );
  }
  return warnings;
}
