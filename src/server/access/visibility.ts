import { valuesAt } from '../../wire/field-values.js';
import { textsIn } from '../../wire/texts.js';
import { fitsPattern } from '../../wire/wildcard.js';
import { isObject, setOwn, type Json, type JsonObject } from '../../wire/json.js';
import type { TokenMetadata } from '../../wire/token.js';

export const SEARCHABLE = 'searchable_metadata.';
export const EXACT = 'exact_matching_metadata';
const MAPS = ['metadata', 'indexed_metadata', 'searchable_metadata'];
const ROOTS = [...MAPS, EXACT, 'suggest', 'coordinate'];

/** A short name stands for that key in all three maps. `x.*` is all of `x`. */
function toPaths(patterns: readonly string[] = []): string[] {
  return patterns.flatMap((given) => {
    const pattern = given.replace(/^!|\.\*$/g, '');
    const root = pattern.split('.')[0]!;
    if (ROOTS.includes(root)) return [pattern];
    const named = MAPS.map((map) => `${map}.${pattern}`);
    return root.includes('*') ? [pattern, ...named] : named;
  });
}

/** Importers write one column to several maps, so a restricted key is restricted in them all. */
function toName(pattern: string): string {
  const name = pattern.replace(/^(indexed_)?metadata\./, '');
  return /^[^.*][^*]*$/.test(name) && !ROOTS.includes(name.split('.')[0]!) ? name : pattern;
}

/** Whether a pattern names a path, or something that holds it. */
export const covers = (pattern: string, path: string): boolean =>
  fitsPattern(path, pattern) || fitsPattern(path, `${pattern}.*`);

/** Which parts of an item a token may learn about. */
export class Visibility {
  readonly restricted: string[];
  /** Empty allows all. */
  readonly allowed: string[];

  constructor({ restricted_fields, allowed_fields }: TokenMetadata) {
    this.restricted = toPaths(restricted_fields?.map(toName));
    this.allowed = toPaths(allowed_fields);
  }

  get hidesAnything(): boolean {
    return this.restricted.length + this.allowed.length > 0;
  }

  restricts(path: string): boolean {
    return this.restricted.some((pattern) => covers(pattern, path));
  }

  shows(path: string): boolean {
    if (this.restricts(path)) return false;
    return this.allowed.length === 0 || this.allowed.some((pattern) => covers(pattern, path));
  }

  /** Whether nothing inside a path can be restricted either. */
  showsAllOf(path: string): boolean {
    const mayReach = (pattern: string) =>
      pattern.startsWith(`${path}.`) || (pattern.includes('*') && path.startsWith(pattern.split('*')[0]!));
    return this.shows(path) && !this.restricted.some(mayReach);
  }

  /** The text fields under the allowed names, in whichever map: what may be read may be searched. */
  get searchable(): string[] {
    return this.allowed.flatMap((path) => {
      const [root = '', ...rest] = path.split('.');
      if (rest.length === 0) return fitsPattern('searchable_metadata', root) ? [`${SEARCHABLE}*`] : [];
      return MAPS.some((map) => fitsPattern(map, root)) ? [SEARCHABLE + rest.join('.')] : [];
    });
  }

  /** A value without its hidden parts, whose texts are added to `removed`. */
  strip(value: Json | undefined, path: string, removed?: Set<string>): Json | undefined {
    if (Array.isArray(value)) {
      const kept = value.map((inner) => this.strip(inner, path, removed)).filter((one) => one !== undefined);
      return kept.length > 0 ? kept : undefined;
    }
    // A packed string is an object to filters and counters.
    const [opened] = valuesAt(value, undefined);
    if (!isObject(opened)) {
      if (this.shows(path)) return value;
      for (const text of textsIn(value)) removed?.add(text);
      return undefined;
    }
    if (opened !== value && this.showsAllOf(path)) return value;
    let kept: JsonObject | undefined;
    for (const [key, inner] of Object.entries(opened)) {
      const shown = this.strip(inner, `${path}.${key}`, removed);
      if (shown !== undefined) setOwn((kept ??= {}), key, shown);
    }
    return kept;
  }
}
