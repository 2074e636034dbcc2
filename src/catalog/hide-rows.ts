import { findColumns } from './columns/find-meanings.js';
import { looksLikeShop } from './columns/prices.js';
import { findHidingTest } from './columns/statuses.js';
import { quote, type Reading } from './reading.js';

/** Rows that are not published, because they are drafts or the like. */
export interface HiddenRows {
  /** The column that marks them, which the `keep` option may name. Absent in a shop's own format. */
  column?: string;
  /** The values that mark them. */
  values?: string[];
  lines: number[];
}

/** Takes the rows that are marked as not for the public out of the table, before anything is inferred from them. */
export function hideRows(reading: Reading): HiddenRows[] {
  const { table, options, hiddenLines } = reading;
  const hidden: HiddenRows[] = hiddenLines.length > 0 ? [{ lines: hiddenLines }] : [];
  if (reading.isShopFormat || reading.mayLackColumns) return hidden;

  const isShop = looksLikeShop(table.columns);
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
