import type { JsonObject } from './json.js';
import { keysOf, list, number, object, refuse, scalarText, text, whole, type Reader } from './readers.js';

export interface TokenMetadata extends JsonObject {
  /** The lifetime, from `updated_at`. 0 is forever. */
  seconds_valid?: number;
  /** Hosts whose pages may use the token, with `*` as a wildcard. */
  http_referrers?: string[];
  /** Rules such as `10/s` and `5K/d`. */
  requests_limit?: string[];
  restricted_fields?: string[];
  allowed_fields?: string[];
  /** Aisle's addition: the B2B group whose prices the token sees. */
  user_group?: string;
}

/** An empty list allows all. */
export interface TokenJson {
  /** The secret. */
  uuid: { id: string };
  app_uuid?: { id: string };
  /** Unix seconds. */
  created_at?: number;
  updated_at?: number;
  indices?: { id: string }[];
  endpoints?: string[];
  plugins?: string[];
  /** For how many seconds a browser may keep an answer. */
  ttl?: number;
  metadata?: TokenMetadata;
}

export type CheckedToken = Required<TokenJson>;

export const DEFAULT_TTL = 60;
const MULTIPLIERS: Record<string, number> = { '': 1, K: 1e3, M: 1e6, MM: 1e9 };

/** `unit` is one of `s i h d m y`, or empty for the token's lifetime. */
export const readRequestLimit: Reader<{ most: number; unit: string }> = (value, key) => {
  const [, count, multiplier = '', unit = ''] =
    /^(\d+)(K|MM|M)?(?:\/([sihdmy]))?$/.exec(scalarText(value, key)) ??
    refuse(key, 'a limit such as 10/s or 5K/d', value);
  return { most: Number(count) * MULTIPLIERS[multiplier]!, unit };
};

export const readReference: Reader<{ id: string }> = (value, key) => ({
  id: (typeof value === 'string' ? value : keysOf(value, key)('id', scalarText)) || refuse(key, 'an id', ''),
});

const metadata: Reader<TokenMetadata> = (value, key) => {
  const read = keysOf(value, key);
  for (const name of ['http_referrers', 'restricted_fields', 'allowed_fields']) read(name, list(text), []);
  read('requests_limit', list(readRequestLimit), []);
  read('seconds_valid', whole(0), 0);
  read('user_group', text, '');
  return object(value, key);
};

/** Checks a token's wire JSON and fills in its defaults. */
export function readToken(value: unknown, app: string, key = 'token'): CheckedToken {
  const read = keysOf(value, key);
  const owner = read('app_uuid', readReference, { id: app });
  if (owner.id !== app) refuse(`${key}.app_uuid.id`, `"${app}"`, owner.id);
  const now = Math.floor(Date.now() / 1000);
  return {
    uuid: read('uuid', readReference),
    app_uuid: owner,
    created_at: read('created_at', number, now),
    updated_at: read('updated_at', number, now),
    indices: read('indices', list(readReference), []),
    endpoints: read('endpoints', list(text), []),
    plugins: read('plugins', list(text), []),
    ttl: read('ttl', whole(0), DEFAULT_TTL),
    metadata: read('metadata', metadata, {}),
  };
}
