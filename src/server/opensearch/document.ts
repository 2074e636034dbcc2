import {
  columnOf,
  rowOf,
  wrapLongitude,
  PLAIN_TOKENIZER,
  synonymTerm,
  textOfPhrase,
} from '../../engine/index.js';
import { counterValuesOf, idOf, valuesAt } from '../../wire/field-values.js';
import { searchableFieldsOf, textsIn } from '../../wire/texts.js';
import { parseInstant } from '../../wire/date.js';
import { COMPOSED_UUID, INDEXED } from '../../wire/field-path.js';
import { isObject, type Json, type JsonObject } from '../../wire/json.js';
import { toNumber } from '../../wire/quantity.js';
import { composeUuid } from '../../wire/uuid.js';
import type { ItemJson, UuidJson } from '../../wire/types.js';
import { fieldMarks } from '../../text/field-marks.js';
import { foldPhrase } from '../../text/fold.js';
import type { Tokenizer } from '../../text/tokenize.js';
import type { Dsl } from './cluster.js';
import { fieldOf } from './mapping.js';
import { PLACED, placeTerms, VOCABULARY } from './placed-terms.js';
import { hashOf } from './store.js';

/** Raise this with any change to tokenizing, folding or the mapping: older indices then reindex their items. */
export const DOCUMENT_VERSION = 2;

/** In a row of `objects`, these part the values, and a value's path, id and number. */
export const [NEXT_VALUE, NEXT_PART] = ['\x01', '\x02'];
const SORTED_CHARACTERS = 200;

/** What a batch of items has that queries must know of. */
export interface Findings {
  textFields: Set<string>;
  objectFields: Set<string>;
}

/** OpenSearch takes ids of up to 512 bytes, and a `~` in the type would make the composed one ambiguous. */
export function documentIdOf(uuid: UuidJson): string {
  const composed = composeUuid(uuid);
  return Buffer.byteLength(composed) > 512 || uuid.type.includes('~') ? hashOf(uuid.id, uuid.type) : composed;
}

/** Numbers and dates by value, and then texts without case or accents. */
function orderKeyOf(value: Json): string[] {
  const scalar = isObject(value) ? value.id : value;
  if (scalar === undefined || typeof scalar === 'object') return [];
  const number = typeof scalar === 'string' ? parseInstant(scalar) : Number(scalar);
  if (Number.isNaN(number)) return [`t${foldPhrase(String(scalar).slice(0, SORTED_CHARACTERS))}`];
  const bytes = Buffer.allocUnsafe(8);
  bytes.writeDoubleBE(number + 0);
  if (number < 0) for (let at = 0; at < 8; at++) bytes[at]! ^= 0xff;
  else bytes[0]! ^= 0x80;
  return [`n${bytes.toString('hex')}`];
}

/** Every path that yields values, aliases included. */
function valuesByPath(metadata: JsonObject): Map<string, Json[]> {
  const paths = new Set<string>();
  const visit = (object: JsonObject, prefix: string) => {
    for (const key of Object.keys(object)) {
      paths.add(prefix + key);
      for (const inner of valuesAt(object[key], undefined).filter(isObject)) {
        if (idOf(inner) !== undefined) paths.add(`${prefix}${key}_id`).add(`${prefix}${key}_data`);
        visit(inner, `${prefix}${key}.`);
      }
    }
  };
  visit(metadata, '');
  return new Map([...paths].map((path) => [INDEXED + path, valuesAt(metadata, path)]));
}

function toRow(key: string, object: JsonObject, at: number): string {
  const parts = [...valuesByPath({ [key]: object })].flatMap(([path, values]) =>
    values.map((value) => {
      const number = toNumber(value);
      return [path, idOf(value) ?? '', Number.isFinite(number) ? number : ''].join(NEXT_PART);
    }),
  );
  return [at, ...parts].join(NEXT_VALUE);
}

