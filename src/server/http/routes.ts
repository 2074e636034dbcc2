import { ForbiddenError, InvalidFormatError, ResourceNotAvailableError } from '../../wire/errors.js';
import { readInteraction } from '../../wire/interaction.js';
import { Query } from '../../apisearch/query.js';
import { readQuery, readUuid } from '../../wire/read-query.js';
import { keysOf, list, number, object, whole } from '../../wire/readers.js';
import { ItemUUID } from '../../apisearch/uuid.js';
import type { QueryJson } from '../../wire/types.js';
import type { EventRepository } from '../../merchandising/event-repository.js';
import type { Message, MessageType } from '../../repository/messages.js';
import { createQueryUuid } from '../../repository/query-uuid.js';
import { Repository } from '../../repository/repository.js';
import { profileQuery } from '../../state/profile-query.js';
import type { Grant } from '../access/gate.js';
import { Visibility } from '../access/visibility.js';
import { parseJson } from './request.js';

/** A request that has passed the gate. */
export interface Call extends Grant {
  /** Empty on the routes of a whole app. */
  index: string;
  path: Record<string, string>;
  params: URLSearchParams;
  /** `{}` when there is none. */
  body: unknown;
  hasBody: boolean;
  events: EventRepository;
}

/** Its methods and path, in which `I` is an index and `A` an app; its name and tags; and its answer. */
type Route = [request: string, endpoints: string, answer: (call: Call) => unknown];

/** Sends one message. Its parts are still unchecked: the handler reads them. */
const send =
  (type: MessageType, partsOf: (call: Call) => object = () => ({})) =>
  (call: Call): Promise<unknown> =>
    call.bus.send({ ...partsOf(call), type, index: call.index } as Message);

const as = (key: string) => (call: Call) => ({ [key]: call.body });
const inPath = ({ path: { id, name } }: Call) => (id === undefined ? { name } : { id });
const repositoryOf = ({ bus, index }: Call) => new Repository(bus, index);

function queryOf({ params, body }: Call): { query: unknown } {
  const text = params.get('query');
  return { query: object(text ? parseJson(text, 'The query parameter') : body, 'The query') };
}

async function findSimilar(call: Call) {
  const read = keysOf(call.body, '');
  const query = read('query', object, {}) as QueryJson;
  const { uuid: query_uuid = createQueryUuid() } = readQuery(query);
  const uuids = read('items_uuid', list(readUuid)).map(ItemUUID.createFromArray);
  const items = await repositoryOf(call).recommendations.similar(uuids, {
    query: Query.createFromArray(query),
  });
  const total = items.length;
  return { query_uuid, total_items: total, total_hits: total, items: items.map((item) => item.toArray()) };
}

function interact(call: Call, type: unknown, item_uuid: unknown) {
  // The npm client writes out the parameters that it was not given.
  const given = [...call.params].filter(([, value]) => !['', 'null', 'undefined'].includes(value));
  return repositoryOf(call).addInteraction(
    readInteraction({ ...Object.fromEntries(given), type, item_uuid }),
  );
}

async function purchase(call: Call) {
  for (const uuid of keysOf(call.body, '')('items_uuid', list(readUuid))) await interact(call, 'buy', uuid);
}

async function getCampaign(call: Call) {
  const campaign = await repositoryOf(call).getCampaign(call.path.id!);
  if (!campaign) throw new ResourceNotAvailableError(`There is no campaign "${call.path.id}".`);
  return campaign;
}

async function checkIndex(call: Call) {
  if (!(await send('CheckIndex')(call))) throw new ResourceNotAvailableError('There is no such index.');
}

function listEvents({ events, index, params, token }: Call) {
  if (new Visibility(token?.metadata ?? {}).hidesAnything)
    throw new ForbiddenError('A token with restricted or allowed fields cannot read events.');
  const read = keysOf(Object.fromEntries(params), '');
  const [from, to] = [read('from', number, null), read('to', number, null)];
  return events.all(
    index,
    params.get('name'),
    from,
    to,
    read('length', whole(0), 100),
    read('offset', whole(0), 0),
  );
}

const searchAll = (call: Call) => send('Query', queryOf)({ ...call, index: '*' });
const recommend = send('GetRecommendations', ({ params }) => ({ request: Object.fromEntries(params) }));
const withId = (key: string, idKey: string) => (call: Call) => ({
  [key]: { ...object(call.body, key), [idKey]: { id: call.path.id } },
});
const withName = (key: string) => (call: Call) => ({ ...inPath(call), [key]: call.body });

