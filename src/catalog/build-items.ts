import { isObject, setOwn, type Json, type JsonObject } from '../wire/json.js';
import type { CoordinateJson, ItemJson } from '../wire/types.js';
import { Fault } from './columns/convert.js';
import type { Meaning } from './columns/meanings.js';
import { plainName } from './columns/names.js';
import type { Field, Plan } from './columns/plan.js';
import { quote, type Reading } from './reading.js';
import { PATH_SEPARATOR, Tree, type TreeNode } from './values/trees.js';

export const ITEM_TYPE = 'product';

const SUGGESTED = new Set<Meaning | undefined>(['title', 'brand', 'category']);

type Maps = Required<
  Pick<
    ItemJson,
    'metadata' | 'indexed_metadata' | 'searchable_metadata' | 'exact_matching_metadata' | 'suggest'
  >
>;

function append(list: Json[], value: Json): void {
  if (!Array.isArray(value)) list.push(value);
  else for (const inner of value) list.push(inner);
}

/** Turns the table's rows into items, one at a time. */
class ItemBuilder {
  /** For each column, the code of the current row's cell, or -1. */
  readonly #codes: Int32Array;
  readonly #fieldsByColumn: Field[][];
  readonly #tree = new Tree();
  readonly #namesOfNodes = new Map<Json, Json>();
  readonly #standInIds = new Set<string>();
  #present: number[] = [];
  #line = 0;

  constructor(
    private readonly plan: Plan,
    private readonly reading: Reading,
  ) {
    const { columns } = reading.table;
    this.#codes = new Int32Array(columns.length).fill(-1);
    this.#fieldsByColumn = columns.map(() => []);
    for (const field of plan.fields) this.#fieldsByColumn[field.column.index]!.push(field);
  }

