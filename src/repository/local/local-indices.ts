import { SearchIndex, type Sections } from '../../engine/index.js';
import { InvalidFormatError, ResourceExistsError, ResourceNotAvailableError } from '../../wire/errors.js';
import type { Profile } from '../../wire/profile.js';

export interface LocalIndex {
  engine: SearchIndex;
  profile?: Profile;
  /** Stands in for `profile` until the next write. */
  inferred?: Promise<Profile>;
}

export function checkIndexId(id: unknown): void {
  if (typeof id === 'string' && /^[^,*]+$/.test(id)) return;
  throw new InvalidFormatError(`An index id must be text with no "," or "*", not ${JSON.stringify(id)}.`);
}

export function indexExists(id: string): never {
  throw new ResourceExistsError(`The index "${id}" already exists.`);
}

export function indexIsMissing(id: string): never {
  throw new ResourceNotAvailableError(`There is no index "${id}". Create it first.`);
}

/** The indices of one app, by id. */
export class LocalIndices extends Map<string, LocalIndex> {
  static load(sections: Sections): LocalIndices {
    const indices = new LocalIndices();
    sections.getJson<string[]>('indices').forEach((id, at) => {
      const own = sections.within(at);
      indices.set(id, {
        engine: SearchIndex.load(own),
        profile: own.getJson<Profile | null>('profile') ?? undefined,
      });
    });
    return indices;
  }

  save(sections: Sections): void {
    sections.putJson('indices', [...this.keys()]);
    [...this.values()].forEach(({ engine, profile }, at) => {
      sections.within(at).putJson('profile', profile ?? null);
      engine.save(sections.within(at));
    });
  }

  create(id: string, config: unknown): void {
    checkIndexId(id);
    if (this.has(id)) indexExists(id);
    this.set(id, { engine: new SearchIndex(config) });
  }

  require(id: string): LocalIndex {
    return this.get(id) ?? indexIsMissing(id);
  }

  /** The engines that `a`, `a,b` or `*` stands for, with their ids. */
  select(ids: string): Map<SearchIndex, string> {
    const chosen = ids === '*' ? [...this.keys()] : ids.split(',');
    return new Map(chosen.map((id) => [this.require(id).engine, id]));
  }
}