/** A text's terms in their order, so that phrases match, and then the variants, joined forms and synonyms. */
function termsOf(text: string, tokenizer: Tokenizer): string[] {
  const written: string[] = [];
  const others = new Set<string>();
  tokenizer.tokenize(text, {
    add(term, position, isSynonym, first, last) {
      const isWord = !isSynonym && position === written.length && (first === last || !/^[a-z\d]/.test(term));
      if (isWord) written.push(term);
      else others.add(term);
    },
  });
  return others.size > 0 ? [written.join(' '), [...others].join(' ')] : [written.join(' ')];
}

function addValues(document: Dsl, path: string, values: Json[], findings: Findings): void {
  const put = (view: Parameters<typeof fieldOf>[0], list: unknown[]) => {
    if (list.length > 0) document[fieldOf(view, path)] = list;
  };
  const ids = values.flatMap((value) => idOf(value) ?? []);
  const objects = values.filter((value) => isObject(value) && idOf(value) !== undefined);
  put('ids', ids);
  put(
    'lower',
    ids.flatMap((id) => (id === id.toLowerCase() ? [] : id.toLowerCase())),
  );
  put('numbers', values.map(toNumber).filter(Number.isFinite));
  put('order', values.flatMap(orderKeyOf));
  put(
    'counters',
    objects.map((value) => JSON.stringify(counterValuesOf(value, idOf(value)!))),
  );
  if (values.some(isObject)) findings.objectFields.add(path);
}

/** @param seq Breaks the last ties: the order of writing. */
export function toDocument(
  item: ItemJson,
  seq: number,
  { tokenizer, groupFields }: { tokenizer: Tokenizer; groupFields: readonly string[] },
  findings: Findings,
): Dsl {
  const { uuid, coordinate, indexed_metadata: indexed = {} } = item;
  const document: Dsl = { item: JSON.stringify(item), seq };
  const byPath = valuesByPath(indexed);
  byPath
    .set('uuid.id', [uuid.id])
    .set('uuid.type', [uuid.type])
    .set(COMPOSED_UUID, [composeUuid(uuid)]);
  for (const [path, values] of byPath) addValues(document, path, values, findings);
  for (const key of Object.keys(indexed)) {
    const rows = valuesAt(indexed[key], undefined)
      .filter(isObject)
      .map((object, at) => toRow(key, object, at));
    if (rows.length > 0) document[fieldOf('objects', INDEXED + key)] = rows;
  }
  for (const path of groupFields) {
    const id = byPath
      .get(path)
      ?.map(idOf)
      .find((one) => one !== undefined);
    const group = id === undefined ? `item ${documentIdOf(uuid)}` : `group ${id}`;
    document[fieldOf('group', path)] = group.length > 1000 ? hashOf(group) : group;
  }

  const placed: string[] = [];
  const vocabulary = new Set<string>();
  const fields = searchableFieldsOf(item.searchable_metadata);
  for (const [name, texts] of fields) {
    findings.textFields.add(name);
    document[fieldOf('text', name)] = texts.flatMap((text) => termsOf(text, tokenizer));
    for (const text of texts)
      placed.push(placeTerms(name, text, tokenizer, vocabulary, fieldMarks(name, text, fields)));
  }
  document[PLACED] = placed;
  document[VOCABULARY] = [...vocabulary];
  document.suggested = JSON.stringify(item.suggest?.filter((value) => typeof value === 'string') ?? []);
  document.exact = textsIn(item.exact_matching_metadata)
    .map(foldPhrase)
    .flatMap((value) => [value, ...tokenizer.synonyms.groupsOf(value).map(synonymTerm)]);
  document.phrases = [...new Set(item.suggest?.map(textOfPhrase))]
    .map((text) => ({ text, folded: foldPhrase(text), starts: termsOf(text, PLAIN_TOKENIZER) }))
    .filter(({ folded }) => folded !== '');
  if (!coordinate) return document;
  const { lat } = coordinate;
  const lon = wrapLongitude(coordinate.lon);
  return { ...document, point: { lat, lon }, lat, lon, column: columnOf(lon), row: rowOf(lat) };
}
