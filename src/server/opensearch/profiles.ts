import type { Profile } from '../../wire/profile.js';
import { inferLazily } from '../../repository/infer-lazily.js';
import { PROFILE_SAMPLE } from '../../repository/local/local-handler.js';
import { NO_LANGUAGE } from '../../search/index.js';
import { inside, itemOf, type Cluster } from './cluster.js';
import { shuffled } from './dsl/sort.js';
import type { IndexRecord } from './indices.js';

const LANGUAGE_SAMPLE = 1000;
/** A language is told again once the number of items has changed by this factor. */
const LANGUAGE_DRIFT = 1.25;

/** What is inferred from the items of an app's indices. */
export class Profiles {
  readonly #inferred = new Map<string, { state: string; profile: Profile }>();
  readonly #languages = new Map<string, { physical: string; count: number; language: Promise<string> }>();

  constructor(private readonly cluster: Cluster) {}

  /** An inferred profile is kept until items are added or deleted. */
  async of({ id, alias, profile }: IndexRecord): Promise<Profile> {
    if (profile) return profile;
    const { count, max } = await this.#measure(alias);
    const state = `${alias} ${count} ${max}`;
    if (this.#inferred.get(id)?.state !== state)
      this.#inferred.set(id, { state, profile: await this.#infer(alias, PROFILE_SAMPLE) });
    return structuredClone(this.#inferred.get(id)!.profile);
  }

  /** Searches wait for this, so a few writes do not make it be told again. */
  async languageOf({ id, alias, physical, profile }: IndexRecord): Promise<string> {
    if (profile?.language) return profile.language;
    const { count } = await this.#measure(alias);
    const known = this.#languages.get(id);
    const drift = known?.physical === physical ? (count + 1) / (known.count + 1) : Infinity;
    if (known && drift < LANGUAGE_DRIFT && drift > 1 / LANGUAGE_DRIFT) return known.language;
    const language = this.#infer(alias, LANGUAGE_SAMPLE).then((inferred) => inferred.language ?? NO_LANGUAGE);
    this.#languages.set(id, { physical, count, language });
    language.catch(() => this.#languages.delete(id));
    return language;
  }

  async #measure(alias: string) {
    const found = await this.cluster.search(alias, { size: 0, aggs: { seqs: { stats: { field: 'seq' } } } });
    return inside(found.aggregations, 'seqs');
  }

  async #infer(alias: string, size: number): Promise<Profile> {
    const { hits } = (await this.cluster.search(alias, { size, sort: [shuffled(1)] })).hits;
    return inferLazily(hits.sort((a, b) => a._source.seq - b._source.seq).map(itemOf));
  }
}
