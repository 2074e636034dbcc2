import { InvalidFormatError } from '../../wire/errors.js';
import { isNumber } from '../columns/infer-type.js';
import { hasMeaning } from '../columns/meanings.js';
import { isGap } from '../columns/values.js';
import { checkColumnCount } from '../limits.js';
import { quote, type Importer, type Reading } from '../reading.js';
import type { Column } from '../table.js';
import { findShopImporter, type TableImporter } from './shops.js';

/** Spreadsheets and JSON know which cells are numbers; in CSV all are text. */
export type Row = (string | number | boolean)[];

interface NumberedRow {
  cells: Row;
  line: number;
}

const ROWS_TO_FIND_HEADER = 50;
/** What people put in the cells of a row that only parts one section from the next. */
const FILLER = /^[-–—_=*. ]*$/;
const DATA_LIKE = /^([$€£]?\d+[.,]\d+$|https?:\/\/|\d{4}-\d\d-\d\d)/;

function cleanCell(cell: string): string {
  const text = cell.trim();
  // Both are ways to stop a spreadsheet from dropping leading zeros.
  if (text.startsWith('="') && text.endsWith('"')) return text.slice(2, -1).trim();
  return text.startsWith("'") && /^'(0\d+|\d{6,})$/.test(text) ? text.slice(1) : text;
}

const countFilled = (cells: Row) => cells.filter((cell) => cell !== '').length;
const countMeanings = (cells: Row) => cells.filter((cell) => hasMeaning(String(cell))).length;

function isTotal(cells: Row): boolean {
  const [label] = cells;
  if (typeof label !== 'string' || label.length > 12 || !/^((grand |sub)?totals?|sum|summe):?$/i.test(label))
    return false;
  return cells.includes('') && cells.slice(1).every((cell) => cell === '' || isNumber(cell));
}

/** A second header line that gives the units of the numbers below it: `kg`, `(USD)`, `-`. */
function isUnitsRow(cells: Row, below: NumberedRow[]): boolean {
  const filled = [...cells.entries()].filter(([, cell]) => cell !== '' && !isGap(cell));
  const isUnit = (cell: Row[number]) => typeof cell === 'string' && cell.length <= 10 && !isNumber(cell);
  const holdsNumbers = (at: number) => {
    const values = below.map((row) => row.cells[at] ?? '').filter((cell) => cell !== '' && !isGap(cell));
    return values.length > 0 && values.every(isNumber);
  };
  return filled.length > 0 && filled.every(([at, cell]) => at > 0 && isUnit(cell) && holdsNumbers(at));
}

/** Titles and notes above a table fill fewer cells than its header does. */
function findHeader(rows: NumberedRow[]): number {
  const filled = rows.map(({ cells }) => countFilled(cells));
  const usual = filled.toSorted((a, b) => a - b)[filled.length >> 1]!;
  const first = rows.findIndex(({ cells }, at) => {
    const unnamedIndex = cells[0] === '' && filled[at]! > 1 ? 1 : 0;
    return filled[at]! + unnamedIndex >= usual || countMeanings(cells) > 1;
  });
  if (countMeanings(rows[first]!.cells) > 1) return first;
  const named = rows.findIndex(
    ({ cells }, at) =>
      at > first && at < first + 10 && filled[at]! >= filled[first]! && countMeanings(cells) > 1,
  );
  return named === -1 ? first : named;
}

function nameColumns(header: Row): string[] {
  const taken = new Set<string>();
  return header.map((cell, at) => {
    const base = String(cell).replace(/\s+/g, ' ') || `Column ${at + 1}`;
    let name = base;
    for (let copy = 2; taken.has(name); copy++) name = `${base} ${copy}`;
    taken.add(name);
    return name;
  });
}

function plainImporter(names: string[], reading: Reading): Importer<Row> {
  const { table } = reading;
  const columns: Column[] = names.map((name) => table.column(name));
  return {
    add(cells, line) {
      const count = Math.min(cells.length, columns.length);
      for (let at = 0; at < count; at++) if (cells[at] !== '') table.put(columns[at]!, cells[at]!);
      table.endRow(line);
    },
  };
}

