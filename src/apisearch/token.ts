import { keysOf } from '../wire/readers.js';
import {
  DEFAULT_TTL,
  readReference,
  readToken,
  type CheckedToken,
  type TokenJson,
  type TokenMetadata,
} from '../wire/token.js';
import { indexIdOf, type IndexReference } from './uuid.js';

/** What one secret may do on a server. */
export class Token {
  private json: CheckedToken;

  constructor(
    uuid: IndexReference,
    appUUID: IndexReference,
    indices: readonly IndexReference[] = [],
    endpoints: readonly string[] = [],
    plugins: readonly string[] = [],
    ttl = DEFAULT_TTL,
    metadata: TokenMetadata = {},
  ) {
    const json = {
      uuid: indexIdOf(uuid),
      indices: indices.map(indexIdOf),
      endpoints,
      plugins,
      ttl,
      metadata,
    };
    this.json = readToken(json, indexIdOf(appUUID));
  }

  static createFromArray(this: void, json: TokenJson): Token {
    const app = keysOf(json, 'token')('app_uuid', readReference);
    const checked = readToken(json, app.id);
    const token = new Token(checked.uuid, app);
    token.json = checked;
    return token;
  }

  toArray(): TokenJson {
    return structuredClone(this.json);
  }
}
