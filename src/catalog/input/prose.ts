import { InvalidFormatError } from '../../wire/errors.js';
import { hasMeaning } from '../columns/meanings.js';
import { shareOf } from '../columns/values.js';
import { quote } from '../reading.js';

const LINES = 200;
const LINES_ABOVE_HEADER = 5;
const SEPARATOR = /[,;\t|]/;
/** In prose a space follows each comma, and a tab only indents. */
const RECORD = /[,;][^\s\d]|\D[,;]\d|\d;\d|,\d+[.,]|\S\t|\|/;
/** A README may start with a link, a badge or a logo, whose bracket is not that of JSON or XML. */
export const MARKDOWN_START =
  /^\s*(\[(!\[|[^\]"{[\n]*\]\()|<(div|p|img|picture|h[1-6]|br|sup|center|a href)[\s>=/])/;

/** The cells of a line that could name columns. */
function namesIn(line: string): string[] {
  const names = line.split(SEPARATOR).map((cell) => cell.trim());
  return names.every((name) => name.split(' ').length <= 8) ? names.filter(Boolean) : [];
}

function isTable(lines: string[]): boolean {
  const [first = ''] = lines;
  if (
    /^["\p{L}][\p{L}_ "]*$/u.test(first) &&
    hasMeaning(first) &&
    !lines.some((line) => /^(#|===|---)/.test(line))
  )
    return true;
  const isHeader = (line: string) => {
    // A README may well have a table, so one drawn with bars must fill the file.
    const names = line.includes('|') ? [] : namesIn(line);
    return (
      names.filter(hasMeaning).length > 1 || (names.length > 2 && RECORD.test(line) && !/[,;] /.test(line))
    );
  };
  if (lines.slice(0, LINES_ABOVE_HEADER).some(isHeader)) return true;
  // A quoted value may run over many lines.
  const rows = lines
    .join('\n')
    .replace(/(?<=^|[,;\t|])"[^"]*("|$(?![^]))/gm, 'x')
    .split('\n');
  if (shareOf(rows, (row) => RECORD.test(row)) >= 0.5) return true;
  const width = namesIn(first).length;
  return (
    width > 1 && shareOf(rows, (row) => row.split(SEPARATOR).length >= width && !/[.,!?]$/.test(row)) >= 0.7
  );
}

/** Refuses a letter, a README or a licence, whose commas would otherwise make it a table. */
export function refuseProse(head: string): void {
  const lines = head
    .slice(0, 100_000)
    .split('\n', LINES)
    .map((line) => line.replace(/^ +| +$/g, ''))
    .filter((line) => line.trim() !== '');
  if (lines.length === 0 || (!MARKDOWN_START.test(head) && isTable(lines))) return;
  throw new InvalidFormatError(
    `This is plain text (${quote(lines[0])}), not a catalog. A table needs a header row that names its columns, such as id, title and price.`,
  );
}
