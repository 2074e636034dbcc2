export const INDEXED = 'indexed_metadata.';
export const COMPOSED_UUID = '_id';

const SPECIAL_PATHS = new Map([
  ['id', 'uuid.id'],
  ['type', 'uuid.type'],
  ['uuid.id', 'uuid.id'],
  ['uuid.type', 'uuid.type'],
  ['_id', COMPOSED_UUID],
  ['uuid', COMPOSED_UUID],
  ['indexed_metadata.uuid', COMPOSED_UUID],
]);

/** The full path of a short field name. A full path is left alone. */
export function resolveField(field: string): string {
  return SPECIAL_PATHS.get(field) ?? (field.startsWith(INDEXED) ? field : INDEXED + field);
}
