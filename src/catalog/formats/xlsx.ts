import { SaxesParser } from 'saxes';
import { InvalidFormatError } from '../../wire/errors.js';
import { concat, type Bytes, type Chunks } from '../input/chunks.js';
import { Zip } from '../input/zip.js';
import { checkColumnCount, checkNesting, checkRecordLength } from '../limits.js';
import type { Reading } from '../reading.js';
import { RowImporter, type Row } from './rows.js';

type Attributes = Record<string, string | undefined>;

interface Handlers {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element holds, when it has no children. */
  close?(name: string, text: string): void;
}

interface Workbook {
  /** The paths of the visible sheets, in order. */
  sheets: string[];
  strings: string[];
  /** The number format of each cell style. */
  formats: string[];
  /** The serial number of 1 January 1970. */
  epoch: number;
}

const DAY_MS = 86_400_000;
const isBuiltInDate = (id: number) => (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36);

function parsePart(zip: Zip, path: string, handlers: Handlers): void {
  const parser = new SaxesParser();
  const decoder = new TextDecoder();
  const localName = (name: string) => name.slice(name.indexOf(':') + 1);
  let text = '';
  let depth = 0;
  let lastTag = 0;
  parser.on('error', () => {
    throw new InvalidFormatError(
      `The .xlsx file is damaged (in ${path}). Open it in a spreadsheet and save it again.`,
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    checkNesting(++depth, parser.line);
    text = '';
    lastTag = parser.position;
    handlers.open?.(localName(name), attributes);
  });
  parser.on('text', (part) => (text += part));
  parser.on('cdata', (part) => (text += part));
  parser.on('closetag', ({ name }) => {
    depth--;
    handlers.close?.(localName(name), text);
  });
  const isFound = zip.read(path, (bytes) => {
    parser.write(decoder.decode(bytes, { stream: true }));
    checkRecordLength(parser.position - lastTag, parser.line);
  });
  if (isFound) parser.close();
}

/** Excel writes control characters as `_x000D_`. */
function unescapeText(text: string): string {
  if (!text.includes('_x') && !text.includes('\r')) return text;
  return text
    .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}

function readStrings(zip: Zip): string[] {
  const strings: string[] = [];
  let current = '';
  let isPhonetic = false;
  parsePart(zip, 'xl/sharedStrings.xml', {
    open: (name) => (isPhonetic ||= name === 'rPh'),
    close(name, text) {
      if (name === 't' && !isPhonetic) current += text;
      if (name === 'rPh') isPhonetic = false;
      if (name !== 'si') return;
      strings.push(unescapeText(current));
      current = '';
    },
  });
  return strings;
}

function readFormats(zip: Zip): string[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  let isInCellStyles = false;
  parsePart(zip, 'xl/styles.xml', {
    open(name, { numFmtId, formatCode }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') isInCellStyles = true;
      if (name === 'xf' && isInCellStyles)
        formats.push(codes.get(numFmtId) ?? (isBuiltInDate(Number(numFmtId)) ? 'yyyy' : ''));
    },
    close: (name) => (isInCellStyles &&= name !== 'cellXfs'),
  });
  return formats;
}

function readWorkbook(zip: Zip): Workbook {
  const targets = new Map<string | undefined, string>();
  parsePart(zip, 'xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) =>
      targets.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  const workbook: Workbook = {
    sheets: [],
    strings: readStrings(zip),
    formats: readFormats(zip),
    epoch: 25_569,
  };
  parsePart(zip, 'xl/workbook.xml', {
    open(name, attributes) {
      if (name === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) workbook.epoch = 24_107;
      if (name !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
      const path = targets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (path) workbook.sheets.push(path);
    },
  });
  return workbook;
}

/** A number as its cell shows it, where that changes its meaning: a date, a padded code or money. */
function formatNumber(value: number, format: string, epoch: number): string | number {
  // A spreadsheet keeps 15 digits; the rest is noise from binary fractions.
  const number = Number.isInteger(value) ? value : Number(value.toPrecision(15));
  if (format === '') return number;
  if (/^0{2,}$/.test(format) && Number.isInteger(number) && number >= 0)
    return String(number).padStart(format.length, '0');
  // `_x` is a space as wide as x, and `*x` fills the cell with it. Neither shows a currency or a date.
  const shown = format.replace(/("[^"]*"|\[[^\]]*\]|\\.)|[_*]./g, '$1');
  if (/[dy]/i.test(shown.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''))) {
    const date = new Date(Math.round((value - epoch) * (DAY_MS / 1000)) * 1000);
    return Number.isNaN(date.getTime()) ? number : date.toISOString().slice(0, 19).replace('T00:00:00', '');
  }
  const sign = /\p{Sc}/u.exec(shown.replace(/\[\$(?=[^\]]*\])/g, ''))?.[0];
  return sign && /[$€£¥₹]/.test(sign) ? `${sign}${number.toFixed(4)}` : number;
}

function columnOf(reference: string): number {
  return (
    [...(/^[A-Z]{1,3}/.exec(reference)?.[0] ?? 'A')].reduce(
      (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
      0,
    ) - 1
  );
}

function readSheet(
  zip: Zip,
  path: string,
  workbook: Workbook,
  take: (cells: Row, line: number) => void,
): void {
  let cells: Row = [];
  let line = 0;
  let column = -1;
  let cell: Attributes = {};
  let content = '';
  function valueOfCell(): Row[number] {
    if (cell.t === 's') return workbook.strings[Number(content)] ?? '';
    if (cell.t === 'b') return content === '1';
    if (cell.t === 'e') return '';
    if ((cell.t ?? 'n') !== 'n' || !Number.isFinite(Number(content))) return unescapeText(content);
    return formatNumber(Number(content), workbook.formats[Number(cell.s ?? 0)] ?? '', workbook.epoch);
  }
  parsePart(zip, path, {
    open(name, attributes) {
      if (name === 'row') [cells, column, line] = [[], -1, Number(attributes.r) || line + 1];
      if (name === 'c')
        [cell, content, column] = [attributes, '', attributes.r ? columnOf(attributes.r) : column + 1];
    },
    close(name, text) {
      if (name === 'v' || name === 't') content += text;
      if (name === 'row') take(cells, line);
      if (name !== 'c' || content === '') return;
      checkColumnCount(column + 1);
      while (cells.length < column) cells.push('');
      cells[column] = valueOfCell();
    },
  });
}

/** Reads a workbook's largest visible sheet: the others tend to be notes and lists for drop-downs. */
export async function readXlsx(chunks: Chunks, reading: Reading): Promise<void> {
  // A zip file's directory is at its end, so the packed bytes are held; sheets are unpacked as a stream.
  const parts: Bytes[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  const zip = new Zip(concat(parts.splice(0)));
  if (!zip.has('xl/workbook.xml')) {
    const what = zip.has('content.xml')
      ? 'an OpenDocument file'
      : zip.has('word/document.xml')
        ? 'a Word document'
        : 'a zip archive';
    const remedy =
      what === 'a zip archive'
        ? 'Unpack it, or pack the catalog with gzip.'
        : 'Save the products as .xlsx or CSV.';
    throw new InvalidFormatError(`This is ${what}, not a catalog. ${remedy}`);
  }
  reading.format = 'Excel';
  const workbook = readWorkbook(zip);
  const [sheet] = workbook.sheets.toSorted((a, b) => zip.sizeOf(b) - zip.sizeOf(a));
  const rows = new RowImporter(reading);
  if (sheet) readSheet(zip, sheet, workbook, (cells, line) => rows.add(cells, line));
  await rows.finish();
}
