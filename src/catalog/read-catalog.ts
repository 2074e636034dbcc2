import type { CatalogOptions, Problem } from '../wire/catalog.js';
import { InvalidFormatError } from '../wire/errors.js';
import { Item, ItemUUID } from '../apisearch/item.js';
import { mergeProfile, type Profile } from '../wire/profile.js';
import { readItem } from '../wire/read-item.js';
import type { ItemJson } from '../wire/types.js';
import { forEachItem, ITEM_TYPE } from './build-items.js';
import { checkOptions } from './check-options.js';
import { planFields, type Plan } from './columns/plan.js';
import { describeColumns, describeItems, type ColumnReport } from './describe.js';
import { readCsv } from './formats/csv.js';
import { isJsonLines, readJsonLines } from './formats/json-lines.js';
import { readJson } from './formats/json.js';
import { ObjectImporter } from './formats/objects.js';
import { hideRows, noteHiddenIds, type HiddenRows } from './hide-rows.js';
import { gunzip, peek, readChunks, type ByteSource, type Chunks } from './input/chunks.js';
import { readText, type Texts } from './input/decode.js';
import { MARKDOWN_START, refuseProse } from './input/prose.js';
import { isGzip, isZip, refuseOtherFiles, sniffSyntax } from './input/sniff.js';
import { checkRecordLength } from './limits.js';
import { quote, Reading, type DropReason } from './reading.js';
import { resolveLinks } from './resolve-links.js';
import { restrictItem } from './restrict.js';
import { mergeSpellings, noteSpellings } from './spellings.js';

export type { ColumnReport, HiddenRows };

/** A file's bytes or text, or a list of plain rows, wire items or Items. */
export type CatalogSource = ByteSource | readonly object[];

export interface ReadCatalogOptions extends CatalogOptions {
  onProgress?: (bytesRead: number) => void;
}

export interface Catalog {
  items: Item[];
  /** What a feed asks to remove from the index that it is applied to. */
  deletions: ItemUUID[];
  profile: Profile;
  problems: Problem[];
  /** For people to read: `CSV`, `Shopify CSV`, `Apisearch feed`… */
  format: string;
  columns: ColumnReport[];
  /** What the file holds that is not for the public, such as costs and drafts. None of it is in `items`. */
  privateData: string[];
  /** The drafts and the like that are not in `items`. */
  hiddenRows: HiddenRows[];
  /** The columns of a shop's own format that its shop does not show, and that `columns` does not list. */
  droppedColumns: { name: string; reason: DropReason }[];
  /** The B2B groups that a feed has prices for. */
  userGroups?: string[];
}

const EMPTY = 'The catalog is empty. Export it again, or check its address.';
const HEAD_LINES = 5;

/** Joins the first texts until they hold enough lines to tell the format by. */
async function* withLongHead(texts: Texts): Texts {
  let head: string | undefined = '';
  for await (const text of texts) {
    if (head === undefined) {
      yield text;
      continue;
    }
    head += text;
    const start = head.trimStart();
    if (start === '') checkRecordLength(head.length, 1);
    if (head.length < 2 ** 20 ? start.split('\n', HEAD_LINES).length < HEAD_LINES : start === '') continue;
    yield head;
    head = undefined;
  }
  if (head !== undefined) yield head;
}

export async function readFile(source: Chunks, reading: Reading, timesUnpacked = 0): Promise<void> {
  const { first: start, all: chunks } = await peek(source);
  if (!start) throw new InvalidFormatError(EMPTY);
  // A server may pack a .gz file once more.
  if (isGzip(start) && timesUnpacked < 2) return readFile(gunzip(chunks), reading, timesUnpacked + 1);
  if (isZip(start)) return (await import('./formats/xlsx.js')).readXlsx(chunks, reading);
  refuseOtherFiles(start);

  const { first: head = '', all: texts } = await peek(withLongHead(readText(chunks, start, reading)));
  if (head.trim() === '') throw new InvalidFormatError(EMPTY);
  const syntax = sniffSyntax(head);
  if (MARKDOWN_START.test(head)) refuseProse(head);
  if (syntax === 'xml') return (await import('./formats/xml.js')).readXml(texts, reading);
  if (isJsonLines(head)) return readJsonLines(texts, reading);
  if (syntax === 'json') return readJson(texts, reading);
  refuseProse(head);
  return readCsv(texts, head, reading);
}

