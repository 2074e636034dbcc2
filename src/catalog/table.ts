import type { JsonObject, Scalar } from '../wire/json.js';
import { checkColumnCount } from './limits.js';

/** A value as the file has it. Objects are tree nodes that came ready-made. */
export type Cell = Scalar | (Scalar | JsonObject)[];

/** Past this many distinct values, looking for repeats costs more than it saves. */
const MAX_SHARED_VALUES = 16_384;

/** What equal cells share. Cells are trimmed, so only the key of a list starts with a space. */
function keyOf(cell: Cell): Scalar | undefined {
  if (typeof cell !== 'object') return cell;
  let key = '';
  for (const value of cell) {
    if (typeof value !== 'string') return undefined;
    key += ` ${value.length} ${value}`;
  }
  return key;
}

/** A column's values, with repeats stored once so that each is parsed once. */
export class Column {
  readonly cells: Cell[] = [];
  /** How many rows hold each of `cells`. */
  readonly counts: number[] = [];
  /** How many rows have a value. */
  filled = 0;
  readonly #codes = new Map<Scalar, number>();

  constructor(
    readonly name: string,
    readonly index: number,
  ) {}

  /** Returns the cell's place in `cells`. */
  add(cell: Cell): number {
    this.filled++;
    const key = this.#codes.size < MAX_SHARED_VALUES ? keyOf(cell) : undefined;
    if (key !== undefined) {
      const code = this.#codes.get(key);
      if (code !== undefined) {
        this.counts[code]!++;
        return code;
      }
      this.#codes.set(key, this.cells.length);
    }
    this.counts.push(1);
    return this.cells.push(cell) - 1;
  }
}

/** Rows held compactly until the whole file has been seen, since a column's type depends on all of it. */
export class Table {
  readonly columns: Column[] = [];
  /** The line on which each row starts. */
  readonly lines: number[] = [];
  /** Set once rows have been filtered out: each row's place in the whole table. */
  places?: number[];
  readonly #columnsByName = new Map<string, Column>();
  /** Pairs of column index and cell code, row after row. An empty cell takes no room. */
  #pairs = new Int32Array(1024);
  #length = 0;
  readonly #rowStarts = [0];

  get rowCount(): number {
    return this.lines.length;
  }

  column(name: string): Column {
    let column = this.#columnsByName.get(name);
    if (!column) {
      checkColumnCount(this.columns.length + 1);
      column = new Column(name, this.columns.length);
      this.columns.push(column);
      this.#columnsByName.set(name, column);
    }
    return column;
  }

  /** Adds a cell to the row being written. */
  put(column: Column, cell: Cell): void {
    if (this.#length === this.#pairs.length) {
      const grown = new Int32Array(this.#length * 2);
      grown.set(this.#pairs);
      this.#pairs = grown;
    }
    this.#pairs[this.#length++] = column.index;
    this.#pairs[this.#length++] = column.add(cell);
  }

  endRow(line: number): void {
    this.lines.push(line);
    this.#rowStarts.push(this.#length);
  }

  forEachCell(row: number, visit: (columnIndex: number, code: number) => void): void {
    const pairs = this.#pairs;
    for (let at = this.#rowStarts[row]!, end = this.#rowStarts[row + 1]!; at < end; at += 2) {
      visit(pairs[at]!, pairs[at + 1]!);
    }
  }

  /** A table of only the rows that pass. No value of the others is left in its columns. */
  filter(passes: (row: number) => boolean): Table {
    const table = new Table();
    const columns = this.columns.map(({ name }) => table.column(name));
    const copy = (index: number, code: number) =>
      table.put(columns[index]!, this.columns[index]!.cells[code]!);
    table.places = [];
    for (let row = 0; row < this.rowCount; row++) {
      if (!passes(row)) continue;
      this.forEachCell(row, copy);
      table.endRow(this.lines[row]!);
      table.places.push(row);
    }
    return table;
  }

  /** The first line on which the column holds the cell with this code. */
  lineOf(column: Column, code: number): number {
    let isFound = false;
    const look = (index: number, other: number) => (isFound ||= index === column.index && other === code);
    for (let row = 0; row < this.rowCount; row++) {
      this.forEachCell(row, look);
      if (isFound) return this.lines[row]!;
    }
    return 1;
  }
}
