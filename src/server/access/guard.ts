import { ForbiddenError, InvalidTokenError } from '../../wire/errors.js';
import { LIMITS } from '../../wire/limits.js';
import type { Profile } from '../../wire/profile.js';
import { readQuery, type CheckedQuery } from '../../wire/read-query.js';
import { checkLimit } from '../../wire/readers.js';
import type { CheckedToken } from '../../wire/token.js';
import type { IndexJson, ResultJson } from '../../wire/types.js';
import { isAboutTokens, type Handler, type Message, type MessageType } from '../../repository/messages.js';
import type { Next, Plugin } from '../../repository/plugins.js';
import { Restrictions } from './restrict-query.js';
import { checkReach, reaches, Views } from './views.js';
import { Visibility } from './visibility.js';

/** What the app's indices share. Through these a token could reach past its own indices. */
const APP_WIDE = /^(Put|Delete|Create|Update|Move|Empty|Add).*(Campaign|Model|Container)|AllInteractions/;
/** What reveals nothing of an item, or is dealt with below. Changes and campaigns could copy or test a field. */
const SAFE_WITH_HIDDEN_FIELDS: MessageType[] = [
  'Query',
  'GetProfile',
  'GetConfig',
  'GetIndices',
  'CheckIndex',
  'GetRecommendations',
  'GetDocument',
  'GetDocuments',
  'AddInteraction',
  'IndexItems',
  'DeleteItems',
  'DeleteItemsByQuery',
];
const MAX_ITEMS_ASKED = 10_000;
const MAX_ALTERNATIVES = 5;

const partsOf = (query: CheckedQuery): CheckedQuery[] =>
  query.subqueries.length > 0 ? query.subqueries.flatMap(partsOf) : [query];

function countItemsAsked({ size, groupSize, understand }: CheckedQuery): number {
  const { closeMatches = 0, topHits = 0, alternativeHits = 0 } = understand ?? {};
  return (size + closeMatches + topHits + alternativeHits * MAX_ALTERNATIVES) * groupSize;
}

/** The first plugin of every request: it holds messages to the token. The admin has no token. */
export class Guard implements Plugin {
  readonly name = 'guard';
  readonly #views: Views;
  readonly #restrictions?: Restrictions;

  constructor(
    handler: Handler,
    private readonly token: CheckedToken | undefined,
  ) {
    this.#views = new Views(handler, token);
    const visibility = new Visibility(token?.metadata ?? {});
    if (visibility.hidesAnything) this.#restrictions = new Restrictions(visibility);
  }

  async execute(message: Message, next: Next): Promise<unknown> {
    if (this.token) this.#check(message, this.token);
    const restrictions = this.#restrictions;
    switch (message.type) {
      case 'Query': {
        const [restricted, strip] = restrictions?.restrict(message.query) ?? [message.query];
        const query = await this.#views.aim(restricted, message.index);
        const result = (await next({ ...message, query })) as ResultJson;
        return strip ? strip(result) : result;
      }
      case 'DeleteItemsByQuery':
        return next({ ...message, query: restrictions?.restrict(message.query)[0] ?? message.query });
      case 'GetProfile': {
        const [index = message.index] = await this.#views.list(message.index);
        const profile = (await next({ ...message, index })) as Profile;
        return restrictions?.restrictProfile(profile) ?? profile;
      }
      case 'GetIndices':
        return ((await next(message)) as IndexJson[]).filter(({ uuid }) => reaches(this.token, uuid.id));
      default:
        return next(message);
    }
  }

  #check(message: Message, token: CheckedToken): void {
    if (message.index !== '') checkReach(token, message.index);
    const hasAllIndices = token.indices.length === 0;
    const seesAll = hasAllIndices && !this.#restrictions && !token.metadata.user_group;
    if ((isAboutTokens(message) && !seesAll) || (APP_WIDE.test(message.type) && !hasAllIndices))
      throw new InvalidTokenError(`${message.type} concerns the whole app, and this token has only a part.`);
    if (this.#restrictions && !SAFE_WITH_HIDDEN_FIELDS.includes(message.type))
      throw new ForbiddenError(`A token with restricted or allowed fields cannot use ${message.type}.`);
    if (message.type !== 'Query') return;
    const parts = partsOf(readQuery(message.query));
    const asked = parts.reduce((sum, part) => sum + countItemsAsked(part), 0);
    checkLimit('The query', parts.length, LIMITS.entries, 'subqueries');
    checkLimit('The query', asked, MAX_ITEMS_ASKED, 'items to return');
  }
}
