import { readObjectId } from '../catalog/formats/algolia-records.js';
import { InvalidFormatError } from '../wire/errors.js';
import { keysOf, list, object, oneOf, refuse, text, type Reader } from '../wire/readers.js';
import { joinPieces } from '../text/join-pieces.js';
import { fitting } from './values.js';

export interface Synonym {
  objectID: string;
  /** `synonym`, `oneWaySynonym`, `altCorrection1`, `altCorrection2` or `placeholder`, in any letter case. */
  type: string;
  synonyms?: string[];
  input?: string;
  word?: string;
  corrections?: string[];
  placeholder?: string;
  replacements?: string[];
}

/** Something else to look for, and the typos that it counts as. */
export interface Expansion {
  text: string;
  cost: number;
}

const MAX_PHRASES = 100;

export const synonymType = oneOf(
  'synonym',
  'onewaysynonym',
  'altcorrection1',
  'altcorrection2',
  'placeholder',
);

const phrase: Reader<string> = (value, key) =>
  joinPieces(text(value, key)) === '' ? refuse(key, 'text with a word in it', value) : (value as string);

const some =
  (element: Reader<string>, least: number): Reader<string[]> =>
  (value, key) => {
    const entries = list(element, MAX_PHRASES)(value, key);
    return entries.length >= least ? entries : refuse(key, `a list of ${least} or more`, value);
  };

const oneWord = fitting(/^\s*\S+\s*$/, 'a single word');
const CORRECTION = { word: phrase, corrections: some(oneWord, 1) };
const FIELDS: Record<ReturnType<typeof synonymType>, Record<string, Reader<string | string[]>>> = {
  synonym: { synonyms: some(phrase, 2) },
  onewaysynonym: { input: phrase, synonyms: some(phrase, 1) },
  altcorrection1: CORRECTION,
  altcorrection2: CORRECTION,
  placeholder: { placeholder: fitting(/^<.+>$/, 'a token such as <number>'), replacements: some(phrase, 1) },
};

export const readSynonym: Reader<Synonym> = (value, key) => {
  const read = keysOf(value, key);
  const fields = FIELDS[read('type', synonymType)];
  // A synonym that was searched for comes back with highlights.
  const known = ['objectID', 'type', '_highlightResult', ...Object.keys(fields)];
  const unknown = Object.keys(object(value, key)).find((name) => !known.includes(name));
  if (unknown) throw new InvalidFormatError(`${key}.${unknown} is not a field of this type of synonym.`);
  return {
    objectID: read('objectID', readObjectId),
    type: read('type', text),
    ...Object.fromEntries(Object.entries(fields).map(([name, reader]) => [name, read(name, reader)])),
  };
};

/** What a query may say, and what it then also finds. */
function sidesOf(synonym: Synonym): [typed: string[], found: string[]] {
  const { synonyms = [], input, word, corrections = [], placeholder, replacements = [] } = synonym;
  if (placeholder) return [replacements, [placeholder]];
  return word ? [[word], corrections] : [input ? [input] : synonyms, synonyms];
}

const tables = new WeakMap<readonly Synonym[], Map<string, Expansion[]>>();

/** Expansions by what was typed, with its words run together. */
export function expansionsOf(synonyms: readonly Synonym[]): Map<string, Expansion[]> {
  let table = tables.get(synonyms);
  if (table) return table;
  tables.set(synonyms, (table = new Map<string, Expansion[]>()));
  for (const synonym of synonyms) {
    const [typed, found] = sidesOf(synonym);
    const cost = Number(/\d$/.exec(synonym.type)?.[0] ?? 0);
    for (const input of typed) {
      const others = found.filter((one) => one !== input).map((one) => ({ text: one, cost }));
      table.set(joinPieces(input), [...(table.get(joinPieces(input)) ?? []), ...others]);
    }
  }
  return table;
}
