import { compact, mapValues } from './json.js';
import { LIMITS } from './limits.js';
import type { BuiltFor, FieldProfile, ProfileOverrides, SortProfile } from './profile.js';
import {
  flag,
  keysOf,
  language,
  list,
  number,
  object,
  oneOf,
  refuse,
  text,
  whole,
  type Reader,
} from './readers.js';

function mapOf<T>(element: Reader<T>): Reader<Record<string, T>> {
  return (value, key) => mapValues(object(value, key), (entry, name) => element(entry, `${key}.${name}`));
}

const positive: Reader<number> = (value, key) =>
  number(value, key) > 0 ? number(value, key) : refuse(key, 'a number above 0', value);

const currency: Reader<string> = (value, key) =>
  /^[a-z]{3}$/i.test(text(value, key)) ? text(value, key) : refuse(key, 'a currency code such as EUR', value);

const locale: Reader<string> = (value, key) => {
  try {
    return Intl.getCanonicalLocales(text(value, key))[0]!;
  } catch {
    return refuse(key, 'a language tag such as en-GB', value);
  }
};

const field: Reader<Partial<FieldProfile>> = (value, key) => {
  const read = keysOf(value, key);
  return compact({
    kind: read('kind', oneOf('list', 'tree', 'range', 'date', 'toggle'), undefined),
    label: read('label', text, undefined),
    match: read('match', oneOf('any', 'all'), undefined),
    display: read('display', oneOf('currency', 'rating', 'color', 'size', 'plain'), undefined),
    currency: read('currency', currency, undefined),
    unit: read('unit', text, undefined),
    step: read('step', positive, undefined),
    spellings: read('spellings', mapOf(text), undefined),
    spaced: read('spaced', flag, undefined),
  });
};

const sort: Reader<SortProfile> = (value, key) => {
  const read = keysOf(value, key);
  return compact({
    field: read('field', text),
    order: read('order', oneOf('asc', 'desc')),
    label: read('label', text, undefined),
  });
};

const builtFor: Reader<BuiltFor> = (value, key) => {
  const read = keysOf(value, key);
  const texts = ['site', 'group', 'baseUrl', 'extension'].map((name) => [name, read(name, text, undefined)]);
  const lists = ['restrictedFields', 'keep', 'withheld'].map((name) => [
    name,
    read(name, list(text, Infinity), []),
  ]);
  return compact({
    ...(Object.fromEntries([...texts, ...lists]) as BuiltFor),
    mapping: read('mapping', mapOf(text), undefined),
    maxFiles: read('maxFiles', whole(1), undefined),
  });
};

/** Checks a profile, or parts of one. A fault is an InvalidFormatError that names its key. */
export function readProfile(value: unknown, key = 'profile'): ProfileOverrides {
  const read = keysOf(value, key);
  const names = list(text, LIMITS.filterValues);
  return {
    searchable: read('searchable', mapOf(number), undefined),
    fields: read('fields', mapOf(field), undefined),
    facets: read('facets', names, undefined),
    sorts: read('sorts', list(sort), undefined),
    ranking: read('ranking', list(sort), undefined),
    details: read('details', names, undefined),
    pageSize: read('pageSize', whole(1), undefined),
    group: read('group', text, undefined),
    located: read('located', flag, undefined),
    pictured: read('pictured', flag, undefined),
    sites: read('sites', names, undefined),
    currency: read('currency', currency, undefined),
    locale: read('locale', locale, undefined),
    language: read('language', language, undefined),
    builtInSynonyms: read('builtInSynonyms', flag, undefined),
    builtFor: read('builtFor', builtFor, undefined),
  };
}
