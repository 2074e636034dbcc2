// Every back end keeps tokens as documents.
import { createHash } from 'node:crypto';
import type { JsonObject } from '../wire/json.js';
import { readToken } from '../wire/token.js';
import { DEFAULT_APP } from '../wire/defaults.js';
import { type AnswerTo, type Handler, type Message, type TokenMessageType } from '../repository/messages.js';

export const TOKENS = 'token';

/** Tokens are looked up by digest, so the time that takes says nothing about a secret. */
export const digestOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

export async function handleTokens(message: Message<TokenMessageType>, store: Handler): Promise<unknown> {
  const where = { index: message.index, kind: TOKENS };
  switch (message.type) {
    case 'AddToken': {
      const token = readToken(message.token, store.app ?? DEFAULT_APP);
      const value: JsonObject = { ...token };
      return store.handle({ type: 'PutDocument', ...where, id: digestOf(token.uuid.id), value });
    }
    case 'DeleteToken':
      return store.handle({ type: 'DeleteDocument', ...where, id: digestOf(message.id) });
    case 'DeleteTokens':
      return store.handle({ type: 'DeleteDocuments', ...where });
    case 'GetTokens': {
      const documents = (await store.handle({ type: 'GetDocuments', ...where })) as AnswerTo<'GetDocuments'>;
      return documents.map(({ value }) => value);
    }
  }
}
