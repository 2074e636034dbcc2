import { quote, type Reading } from '../reading.js';
import type { Column } from '../table.js';
import { parseDate, type DateOrder } from '../values/dates.js';
import { parseNumber, type Decimal } from '../values/numbers.js';

function majority<T>(columns: Column[], proofIn: (text: string) => T | undefined): T | undefined {
  const votes = new Map<T, number>();
  for (const { cells } of columns) {
    let cast = 0;
    for (let code = 0; code < cells.length && cast < 100; code++) {
      const cell = cells[code];
      const proof = typeof cell === 'string' ? proofIn(cell) : undefined;
      if (proof === undefined) continue;
      votes.set(proof, (votes.get(proof) ?? 0) + 1);
      cast++;
    }
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
}

const decimalIn = (text: string) => parseNumber(text)?.decimal;
const orderIn = (text: string) => parseDate(text)?.order;

/**
 * Settles `1,234` and `03/04/2026`: by the option, else by other values of the column, else by the rest
 * of the file. When nothing settles it, it guesses and says so.
 */
export class Conventions {
  readonly #decimals = new Map<Column, Decimal>();
  readonly #orders = new Map<Column, DateOrder>();
  #fileDecimal?: { decimal: Decimal | undefined };
  #fileOrder?: { order: DateOrder | undefined };

  constructor(
    private readonly reading: Reading,
    private readonly numberColumns: Column[],
    private readonly dateColumns: Column[],
  ) {}

  /** `text` is the ambiguous value, and `code` its place in the column. */
  decimalOf(column: Column, text: string, code: number): Decimal {
    let decimal = this.reading.options.decimal ?? this.#decimals.get(column);
    if (decimal) return decimal;
    decimal = majority([column], decimalIn);
    decimal ??= (this.#fileDecimal ??= { decimal: majority(this.numberColumns, decimalIn) }).decimal;
    if (!decimal) {
      const { delimiter } = this.reading;
      const written = parseNumber(text)!;
      const isEuros = written.currency === 'EUR' && /\d\.\d/.test(text);
      decimal = delimiter === ';' || isEuros ? ',' : '.';
      // Where commas part the cells, or in JSON, a point is a decimal point.
      if (text.includes(',') || isEuros || (delimiter !== undefined && delimiter !== ',')) {
        const [read, other] =
          decimal === '.' ? [written.value, written.commaValue] : [written.commaValue, written.value];
        this.#reportGuess(
          column,
          code,
          `${quote(text)} in ${quote(column.name)} is ambiguous and was read as ${read}. If it means ${other}, set the "decimal" option to "${decimal === '.' ? ',' : '.'}".`,
        );
      }
    }
    this.#decimals.set(column, decimal);
    return decimal;
  }

  orderOf(column: Column, text: string, code: number): DateOrder {
    let order = this.reading.options.dateOrder ?? this.#orders.get(column);
    if (order) return order;
    order = majority([column], orderIn);
    order ??= (this.#fileOrder ??= { order: majority(this.dateColumns, orderIn) }).order;
    if (!order) {
      order = this.reading.delimiter === ';' || !text.includes('/') ? 'dmy' : 'mdy';
      const [first, other, option] = order === 'dmy' ? ['day', 'month', 'mdy'] : ['month', 'day', 'dmy'];
      this.#reportGuess(
        column,
        code,
        `${quote(text)} in ${quote(column.name)} is ambiguous and was read with the ${first} first. If the ${other} comes first, set the "dateOrder" option to "${option}".`,
      );
    }
    this.#orders.set(column, order);
    return order;
  }

  #reportGuess(column: Column, code: number, message: string): void {
    this.reading.report(this.reading.table.lineOf(column, code), message);
  }
}
