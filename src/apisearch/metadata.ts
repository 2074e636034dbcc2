import { unpackMetadata } from '../wire/packed-metadata.js';
import type { Scalar } from '../wire/json.js';

/** Packs an object into one string, `id##7~~name##Ann`, which aggregations count as that object. */
export class Metadata {
  static toMetadata(this: void, values: Record<string, Scalar>): string {
    return Object.entries(values)
      .map(([key, value]) => `${key}##${value}`)
      .join('~~');
  }

  /** A lone value is both the id and the name. Null when there is no id. */
  static fromMetadata(this: void, packed: string): Record<string, string> | null {
    return unpackMetadata(packed);
  }
}
