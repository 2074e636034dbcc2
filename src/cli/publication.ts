// Tells what of a catalog is published and what is left out, with the flag that keeps it.
import type { HiddenRows } from '../catalog/read-catalog.js';
import { quote } from '../catalog/reading.js';
import type { Context } from './context.js';
import { oneLine, plural, printLines, shellWord } from './output.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';
import { findWarnings } from './warnings.js';

const LISTED_LINES = 5;

const quoteAll = (names: string[]) => names.map((name) => `"${name}"`).join(', ');
const keepFlag = (column: string) => `--keep ${shellWord(column)}`;

function describeRows({ column, values = [], lines }: HiddenRows): string {
  const listed = lines
    .toSorted((a, b) => a - b)
    .slice(0, LISTED_LINES)
    .join(', ');
  const where = `${lines.length === 1 ? 'line' : 'lines'} ${listed}${lines.length > LISTED_LINES ? '…' : ''}`;
  return column === undefined
    ? `${plural(lines.length, 'draft or hidden product')} (${where}).`
    : `${plural(lines.length, 'row')} whose "${column}" is ${values.join(' or ')} (${where}). To publish such rows: ${keepFlag(column)}`;
}

/** What Aisle itself took for private, one sentence each. */
export function listWithheld({ columns, hiddenRows, droppedColumns, privateData }: Source): string[] {
  const dropped = droppedColumns.filter(({ reason }) => reason === 'private').map(({ name }) => name);
  // A format may name more in its own words, such as other groups' prices.
  const isListed = (what: string) =>
    [...dropped, ...columns.map(({ name }) => name)].some((name) => what === `the column ${quote(name)}`) ||
    (hiddenRows.length > 0 && /^rows that |^draft or hidden products$/.test(what));
  return [
    ...hiddenRows.map(describeRows),
    ...columns.flatMap(({ name, holds }) =>
      holds ? `The column "${name}", which looks like ${holds}. To publish it: ${keepFlag(name)}` : [],
    ),
    ...(dropped.length > 0 ? [`Private columns: ${quoteAll(dropped)}.`] : []),
    ...privateData
      .filter((what) => !isListed(what))
      .map((what) => `${what[0]!.toUpperCase()}${what.slice(1)}.`),
  ];
}

/** Everything that is not published: what is private, what the shop does not show, and what the settings name. */
export function listLeftOut(sources: Source[], { restrictedFields, catalogOptions }: Settings): string[] {
  const unused = sources.flatMap(({ droppedColumns }) =>
    droppedColumns.filter(({ reason }) => reason === 'unused').map(({ name }) => name),
  );
  const asked = [...(catalogOptions.omit ?? []), ...restrictedFields];
  return [
    ...new Set(sources.flatMap(listWithheld)),
    ...(unused.length > 0
      ? [`Columns that a storefront does not use: ${quoteAll([...new Set(unused)])}.`]
      : []),
    ...(asked.length > 0 ? [`As the settings ask: ${quoteAll([...new Set(asked)])}.`] : []),
  ];
}

/** A heading and its indented lines, or nothing. */
export function formatSection(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${oneLine(line)}`)] : [];
}

/** For commands that serve a catalog: what a shopper will not see of it, and any sign that it was misread. */
export async function warnOfReading(source: Source, settings: Settings, { stderr }: Context): Promise<void> {
  if (source.repository) return;
  const { doubts } = await findWarnings(source, settings);
  printLines(stderr, [
    ...formatSection('Left out', listWithheld(source)),
    ...formatSection('Warnings', doubts),
  ]);
}
