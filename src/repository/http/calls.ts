import { InvalidFormatError } from '../../wire/errors.js';
import { composeUuid } from '../../wire/uuid.js';
import { indexIdOf } from '../../apisearch/uuid.js';
import type { Message } from '../messages.js';

/** One request. Its path starts at the endpoint. */
export interface Call {
  method: 'GET' | 'HEAD' | 'POST' | 'PUT' | 'DELETE';
  path: string;
  params?: Record<string, string | number | undefined>;
  body?: unknown;
}

/** Proxies refuse longer addresses, and browsers cannot send a body with GET. */
const MAX_QUERY_IN_URL = 6000;

function segment(name: string): string {
  // A URL would resolve these, even when escaped, and so name something else.
  if (/^\.{0,2}$/.test(name)) throw new InvalidFormatError(`"${name}" cannot be an id on a server.`);
  return encodeURIComponent(name);
}

/** The request that carries a message. */
export function toCall(message: Message, version: string, appId: string): Call {
  const app = `${version}/${segment(appId)}`;
  const index = `${app}/indices/${segment(message.index)}`;
  const call = (method: Call['method'], path: string, body?: unknown): Call => ({ method, path, body });
  const model = (name: string) => `${app}/models/${segment(name)}`;
  switch (message.type) {
    case 'Query': {
      const query = JSON.stringify(message.query);
      const fits = new URLSearchParams({ query }).toString().length <= MAX_QUERY_IN_URL;
      return fits ? { ...call('GET', index), params: { query } } : call('POST', index, message.query);
    }
    case 'IndexItems':
      return call('PUT', `${index}/items`, message.items);
    case 'DeleteItems':
      return call('DELETE', `${index}/items`, message.uuids);
    case 'DeleteItemsByQuery':
      return call('DELETE', `${index}/items/by-query`, message.query);
    case 'UpdateItems':
      return call('PUT', `${index}/items/update-by-query`, {
        query: message.query,
        changes: message.changes,
      });
    case 'CreateIndex':
      return call('PUT', index, message.config);
    case 'ConfigureIndex':
      return call('PUT', `${index}/configure`, message.config);
    case 'ResetIndex':
      return call('PUT', `${index}/reset`, { language: message.language });
    case 'DeleteIndex':
      return call('DELETE', index);
    case 'CheckIndex':
      return call('HEAD', index);
    case 'GetIndices':
      return call('GET', `${app}/indices`);
    case 'GetConfig':
      return call('GET', `${index}/configure`);
    case 'GetProfile':
      return call('GET', `${index}/profile`);
    case 'PutProfile':
      return call('PUT', `${index}/profile`, message.profile);
    case 'PutCampaign':
      return call(
        'PUT',
        `${index}/campaigns/${segment(indexIdOf(message.campaign.uid ?? ''))}`,
        message.campaign,
      );
    case 'GetCampaigns':
      return call('GET', `${index}/campaigns`);
    case 'DeleteCampaign':
      return call('DELETE', `${index}/campaigns/${segment(message.id)}`);
    case 'DeleteCampaigns':
      return call('DELETE', `${index}/campaigns`);
    case 'AddInteraction': {
      const { type, item_uuid: uuid, ...params } = message.interaction;
      const path = `${index}/items/${segment(composeUuid(uuid))}/interaction/${segment(type)}`;
      return { ...call('POST', path), params };
    }
    case 'DeleteAllInteractions':
      return call('DELETE', `${app}/interactions`);
    case 'AddToken':
      return call('PUT', `${app}/tokens/${segment(indexIdOf(message.token.uuid ?? ''))}`, message.token);
    case 'GetTokens':
      return call('GET', `${app}/tokens`);
    case 'DeleteToken':
      return call('DELETE', `${app}/tokens/${segment(message.id)}`);
    case 'DeleteTokens':
      return call('DELETE', `${app}/tokens`);
    case 'CreateModel':
      return call('POST', `${app}/models`, message.model);
    case 'GetModels':
      return call('GET', `${app}/models`);
    case 'UpdateModel':
      return call('PUT', model(message.name), message.changes);
    case 'MoveModel':
      return call('PUT', `${model(message.name)}/stage`, { stage: message.stage });
    case 'DeleteModel':
      return call('DELETE', model(message.name));
    case 'AddModelEntries':
      return call('PUT', `${model(message.name)}/data`, message.entries);
    case 'EmptyModel':
      return call('DELETE', `${model(message.name)}/data`);
    case 'PutContainer':
      return call('PUT', `${app}/containers`, message.container);
    case 'GetContainers':
      return call('GET', `${app}/containers`);
    case 'DeleteContainer':
      return call('DELETE', `${app}/containers`, message.container);
    case 'GetRecommendations':
      return { ...call('GET', `${app}/recommend`), params: { ...message.request } };
    case 'Ping':
      return call('HEAD', '');
    case 'CheckHealth':
      return call('GET', 'health');
    default:
      throw new InvalidFormatError(`A server has no route for ${message.type}.`);
  }
}
