// An Algolia key is a token with its own fields in `metadata.algolia`, and any other token is a key too.
import { randomBytes } from 'node:crypto';
import { flattenParameters, readParameters } from '../../algolia/parameters.js';
import { choice } from '../../algolia/values.js';
import { InvalidFormatError, ResourceNotAvailableError } from '../../wire/errors.js';
import { getOwn, type JsonObject } from '../../wire/json.js';
import { list, object, text, whole, type Reader } from '../../wire/readers.js';
import type { CheckedToken } from '../../wire/token.js';
import { Visibility } from '../access/visibility.js';
import type { Call, Route } from './call.js';

export const RIGHTS = [
  'search',
  'browse',
  'addObject',
  'deleteObject',
  'deleteIndex',
  'settings',
  'editSettings',
  'listIndexes',
  'logs',
  'seeUnretrievableAttributes',
] as const;
export type Right = (typeof RIGHTS)[number];

/** Rights to services that Aisle does not have. */
const IDLE_RIGHTS = (
  'analytics inference personalization recommendation usage nluWriteProject nluReadProject nluWriteEntity ' +
  'nluReadEntity nluWriteIntent nluReadIntent nluPrediction nluReadAnswers'
).split(' ');

/** No route under /v1 has this name, so a key cannot get round its own limits there. */
const ENDPOINT = 'algolia';

export interface KeyFields extends JsonObject {
  acl: string[];
  description?: string;
  indexes?: string[];
  referers?: string[];
  queryParameters?: string;
  validity?: number;
  maxHitsPerQuery?: number;
  maxQueriesPerIPPerHour?: number;
}

const FIELDS: Record<string, Reader<unknown>> = {
  acl: list(choice(...RIGHTS, ...IDLE_RIGHTS)),
  description: text,
  indexes: list(text),
  referers: list(text),
  queryParameters(value, key) {
    const { restrictSources, ...parameters } = flattenParameters(text(value, key));
    readParameters(parameters);
    return value;
  },
  validity: whole(0),
  maxHitsPerQuery: whole(0),
  maxQueriesPerIPPerHour: whole(0),
};

function readKeyFields(body: unknown): KeyFields {
  const { value, createdAt, ...given } = object(body, 'The key');
  const entries = Object.entries({ acl: undefined, ...given }).map(([name, field]) => {
    const read = getOwn(FIELDS, name);
    if (!read) throw new InvalidFormatError(`Unknown field of a key: ${name}`);
    return [name, read(field, name)];
  });
  return Object.fromEntries(entries) as KeyFields;
}

export function keyFieldsOf({ endpoints, indices, metadata }: CheckedToken): KeyFields {
  if (metadata.algolia) return metadata.algolia as KeyFields;
  // A token that sees only part of an item would lose the rest in a partial update, or reveal it by a copy.
  const isWhole = endpoints.length === 0 && !new Visibility(metadata).hidesAnything && !metadata.user_group;
  const maySearch = endpoints.length === 0 || endpoints.includes('query');
  return {
    acl: isWhole ? [...RIGHTS] : maySearch ? ['search'] : [],
    indexes: indices.map(({ id }) => id),
    validity: metadata.seconds_valid ?? 0,
  };
}

const describe = (token: CheckedToken) => ({
  value: token.uuid.id,
  createdAt: token.created_at * 1000,
  validity: 0,
  ...keyFieldsOf(token),
});

const listTokens = async ({ caller }: Call) =>
  (await caller.bus.send({ type: 'GetTokens', index: '' })) as CheckedToken[];

async function requireToken(call: Call): Promise<CheckedToken> {
  const token = (await listTokens(call)).find(({ uuid }) => uuid.id === call.id);
  if (!token) throw new ResourceNotAvailableError('Key does not exist');
  return token;
}

async function putKey({ caller, body }: Call, key: string, old?: CheckedToken): Promise<string> {
  const algolia = readKeyFields(body);
  const metadata = { ...old?.metadata, algolia, seconds_valid: algolia.validity ?? 0 };
  const token = { ...old, uuid: { id: key }, updated_at: undefined, endpoints: [ENDPOINT], metadata };
  await caller.bus.send({ type: 'AddToken', index: '', token });
  return key;
}

const now = () => new Date().toISOString();

export const KEY_ROUTES: Route[] = [
  ['GET keys', 'admin', async (call) => ({ keys: (await listTokens(call)).map(describe) })],
  [
    'POST keys',
    'admin',
    async (call) => ({ key: await putKey(call, randomBytes(16).toString('hex')), createdAt: now() }),
  ],
  ['GET keys/:id', 'admin', async (call) => describe(await requireToken(call))],
  [
    'PUT keys/:id',
    'admin',
    async (call) => ({ key: await putKey(call, call.id, await requireToken(call)), updatedAt: now() }),
  ],
  [
    'DELETE keys/:id',
    'admin',
    async (call) => {
      await call.caller.bus.send({ type: 'DeleteToken', index: '', id: (await requireToken(call)).uuid.id });
      return { deletedAt: now() };
    },
  ],
];
