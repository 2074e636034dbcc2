import { compact, type JsonObject } from '../wire/json.js';
import type { UserJson } from '../wire/types.js';

export class User {
  constructor(
    private readonly id: string,
    private readonly attributes: JsonObject = {},
  ) {}

  static createFromArray(this: void, json: UserJson): User {
    return new User(json.id, { ...json.attributes });
  }

  getId(): string {
    return this.id;
  }

  getAttributes(): JsonObject {
    return this.attributes;
  }

  toArray(): UserJson {
    return compact({ id: this.id, attributes: this.attributes });
  }
}
