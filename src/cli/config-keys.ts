// In a file written by hand, an unknown key is a misspelling that would silently do nothing.
import { isMeaning, MEANINGS } from '../catalog/columns/meanings.js';
import { EditMatrix } from '../text/edit-distance.js';
import { getOwn, isObject, type Json, type JsonObject } from '../wire/json.js';
import type { FieldProfile, Profile, SortProfile } from '../wire/profile.js';
import type { TokenJson } from '../wire/token.js';
import type { FilterJson } from '../wire/types.js';

/** The keys of an object, or of each object in a list. `null` stands for a value with no keys to check. */
interface Shape {
  keys: Record<string, Shape | null>;
  /** The shape of the values under other keys, where the user chooses the keys. */
  others?: Shape | null;
  /** Set where an unknown key has always been refused. Elsewhere it only warns, so that old files keep working. */
  refuses?: boolean;
}

/** Given a type, it lists every key of that type or does not compile. */
const shape = <Type>(keys: Record<keyof Type, Shape | null>): Shape => ({ keys });
const plain = (names: string) => Object.fromEntries(names.split(' ').map((name) => [name, null]));
const refusing = (keys: Shape['keys']): Shape => ({ keys, refuses: true });

const REFERENCE = shape({ id: null });
const SORT = shape<SortProfile>({ field: null, order: null, label: null });
const FIELD = shape<FieldProfile>({
  kind: null,
  label: null,
  match: null,
  display: null,
  currency: null,
  unit: null,
  step: null,
  spellings: null,
  spaced: null,
});
const PROFILE = shape<Profile>({
  searchable: null,
  fields: { keys: {}, others: FIELD },
  facets: null,
  sorts: SORT,
  ranking: SORT,
  details: null,
  pageSize: null,
  group: null,
  located: null,
  pictured: null,
  sites: null,
  currency: null,
  locale: null,
  language: null,
  builtInSynonyms: null,
  builtFor: null,
});
// Apisearch's own clients also write a filter's `name` and `filter_terms`.
const FILTER = shape<FilterJson & { name: string; filter_terms: Json }>({
  field: null,
  values: null,
  application_type: null,
  filter_type: null,
  any_of: null,
  ignore_case: null,
  locations: null,
  name: null,
  filter_terms: null,
});
FILTER.keys.any_of = FILTER;
const CAMPAIGN = refusing({
  ...plain('from to match_criteria_mode'),
  uid: REFERENCE,
  index_uuid: REFERENCE,
  match_criteria: refusing({ ...plain('type text'), filters: FILTER }),
  boosting_filters: refusing({ filter: FILTER, filters: FILTER, ...plain('factor matching_main_query') }),
  modifiers: refusing(plain('min_score disable_progressive_exact_matching_metadata')),
  banner: refusing(plain('title text image url')),
});
const TOKEN = shape<TokenJson>({
  uuid: REFERENCE,
  app_uuid: REFERENCE,
  created_at: null,
  updated_at: null,
  indices: REFERENCE,
  endpoints: null,
  plugins: null,
  ttl: null,
  metadata: {
    keys: plain('seconds_valid http_referrers requests_limit restricted_fields allowed_fields user_group'),
    others: null,
  },
});

export const CATALOG_KEYS = [
  'mapping',
  'omit',
  'keep',
  'baseUrl',
  'currency',
  'encoding',
  'decimal',
  'dateOrder',
  'site',
  'group',
  'profile',
];

const CONFIG = refusing({
  ...plain(`title ${CATALOG_KEYS.join(' ')} language restrictedFields`),
  profile: PROFILE,
  synonyms: shape({ words: null }),
  plugins: refusing({ most_relevant_words: { keys: plain('fields maxWords minFrequency minLength') } }),
  campaigns: CAMPAIGN,
  recommendations: refusing({
    models: refusing(plain('name signalOrder concatenator data')),
    containers: refusing(plain('publicationPoint campaign models')),
  }),
  tokens: TOKEN,
});

const squeeze = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');

/** The known name that a mistyped one most likely stands for. */
export function findNearest(
  name: string,
  known: string[],
  maxEdits = name.length < 5 ? 1 : name.length < 9 ? 2 : 3,
) {
  const matrix = new EditMatrix(squeeze(name).slice(0, 100), maxEdits);
  return known
    .map((other) => ({
      other,
      edits: matrix.measure(squeeze(other).slice(0, squeeze(name).length + maxEdits + 1)).toWhole,
    }))
    .filter(({ edits }) => edits <= maxEdits)
    .sort((a, b) => a.edits - b.edits)[0]?.other;
}

function describeUnknown(path: string, name: string, { keys, others }: Shape): string | undefined {
  const known = Object.keys(keys);
  const nearest = findNearest(name, known);
  if (others !== undefined && nearest === undefined) return undefined;
  const isMisplaced = path === name && Object.hasOwn(PROFILE.keys, name);
  const meant = isMisplaced
    ? `profile.${name}`
    : (nearest ?? known.find((key) => name.length > 3 && key.startsWith(name)));
  const help = meant === undefined ? `The settings are: ${known.join(', ')}.` : `Did you mean "${meant}"?`;
  return `${path === name ? `"${name}"` : path} is not a setting. ${help}`;
}

function* visit(value: Json | undefined, expected: Shape, path: string): Generator<string> {
  if (Array.isArray(value)) {
    for (const [at, entry] of value.entries()) yield* visit(entry, expected, `${path}[${at}]`);
  }
  if (!isObject(value)) return;
  for (const [name, inner] of Object.entries(value)) {
    const innerPath = path === '' ? name : `${path}.${name}`;
    const known = getOwn(expected.keys, name);
    const innerShape = known ?? expected.others;
    if (innerShape) yield* visit(inner, innerShape, innerPath);
    const fault = known === undefined ? describeUnknown(innerPath, name, expected) : undefined;
    if (fault === undefined) continue;
    if (expected.refuses) throw new Error(fault);
    yield fault;
  }
}

/** Any key of the mapping that is no meaning renames its column, so only a near miss is suspect. */
function* visitMapping(mapping: Json | undefined): Generator<string> {
  if (!isObject(mapping)) return;
  const unmapped = MEANINGS.filter((meaning) => !(meaning in mapping));
  for (const name of Object.keys(mapping)) {
    const meant = isMeaning(name) || name.length < 4 ? undefined : findNearest(name, unmapped, 1);
    if (meant) yield `mapping.${name} is no meaning, so it only renames its column. Did you mean "${meant}"?`;
  }
}

/** Throws for an unknown key that was never accepted, and returns a warning for each of the others. */
export function checkConfigKeys(file: JsonObject): string[] {
  return [...visit(file, CONFIG, ''), ...visitMapping(file.mapping)];
}