  readonly #loadCell = (column: number, code: number) => {
    this.#codes[column] = code;
    this.#present.push(column);
  };

  build(row: number): ItemJson | undefined {
    const { table, deletions } = this.reading;
    for (const column of this.#present) this.#codes[column] = -1;
    this.#present = [];
    this.#line = table.lines[row]!;
    table.forEachCell(row, this.#loadCell);

    const idField = this.plan.byMeaning.get('id');
    const number = (table.places?.[row] ?? row) + 1;
    const ownId = this.#valueOf(idField);
    const id = idField ? (ownId ?? (this.plan.isIdGuessed && this.#standInId(number))) : String(number);
    if (typeof id !== 'string') {
      this.reading.report(this.#line, `Skipped: it has no id in ${quote(idField!.column.name)}.`);
      return undefined;
    }
    if (deletions.size > 0) {
      if (row < (deletions.get(id) ?? 0)) return undefined;
      deletions.delete(id);
    }

    const item: ItemJson & Maps = {
      uuid: { id, type: ITEM_TYPE },
      metadata: {},
      indexed_metadata: {},
      searchable_metadata: {},
      exact_matching_metadata: [],
      suggest: [],
    };
    for (const column of this.#present) {
      for (const field of this.#fieldsByColumn[column]!)
        this.#addField(item, field, field.values[this.#codes[column]!]);
    }
    // A plain number as an id would outrank the items that have that number in their name.
    if (ownId !== undefined && !/^\d{1,4}$/.test(id) && !item.exact_matching_metadata.includes(id))
      item.exact_matching_metadata.push(id);
    this.#addLevels(item);
    this.#settlePrices(item.indexed_metadata);
    const stock = this.#get('stock');
    if (typeof stock === 'number') item.indexed_metadata.available ??= stock > 0;
    const coordinate = this.#coordinate();
    if (coordinate) item.coordinate = coordinate;
    return item;
  }

  /** For a row with no item number. Its title outlasts a change in the order of rows. */
  #standInId(number: number): string {
    const title = this.#get('title');
    const slug = typeof title === 'string' ? plainName(title).replaceAll(' ', '-').slice(0, 60) : '';
    const id = slug === '' || this.#standInIds.has(slug) ? `row-${number}` : slug;
    this.#standInIds.add(id);
    return `item-${id}`;
  }

  #cellOf(field: Field | undefined): Field['values'][number] {
    const code = field ? this.#codes[field.column.index]! : -1;
    return code === -1 ? undefined : field!.values[code];
  }

  #valueOf(field: Field | undefined): Json | undefined {
    const value = this.#cellOf(field);
    return value instanceof Fault ? undefined : value;
  }

  #get(meaning: Meaning): Json | undefined {
    return this.#valueOf(this.plan.byMeaning.get(meaning));
  }

  #addField(item: Maps, field: Field, value: Field['values'][number]): void {
    if (value instanceof Fault) return this.reading.report(this.#line, value.message);
    if (value === undefined || !field.place) return;
    setOwn(item[field.place], field.name, value);
    if (field.isExact) append(item.exact_matching_metadata, value);
    if (!field.isSearched) return;
    const words = field.type === 'tree' ? this.#namesOf(value) : value;
    setOwn(item.searchable_metadata, field.name, words);
    if (SUGGESTED.has(field.meaning)) append(item.suggest, words);
  }

  #namesOf(nodes: Json): Json {
    let names = this.#namesOfNodes.get(nodes);
    if (names === undefined) {
      names = [
        ...new Set([nodes].flat().map((node) => (isObject(node) ? (node.name ?? node.id ?? '') : node))),
      ];
      if (this.#namesOfNodes.size < 10_000) this.#namesOfNodes.set(nodes, names);
    }
    return names;
  }

  #addLevels(item: Maps): void {
    if (this.plan.levels.length === 0) return;
    const nodes = new Set<TreeNode>();
    const path: string[] = [];
    for (const level of this.plan.levels) {
      const names = [this.#valueOf(level) ?? []].flat().filter((name) => typeof name === 'string');
      const above = [...path];
      // A level may spell out its whole path, as Algolia's `lvl1` does.
      const branches = names.map((name) =>
        name.includes(PATH_SEPARATOR) ? name.split(PATH_SEPARATOR) : [...above, name],
      );
      for (const branch of branches) for (const node of this.#tree.branch(branch)) nodes.add(node);
      if (branches[0]) path.splice(0, path.length, ...branches[0]);
    }
    if (nodes.size === 0) return;
    const names = [...nodes].map(({ name }) => name);
    item.indexed_metadata.category = [...nodes];
    item.searchable_metadata.category = names;
    append(item.suggest, names);
  }

  /** `price` is what is paid now, and `old_price` is kept only when it is higher. */
  #settlePrices(indexed: JsonObject): void {
    const sale = this.#get('sale_price');
    const regular = this.#get('price');
    if (typeof sale === 'number' && sale > 0 && !(typeof regular === 'number' && regular <= sale)) {
      indexed.price = sale;
      if (regular !== undefined) indexed.old_price = regular;
      return;
    }
    const old = this.#get('old_price');
    if (typeof old !== 'number' || (typeof regular === 'number' && old > regular)) return;
    // An unreadable price is unknown, and the old one would be a wrong guess.
    if (this.#cellOf(this.plan.byMeaning.get('price')) === undefined && old > 0) indexed.price = old;
    delete indexed.old_price;
  }

  #coordinate(): CoordinateJson | undefined {
    const pair = this.#get('coordinates');
    const lat = this.#get('latitude') ?? (Array.isArray(pair) ? pair[0] : undefined);
    const lon = this.#get('longitude') ?? (Array.isArray(pair) ? pair[1] : undefined);
    if (typeof lat !== 'number' || typeof lon !== 'number') return undefined;
    if (Math.abs(lat) <= 90 && Math.abs(lon) <= 180) return { lat, lon };
    this.reading.report(
      this.#line,
      `Latitude ${lat}, longitude ${lon} is not on Earth, so the item is not on the map.`,
    );
    return undefined;
  }
}

export function forEachItem(
  plan: Plan,
  reading: Reading,
  take: (item: ItemJson, line: number) => void,
): void {
  const { table } = reading;
  const builder = new ItemBuilder(plan, reading);
  for (let row = 0; row < table.rowCount; row++) {
    const item = builder.build(row);
    if (item) take(item, table.lines[row]!);
  }
}
