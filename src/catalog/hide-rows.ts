import { findColumns } from './columns/find-meanings.js';
import { nameKey } from './columns/names.js';
import { looksLikeShop } from './columns/prices.js';
import { findHidingTest } from './columns/statuses.js';
import { quote, type Reading } from './reading.js';
import type { Column, Table } from './table.js';

/** A list of orders has prices too, but its statuses are not about publishing. */
const OF_ORDERS = /^(order|invoice|transaction)(id|date)$/;

/** Rows that are not published, because they are drafts or the like. */
export interface HiddenRows {
  /** The column that marks them, which the `keep` option may name. Absent in a shop's own format. */
  column?: string;
  /** The values that mark them. */
  values?: string[];
  lines: number[];
  /** Their ids, where a table has any. */
  ids?: string[];
}

/** Takes the rows that are marked as not for the public out of the table, before anything is inferred from them. */
export function hideRows(reading: Reading): HiddenRows[] {
  const { table, options, hiddenLines } = reading;
  const hidden: HiddenRows[] = hiddenLines.length > 0 ? [{ lines: hiddenLines }] : [];
  if (reading.isShopFormat || reading.mayLackColumns) return hidden;

  const isShop =
    looksLikeShop(table.columns) && !table.columns.some(({ name }) => OF_ORDERS.test(nameKey(name)));
  const kept = findColumns(table.columns, options.keep);
  const marks = new Map<number, { hides: boolean[]; lines: number[] }>();
  for (const column of table.columns) {
    const test = kept.includes(column) ? undefined : findHidingTest(column, isShop);
    if (!test) continue;
    const hides = column.cells.map((cell) => typeof cell !== 'object' && test(cell));
    const values = column.cells.filter((_, code) => hides[code]).map(String);
    if (values.length === 0) continue;
    const lines: number[] = [];
    marks.set(column.index, { hides, lines });
    hidden.push({ column: column.name, values: values.slice(0, 5), lines });
    reading.privateData.add(`rows that ${quote(column.name)} marks as drafts or hidden`);
  }
  if (marks.size === 0) return hidden;

  reading.table = table.filter((row) => {
    let isShown = true;
    table.forEachCell(row, (index, code) => {
      const mark = marks.get(index);
      if (!mark?.hides[code]) return;
      mark.lines.push(table.lines[row]!);
      isShown = false;
    });
    return isShown;
  });
  return hidden;
}

/** Notes the ids of the rows that `whole` had and `shown` lacks, so that an index can drop them too. */
export function noteHiddenIds(hidden: HiddenRows[], whole: Table, shown: Table, id: Column): void {
  const shownRows = new Set(shown.places);
  const shownIds = new Set(id.cells.map(String));
  const idsByLine = new Map<number, string[]>();
  for (let row = 0; row < whole.rowCount; row++) {
    if (shownRows.has(row)) continue;
    const line = whole.lines[row]!;
    if (!idsByLine.has(line)) idsByLine.set(line, []);
    whole.forEachCell(row, (index, code) => {
      const value = whole.columns[index]!.cells[code]!;
      if (index === id.index && typeof value !== 'object' && !shownIds.has(String(value)))
        idsByLine.get(line)!.push(String(value));
    });
  }
  for (const rows of hidden) rows.ids = [...new Set(rows.lines)].flatMap((line) => idsByLine.get(line) ?? []);
}
