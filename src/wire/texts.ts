import { isObject, type Json, type JsonObject } from './json.js';

/** The texts and numbers in a value, at any depth, as text. */
export function textsIn(value: Json | undefined): string[] {
  if (value === undefined || value === null) return [];
  return typeof value === 'object' ? Object.values(value).flatMap(textsIn) : [String(value)];
}

/** The texts of each searchable field. A nested key is a field of its own, named with dots. */
export function searchableFieldsOf(searchable: JsonObject | undefined): Map<string, string[]> {
  const fields = new Map<string, string[]>();
  const visit = (name: string, value: Json | undefined) => {
    if (Array.isArray(value)) {
      for (const element of value) visit(name, element);
    } else if (isObject(value)) {
      for (const key of Object.keys(value)) visit(`${name}.${key}`, value[key]);
    } else if (value !== undefined && value !== null) {
      const texts = fields.get(name);
      if (texts) texts.push(String(value));
      else fields.set(name, [String(value)]);
    }
  };
  if (searchable) for (const key of Object.keys(searchable)) visit(key, searchable[key]);
  return fields;
}