/** Finds the header among a sheet's first rows, and hands the rest to the importer that it calls for. */
export class RowImporter {
  /** Set before the last row, when no line end follows it. */
  endsMidLine = false;
  #waiting: NumberedRow[] = [];
  #importer?: TableImporter;
  #header: Row = [];
  /** Cells up to the last named column. */
  #width = 0;
  #hasShortRows = false;
  #isShopExport = false;

  constructor(private readonly reading: Reading) {}

  add(cells: Row, line: number): void {
    let isEmpty = true;
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at];
      if (typeof cell === 'string') cells[at] = cleanCell(cell);
      isEmpty &&= FILLER.test(String(cells[at]));
    }
    if (isEmpty) return;
    if (this.#importer) this.#addData(cells, line, this.endsMidLine);
    else if (this.#waiting.push({ cells, line }) === ROWS_TO_FIND_HEADER) this.#start();
  }

  async finish(): Promise<void> {
    if (!this.#importer && this.#waiting.length > 0) this.#start();
    await this.#importer?.finish?.();
  }

  #start(): void {
    const rows = this.#waiting.slice(findHeader(this.#waiting));
    const { cells, line } = rows[0]!;
    checkColumnCount(cells.length);
    const isNamed = countMeanings(cells) > 0;
    if (!isNamed && (rows.length === 1 || countFilled(cells) === 1)) {
      throw new InvalidFormatError(
        `This is plain text (${quote(this.#waiting[0]!.cells.join(' '))}), not a catalog. A table needs a header row that names its columns, such as id, title and price.`,
      );
    }
    if (!isNamed && cells.some((cell) => DATA_LIKE.test(String(cell)))) {
      this.reading.report(line, 'There is no header row, so columns are numbered. Add one to name them.');
      this.#header = cells.map(() => '');
      this.#width = cells.length;
    } else {
      this.#header = rows.shift()!.cells;
      this.#width = this.#header.findLastIndex((cell) => cell !== '') + 1;
      if (rows[0] && isUnitsRow(rows[0].cells, rows.slice(1)))
        this.reading.report(rows.shift()!.line, 'Skipped: it is a row of units.');
    }
    const names = nameColumns(this.#header);
    const asPlainTable = () => plainImporter(names, this.reading);
    const sample = rows.map((row) => row.cells);
    const shopImporter = findShopImporter(names, sample, this.reading, asPlainTable);
    this.#isShopExport = shopImporter !== undefined;
    this.#importer = shopImporter ?? asPlainTable();
    for (const row of rows) this.#addData(row.cells, row.line, this.endsMidLine && row === rows.at(-1));
    this.#waiting = [];
  }

  #addData(cells: Row, line: number, isUnfinished: boolean): void {
    const header = this.#header;
    // Exports that were joined end to end repeat the header.
    if (cells[0] === header[0] && header.every((name, at) => name === cells[at])) return;
    // The end of a table that was pasted from Markdown.
    if (cells.length === 1 && cells[0] === '```') return;
    if (isTotal(cells)) return this.reading.report(line, 'Skipped: it is a row of totals.');
    if (this.reading.delimiter === undefined || this.#hasRightWidth(cells, line, isUnfinished)) {
      this.#importer!.add(cells, line);
    }
  }

  #hasRightWidth(cells: Row, line: number, isUnfinished: boolean): boolean {
    const { reading } = this;
    const width = this.#width;
    if (cells.length === width) return true;
    const counts = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'} where the header has ${width}`;
    if (cells.length > width) {
      if (countFilled(cells.slice(this.#header.length)) === 0) return true;
      reading.report(
        line,
        `Skipped: ${counts}. Put quotes around a value that holds ${quote(reading.delimiter)}.`,
      );
      return false;
    }
    if (isUnfinished && !this.#hasShortRows) {
      reading.report(line, `Skipped: ${counts}, and no line end. The file looks cut off.`);
      return false;
    }
    if (cells.length === 1) {
      reading.report(line, `Skipped: ${counts}.`);
      return false;
    }
    this.#hasShortRows = true;
    if (!this.#isShopExport) reading.report(line, `There are ${counts}; the last ones are taken as empty.`);
    return true;
  }
}
