import Papa from 'papaparse';
import { InvalidFormatError } from '../../wire/errors.js';
import { countLineBreaks, type Texts } from '../input/decode.js';
import { checkRecordLength } from '../limits.js';
import type { Reading } from '../reading.js';
import { RowImporter } from './rows.js';

const DELIMITERS = ['\t', ';', ',', '|'];
/** Each repair parses the rest of its chunk again, so their number is bounded. */
const MAX_QUOTE_REPAIRS = 500;

type Parsed = Papa.ParseResult<string[]>;

/** The delimiter that cuts the most rows into one same number of cells, header included. */
function detectDelimiter(head: string): string {
  let best = { delimiter: ',', score: 0 };
  for (const delimiter of DELIMITERS) {
    const { data } = Papa.parse<string[]>(head, { delimiter, newline: '\n', preview: 60 });
    const rows = data.filter((row) => row.length > 1);
    const rowsByWidth = new Map<number, number>();
    for (const { length } of rows) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    for (const [width, count] of rowsByWidth) {
      const score = (count + rows.length) * (1 + Math.log(width) / 8);
      if (score > best.score) best = { delimiter, score };
    }
  }
  return best.delimiter;
}

class CsvReader {
  #pending = '';
  #line = 1;
  #repairs = 0;

  constructor(
    private readonly delimiter: string,
    private readonly rows: RowImporter,
    private readonly reading: Reading,
  ) {}

  write(text: string): void {
    const whole = this.#pending + text;
    const end = whole.lastIndexOf('\n') + 1;
    this.#pending = this.#parse(whole.slice(0, end), false) + whole.slice(end);
    checkRecordLength(this.#pending.length, this.#line);
  }

  async end(): Promise<void> {
    this.rows.endsMidLine = this.#pending !== '' && !this.#pending.endsWith('\n');
    this.#parse(this.#pending, true);
    await this.rows.finish();
  }

  /** Reads the whole rows of `text` and returns what is left. */
  #parse(text: string, isLast: boolean): string {
    for (;;) {
      const { rest, errors } = this.#parseSoundRows(text, isLast);
      if (errors.length === 0) return rest;
      if (isLast && this.rows.endsMidLine && errors.every(({ code }) => code === 'MissingQuotes')) {
        this.#refuseIfCutOff(rest);
      }
      const end = rest.includes('\n') ? rest.indexOf('\n') : rest.length;
      this.#repair(rest.slice(0, end));
      text = rest.slice(end + 1);
    }
  }

  /** Stops before a row whose quotes are broken, since it may have swallowed the rows after it. */
  #parseSoundRows(text: string, isLast: boolean): { rest: string; errors: Papa.ParseError[] } {
    let cursor = 0;
    let broken: Papa.ParseError[] | undefined;
    // `Papa.parse` cannot hold back an unfinished last row. `Parser` is undocumented, so its version is pinned.
    const parser: Papa.Parser = new Papa.Parser({
      delimiter: this.delimiter,
      newline: '\n',
      step: (step: unknown) => {
        const { data, errors, meta } = step as Parsed;
        const lineBreaks = countLineBreaks(text, cursor, meta.cursor);
        if (errors.length > 0 && (lineBreaks > 1 || errors.some(({ code }) => code === 'MissingQuotes'))) {
          broken = errors;
          return parser.abort();
        }
        checkRecordLength(meta.cursor - cursor, this.#line);
        this.rows.add(data[0]!, this.#line);
        this.#line += lineBreaks;
        cursor = meta.cursor;
      },
    });
    const { errors } = parser.parse(text, 0, !isLast) as Parsed;
    return { rest: text.slice(cursor), errors: broken ?? errors };
  }

  /** A quote left open before rows that look whole is a bad row. Otherwise the file stops inside a value. */
  #refuseIfCutOff(rest: string): void {
    const [first, next] = rest.split('\n', 2).map((line) => line.split(this.delimiter).length);
    if (next !== undefined && next > 1 && next === first) return;
    throw new InvalidFormatError(
      `The file is cut off: it ends inside a quoted value that starts on line ${this.#line}. Download or export it again.`,
    );
  }

  #repair(line: string): void {
    if (++this.#repairs > MAX_QUOTE_REPAIRS) {
      throw new InvalidFormatError(
        `More than ${MAX_QUOTE_REPAIRS} rows have broken quotes, such as line ${this.#line}. A quote inside a quoted value must be doubled ("").`,
      );
    }
    // In `"Big" lamp` the quotes are part of the text.
    if (line.split('"').length % 2 === 1) this.rows.add(line.split(this.delimiter), this.#line);
    else this.reading.report(this.#line, 'Skipped: a quote is opened and never closed.');
    this.#line++;
  }
}

export async function readCsv(texts: Texts, head: string, reading: Reading): Promise<void> {
  // Excel's own way to name the delimiter. The line is then passed over like any title.
  const delimiter = /^"?sep=([^"\n])"?\n/i.exec(head)?.[1] ?? detectDelimiter(head);
  reading.format = delimiter === '\t' ? 'TSV' : 'CSV';
  reading.delimiter = delimiter;
  const reader = new CsvReader(delimiter, new RowImporter(reading), reading);
  for await (const text of texts) reader.write(text);
  await reader.end();
}