export const ROUTES: Route[] = [
  ['GET /v1/recommend', 'v1_recommend query', recommend],
  ['GET,POST A', 'v1_query_all_indices query', searchAll],
  ['HEAD I', 'v1_check_index indices', checkIndex],
  ['GET,POST I', 'v1_query query', send('Query', queryOf)],
  ['GET,POST I/similar-items', 'v1_get_similar_items query', findSimilar],
  ['GET,POST I/recommended-items', 'v1_get_recommended_items query', send('Query', queryOf)],
  ['POST I/profile', 'v1_profile_query query', (call) => profileQuery(repositoryOf(call), call.body)],
  ['GET I/profile', 'v1_get_profile v1_query query', send('GetProfile')],
  ['PUT I/profile', 'v1_put_profile indices', send('PutProfile', as('profile'))],

  ['PUT I/items', 'v1_put_items catalog', send('IndexItems', as('items'))],
  ['DELETE I/items', 'v1_delete_items catalog', send('DeleteItems', as('uuids'))],
  ['PUT I/items/update-by-query', 'v1_update_items_by_query catalog', send('UpdateItems', readUpdate)],
  ['DELETE I/items/by-query', 'v1_delete_items_by_query catalog', send('DeleteItemsByQuery', readDeletion)],

  ['GET A/indices', 'v1_get_indices indices', send('GetIndices')],
  ['PUT I', 'v1_put_index indices', send('CreateIndex', as('config'))],
  ['DELETE I', 'v1_delete_index indices', send('DeleteIndex')],
  ['GET I/configure', 'v1_get_index_config indices', send('GetConfig')],
  ['PUT I/configure', 'v1_configure_index indices', send('ConfigureIndex', as('config'))],
  ['PUT I/reset', 'v1_reset_index indices', send('ResetIndex', ({ body }) => object(body, 'The body'))],

  ['GET I/campaigns', 'v1_get_campaigns campaigns', send('GetCampaigns')],
  ['DELETE I/campaigns', 'v1_delete_campaigns campaigns', send('DeleteCampaigns')],
  ['GET I/campaigns/:id', 'v1_get_campaign campaigns', getCampaign],
  ['PUT I/campaigns/:id', 'v1_put_campaign campaigns', send('PutCampaign', withId('campaign', 'uid'))],
  [
    'DELETE I/campaigns/:id',
    'v1_delete_campaign campaigns',
    (call) => getCampaign(call).then(() => send('DeleteCampaign', inPath)(call)),
  ],

  [
    'POST I/items/:id/interaction/:type',
    'v1_post_interaction interactions',
    (call) => interact(call, call.path.type, ItemUUID.createByComposedUUID(call.path.id!).toArray()),
  ],
  ['POST I/purchase', 'v1_post_purchase purchases', purchase],
  ['GET I/events', 'v1_get_events events', listEvents],
  ['DELETE A/interactions', 'v1_delete_interactions events', send('DeleteAllInteractions')],

  ['GET A/tokens', 'v1_get_tokens tokens', send('GetTokens')],
  ['DELETE A/tokens', 'v1_delete_tokens tokens', send('DeleteTokens')],
  ['PUT A/tokens/:id', 'v1_put_token tokens', send('AddToken', withId('token', 'uuid'))],
  ['DELETE A/tokens/:id', 'v1_delete_token tokens', send('DeleteToken', inPath)],

  ['GET A/recommend', 'v1_recommend query', recommend],
  ['GET A/models', 'v1_get_models models', send('GetModels')],
  ['POST A/models', 'v1_post_model models', send('CreateModel', as('model'))],
  ['PUT A/models/:name', 'v1_put_model models', send('UpdateModel', withName('changes'))],
  ['DELETE A/models/:name', 'v1_delete_model models', send('DeleteModel', inPath)],
  [
    'PUT A/models/:name/stage',
    'v1_stage_model models',
    send('MoveModel', (call) => ({ ...inPath(call), stage: object(call.body, 'The body').stage })),
  ],
  ['PUT A/models/:name/data', 'v1_put_model_data models', send('AddModelEntries', withName('entries'))],
  ['DELETE A/models/:name/data', 'v1_delete_model_data models', send('EmptyModel', inPath)],
  ['GET A/containers', 'v1_get_containers models', send('GetContainers')],
  ['PUT A/containers', 'v1_put_container models', send('PutContainer', as('container'))],
  ['DELETE A/containers', 'v1_delete_container models', send('DeleteContainer', as('container'))],
];

function readUpdate({ body }: Call) {
  const read = keysOf(body, '');
  return { query: read('query', object), changes: read('changes', (changes) => changes) };
}

/** A forgotten body must not pass for the query that matches everything. */
function readDeletion(call: Call) {
  if (call.hasBody || call.params.has('query')) return queryOf(call);
  throw new InvalidFormatError('Give the query as the body. To delete every item, send {}.');
}
