import {
  TYPE_ARRAY_ELEMENT_ADD,
  TYPE_ARRAY_ELEMENT_DELETE,
  TYPE_ARRAY_ELEMENT_UPDATE,
  TYPE_LITERAL,
  TYPE_VALUE,
} from '../wire/change-types.js';
import type { Json } from '../wire/json.js';
import type { ChangeJson } from '../wire/types.js';

/** Whether a change's value is taken as it is or run as a script: the constant or its name. */
type ValueType = number | 'TYPE_VALUE' | 'TYPE_LITERAL';

const toBits = (type: ValueType) => (typeof type === 'string' ? { TYPE_VALUE, TYPE_LITERAL }[type] : type);

/** Edits for `updateItems`. They run in order, and each `field` is a full path. */
export class Changes {
  static readonly TYPE_VALUE = TYPE_VALUE;
  static readonly TYPE_LITERAL = TYPE_LITERAL;
  static readonly TYPE_ARRAY_ELEMENT_UPDATE = TYPE_ARRAY_ELEMENT_UPDATE;
  static readonly TYPE_ARRAY_ELEMENT_ADD = TYPE_ARRAY_ELEMENT_ADD;
  static readonly TYPE_ARRAY_ELEMENT_DELETE = TYPE_ARRAY_ELEMENT_DELETE;

  private constructor(private readonly changes: ChangeJson[]) {}

  static create(this: void): Changes {
    return new Changes([]);
  }

  static createFromArray(this: void, json: readonly ChangeJson[]): Changes {
    return new Changes([...json]);
  }

  addChange(field: string, value: Json, type: ValueType = TYPE_VALUE): this {
    return this.append({ field, type: toBits(type), value });
  }

  updateElementFromList(field: string, condition: string, value: Json, type: ValueType = TYPE_VALUE): this {
    return this.append({ field, type: toBits(type) | TYPE_ARRAY_ELEMENT_UPDATE, condition, value });
  }

  addElementInList(field: string, value: Json, type: ValueType = TYPE_VALUE): this {
    return this.append({ field, type: toBits(type) | TYPE_ARRAY_ELEMENT_ADD, value });
  }

  deleteElementFromList(field: string, condition?: string): this {
    return this.append({ field, type: TYPE_ARRAY_ELEMENT_DELETE, ...(condition && { condition }) });
  }

  getChanges(): ChangeJson[] {
    return this.toArray();
  }

  toArray(): ChangeJson[] {
    return this.changes.map((change) => ({ ...change }));
  }

  private append(change: ChangeJson): this {
    this.changes.push(change);
    return this;
  }
}
