import type { CatalogOptions, Problem } from '../wire/catalog.js';
import type { ItemJson } from '../wire/types.js';
import { LIMITS } from './limits.js';
import { Table, type Cell } from './table.js';

export type ColumnType = 'text' | 'code' | 'number' | 'boolean' | 'date' | 'tree' | 'prose' | 'link';

/** What a format knows about one of its columns, which then need not be inferred. */
export interface ColumnHint {
  type?: ColumnType;
  label?: string;
  /** Variants differ by this column, so shoppers need it as a facet. */
  isOption?: boolean;
  /** Can be filtered, but is never offered as a facet or searched. */
  isUnlisted?: boolean;
}

/** `private` is the shop's own business, such as a cost. `unused` is harmless, but no shopper sees it. */
export type DropReason = 'private' | 'unused';

/** Takes a file's records one at a time. */
export interface Importer<T> {
  add(record: T, line: number): void;
  finish?(): void;
}

/** Everything that is gathered while one catalog is read. */
export class Reading {
  format = '';
  table = new Table();
  /** Items that came in the wire format and bypass the table. */
  readonly wireItems: { item: ItemJson; line: number }[] = [];
  /** Deleted ids, each with the number of rows that came before its deletion. */
  readonly deletions = new Map<string, number>();
  readonly hints = new Map<string, ColumnHint>();
  /** What the file holds that is not for the public, in words. */
  readonly privateData = new Set<string>();
  /** The file's columns that its format's reader did not pass on. See `leaveOut`. */
  readonly droppedColumns = new Map<string, DropReason>();
  /** The lines of the rows that the shop does not show. See `hideRow`. */
  readonly hiddenLines: number[] = [];
  readonly sites = new Set<string>();
  readonly userGroups = new Set<string>();
  /** The CSV delimiter, which hints at the decimal separator. */
  delimiter?: string;
  /** Set when the source was text, which no declared encoding can change. */
  isUtf8 = false;
  /** Set by a shop's format, whose reader passes on only what the shop shows. Other tables are judged. */
  isShopFormat = false;
  /** Set by formats whose `group` is known to join variants. */
  hasVariants = false;
  /** Set by formats whose files need not have every column, such as a feed of changes. */
  mayLackColumns = false;
  /** Set when the file lists changes, so that a row needs no title and gets no defaults. */
  isPatch = false;
  readonly #problems: Problem[] = [];
  #unlisted = 0;

  constructor(readonly options: CatalogOptions) {}

  report(line: number, message: string): void {
    if (this.#problems.length < LIMITS.listedProblems) this.#problems.push({ line, message });
    else this.#unlisted++;
  }

  get problems(): Problem[] {
    const problems = this.#problems.toSorted((a, b) => a.line - b.line);
    if (this.#unlisted > 0) {
      problems.push({
        line: problems.at(-1)!.line,
        message: `${this.#unlisted} more problems are not listed.`,
      });
    }
    return problems;
  }

  /** Records a column or attribute that has a value and is not published. It may be called for every row. */
  leaveOut(column: string, reason: DropReason = 'unused'): void {
    if (this.droppedColumns.get(column) === 'private') return;
    this.droppedColumns.set(column, reason);
    if (reason === 'private') this.privateData.add(`the column ${quote(column)}`);
  }

  /** Records a product or variant that the shop does not show, such as a draft. Call it once for each. */
  hideRow(line: number): void {
    this.hiddenLines.push(line);
    this.privateData.add('draft or hidden products');
  }

  addRow(cells: Iterable<readonly [string, Cell | undefined]>, line: number): void {
    for (const [name, cell] of cells) {
      if (cell === undefined || cell === '' || (typeof cell === 'object' && cell.length === 0)) continue;
      this.table.put(this.table.column(name), cell);
    }
    this.table.endRow(line);
  }
}

/** A value as a message shows it: quoted, on one line and short. */
export function quote(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
}
