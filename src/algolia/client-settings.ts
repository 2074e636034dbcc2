import { InvalidFormatError } from '../wire/errors.js';
import { isObject } from '../wire/json.js';
import { list, object } from '../wire/readers.js';
import { DEFAULTS, readSettings, type Settings } from './parameters.js';
import { readSynonym, type Synonym } from './synonyms.js';
import { texts, unwrap } from './values.js';

/** An index's settings as Algolia exports them, and two things that it keeps elsewhere. */
export interface ClientSettings {
  /**
   * Each replica's name, with the settings in which it differs. A plain list of names will do where they
   * end like `_price_asc`.
   */
  replicas?: readonly string[] | Readonly<Record<string, object>>;
  synonyms?: readonly object[];
  [setting: string]: unknown;
}

export interface CheckedClientSettings {
  primary: Settings;
  replicas: Map<string, Settings>;
  /** Replicas whose sort is to be read from their name. */
  sortNames: string[];
  synonyms: Synonym[];
}

/** A virtual replica has its primary's settings, and sorts by its own custom ranking before all else. */
export function virtualSettings(primary: Settings, own: Settings): Settings {
  const { ranking = DEFAULTS.ranking } = primary;
  return {
    ...primary,
    ...own,
    ranking: [...(own.customRanking ?? []), ...ranking],
    customRanking: primary.customRanking ?? [],
  };
}

function check(given: ClientSettings): CheckedClientSettings {
  const { replicas, synonyms, ...rest } = object(given, 'settings');
  const primary = readSettings(rest);
  const described = Object.entries(isObject(replicas) ? replicas : {}).map(([entry, json]) => {
    const { name, modifiers } = unwrap(entry);
    const own = readSettings(json);
    return [
      name,
      modifiers.includes('virtual') ? virtualSettings(primary, own) : { ...primary, ...own },
    ] as const;
  });
  const sortNames = isObject(replicas)
    ? []
    : texts(replicas ?? [], 'replicas').map((entry) => unwrap(entry).name);
  return {
    primary,
    replicas: new Map(described),
    sortNames,
    synonyms: list(readSynonym, Infinity)(synonyms ?? [], 'synonyms'),
  };
}

const checked = new WeakMap<object, CheckedClientSettings>();

/** Remembers its answer, since one settings object comes with each of many records. */
export function readClientSettings(given: ClientSettings): CheckedClientSettings {
  if (!checked.has(given)) checked.set(given, check(given));
  return checked.get(given)!;
}

/** The sort in a name such as `shop_old_price_asc`: by the longest ending that is one of the fields. */
export function sortInName(name: string, fields: readonly string[]): string {
  const [, start = '', order] = /^(.+)[_:-](asc|desc)$/.exec(name) ?? [];
  const [field] = fields
    .filter((one) => start.endsWith(one) && /(^|[_:-])$/.test(start.slice(0, -one.length)))
    .sort((a, b) => b.length - a.length);
  if (field) return `${order}(${field})`;
  throw new InvalidFormatError(
    `The name of the replica "${name}" does not say how it sorts. Give its settings: replicas: { "${name}": { ranking: ["asc(price)"] } }.`,
  );
}
