import { UUID_ATTRIBUTE } from '../catalog/formats/algolia-records.js';
import { INDEXED } from '../wire/field-path.js';
import { getOwn } from '../wire/json.js';
import type { Profile } from '../wire/profile.js';
import type { Options } from './parameters.js';
import { covers, unwrap } from './values.js';

/** How many levels of a tree `facets: ["*"]` counts. */
const LISTED_LEVELS = 4;

export interface Searchable {
  name: string;
  rank: number;
  isOrdered: boolean;
}

/** What the attribute names of one search mean in its index. */
export class Attributes {
  /** @param profile Given for an index that was not made from Algolia records. */
  constructor(
    private readonly options: Options,
    readonly profile: Profile | undefined,
  ) {}

  /** The field behind an attribute, with the level when it is one of a tree, such as `category.lvl0`. */
  locate(attribute: string): { field: string; level?: number } {
    if (attribute === 'objectID') return { field: 'uuid.id' };
    if (attribute === 'uuid') return { field: INDEXED + UUID_ATTRIBUTE };
    const [, tree = '', depth] = /^(.+)\.lvl(\d+)$/.exec(attribute) ?? [];
    return this.#isTree(tree)
      ? { field: INDEXED + tree, level: Number(depth) + 1 }
      : { field: INDEXED + attribute };
  }

  /** An attribute's modifiers in `attributesForFaceting`, or undefined when it is not there. */
  faceting(attribute: string): string[] | undefined {
    const declared = this.options.attributesForFaceting?.map(unwrap);
    if (!declared) return ['searchable'];
    return (
      declared.find(({ name }) => name === attribute) ?? declared.find(({ name }) => covers(name, attribute))
    )?.modifiers;
  }

  /** What `*` stands for among the facets. */
  get facets(): string[] {
    const names =
      this.options.attributesForFaceting?.map((entry) => unwrap(entry).name) ?? this.profile?.facets;
    const levelsOf = (name: string) =>
      Array.from({ length: LISTED_LEVELS }, (_, depth) => `${name}.lvl${depth}`);
    return (names ?? []).flatMap((name) => (this.#isTree(name) ? levelsOf(name) : name));
  }

  /** By priority. With no setting, a catalog goes by its profile's boosts, and records by no order at all. */
  get searchable(): Searchable[] {
    const { searchableAttributes = [] } = this.options;
    if (searchableAttributes.length > 0) return listSearchable(searchableAttributes);
    const boosts = Object.entries(this.profile?.searchable ?? {});
    if (boosts.length === 0) return [{ name: '*', rank: 0, isOrdered: false }];
    const tiers = [...new Set(boosts.map(([, boost]) => boost))].sort((a, b) => b - a);
    return boosts.map(([name, boost]) => ({ name, rank: tiers.indexOf(boost), isOrdered: false }));
  }

  #isTree(name: string): boolean {
    return getOwn(this.profile?.fields, name)?.kind === 'tree';
  }
}

export function listSearchable(entries: readonly string[]): Searchable[] {
  return entries.flatMap((entry, rank) => {
    // The modifier may wrap each name of a tie, or all of them.
    const whole = entry.includes('),') ? { name: entry, modifiers: [] } : unwrap(entry);
    return whole.name.split(',').map((part) => {
      const { name, modifiers } = unwrap(part);
      return { name, rank, isOrdered: ![...modifiers, ...whole.modifiers].includes('unordered') };
    });
  });
}