function readObjects(objects: readonly unknown[], reading: Reading): Promise<void> {
  reading.format = 'Objects';
  const importer = new ObjectImporter(reading);
  objects.forEach((object, at) => importer.add(object instanceof Item ? object.toArray() : object, at + 1));
  return importer.finish();
}

/** Of two items with one id the later wins, as it would in an index. */
function collectItems(plan: Plan, reading: Reading): ItemJson[] {
  const items: ItemJson[] = [];
  const lines: number[] = [];
  const { omit = [] } = reading.options;
  const places = new Map<string, number>();
  const areIdsRowNumbers = !plan.byMeaning.has('id') && reading.wireItems.length === 0;
  function take(item: ItemJson, line: number) {
    if (areIdsRowNumbers) return void items.push(item);
    const { id, type } = item.uuid;
    const key = type === ITEM_TYPE ? id : `${id}\n${type}`;
    const earlier = places.get(key);
    if (earlier === undefined) places.set(key, items.length);
    else
      reading.report(
        line,
        `The id ${quote(id)} is repeated, so this row replaces the one on line ${lines[earlier]}.`,
      );
    const place = earlier ?? items.length;
    items[place] = item;
    lines[place] = line;
  }
  forEachItem(plan, reading, take);
  for (const { item, line } of reading.wireItems) {
    try {
      take(omit.length > 0 ? restrictItem(readItem(item), omit) : readItem(item), line);
    } catch (error) {
      if (!(error instanceof InvalidFormatError)) throw error;
      reading.report(line, `Skipped: ${error.message}`);
    }
  }
  return items;
}

function explainNoItems(
  { problems: [problem], privateData }: Reading,
  hidden: HiddenRows[],
): InvalidFormatError {
  const marker = hidden.find(({ column }) => column !== undefined)?.column;
  if (marker !== undefined && !problem)
    return new InvalidFormatError(
      `The catalog is empty: ${quote(marker)} marks every row as a draft or hidden. To publish them, name it in the "keep" option.`,
    );
  if (problem)
    return new InvalidFormatError(
      `The catalog has no usable items. Line ${problem.line}: ${problem.message}`,
    );
  const cause =
    privateData.size > 0 ? 'Every product in it is a draft or hidden.' : 'Export it again, with its rows.';
  return new InvalidFormatError(`The catalog is empty: it has no items. ${cause}`);
}

/**
 * Reads a catalog in any supported format, which is told from its content. A bad row is skipped and
 * listed in `problems`; a file that gives no items at all is an `InvalidFormatError`.
 */
export async function readCatalog(source: CatalogSource, options: ReadCatalogOptions = {}): Promise<Catalog> {
  checkOptions(options);
  const reading = new Reading(options);
  if (Array.isArray(source)) {
    await readObjects(source, reading);
  } else {
    const chunks = readChunks(source as ByteSource, options.onProgress);
    // Text is already decoded, whatever its XML declaration or the options say.
    if (typeof source === 'string') reading.isUtf8 = true;
    await readFile(chunks, reading).finally(() => chunks.return().catch(() => {}));
  }

  const whole = reading.table;
  const hiddenRows = hideRows(reading);
  const plan = planFields(reading);
  const id = plan.byMeaning.get('id')?.column;
  if (id && reading.table !== whole) noteHiddenIds(hiddenRows, whole, reading.table, id);
  const items = collectItems(plan, reading);
  if (items.length === 0 && reading.deletions.size === 0) throw explainNoItems(reading, hiddenRows);
  if (options.baseUrl !== undefined) for (const item of items) resolveLinks(item, options.baseUrl);
  for (const [{ name }, reason] of plan.leftOut)
    if (reason === 'private') reading.privateData.add(`the column ${quote(name)}`);
  const spellings = mergeSpellings(reading.wireItems.length > 0 ? [] : items, plan, options.profile);
  const profile = describeItems(items, plan, reading);
  if (reading.sites.size > 0) profile.sites = [...reading.sites];
  const currency = options.currency?.toUpperCase();
  return {
    items: items.map(Item.createFromArray),
    deletions: [...reading.deletions.keys()].map((id) => new ItemUUID(id, ITEM_TYPE)),
    profile: noteSpellings(mergeProfile(mergeProfile(profile, options.profile), { currency }), spellings),
    problems: reading.problems,
    format: reading.format,
    columns: describeColumns(plan, reading),
    privateData: [...reading.privateData],
    hiddenRows,
    droppedColumns: [...reading.droppedColumns].map(([name, reason]) => ({ name, reason })),
    ...(reading.userGroups.size > 0 && { userGroups: [...reading.userGroups] }),
  };
}
