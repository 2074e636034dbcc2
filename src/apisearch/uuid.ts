import { InvalidFormatError } from '../wire/errors.js';
import type { UuidJson } from '../wire/types.js';
import { composeUuid } from '../wire/uuid.js';

const isName = (value: unknown) => (typeof value === 'string' && value !== '') || Number.isFinite(value);

/** An item's identity: an id within a type. */
export class ItemUUID {
  private readonly id: string;
  private readonly type: string;

  constructor(id: string | number, type: string) {
    if (!isName(id) || !isName(type)) {
      throw new InvalidFormatError(
        `An item's uuid needs an id and a type, not ${JSON.stringify({ id, type })}.`,
      );
    }
    this.id = String(id);
    this.type = String(type);
  }

  /** Reads `4~bike`. The id may itself hold a `~`. */
  static createByComposedUUID(this: void, composed: string): ItemUUID {
    const split = composed.lastIndexOf('~');
    if (split < 0) throw new InvalidFormatError(`"${composed}" is not a composed uuid such as 4~bike.`);
    return new ItemUUID(composed.slice(0, split), composed.slice(split + 1));
  }

  static createFromArray(this: void, json: UuidJson): ItemUUID {
    return new ItemUUID(json?.id, json?.type);
  }

  getId(): string {
    return this.id;
  }

  getType(): string {
    return this.type;
  }

  composedUUID(): string {
    return composeUuid(this.toArray());
  }

  toArray(): UuidJson {
    return { id: this.id, type: this.type };
  }
}

export class IndexUUID {
  constructor(private readonly id: string) {}

  static createById(this: void, id: string): IndexUUID {
    return new IndexUUID(id);
  }

  static createFromArray(this: void, json: { id: string }): IndexUUID {
    return new IndexUUID(json.id);
  }

  getId(): string {
    return this.id;
  }

  composedUUID(): string {
    return this.id;
  }

  toArray(): { id: string } {
    return { id: this.id };
  }
}

/** Anything that names an index: its id, its wire form or an `IndexUUID`. */
export type IndexReference = string | { id: string } | IndexUUID;

export function indexIdOf(index: IndexReference): string {
  if (typeof index === 'string') return index;
  return index instanceof IndexUUID ? index.getId() : index.id;
}
