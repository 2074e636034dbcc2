import { compact } from '../wire/json.js';
import type { ConfigJson } from '../wire/types.js';

/** Words or phrases that mean the same. */
export class Synonym {
  constructor(private readonly words: string[]) {}

  static createByWords(this: void, words: string[]): Synonym {
    return new Synonym(words);
  }

  /** The spelling of Apisearch's npm client. */
  static createbyWords(this: void, words: string[]): Synonym {
    return new Synonym(words);
  }

  static createFromArray(this: void, json: { words: string[] }): Synonym {
    return new Synonym(json.words);
  }

  getWords(): string[] {
    return this.words;
  }

  toArray(): { words: string[] } {
    return { words: this.words };
  }
}

const DEFAULTS = { store_searchable_metadata: true, shards: 1, replicas: 0 };

/** How an index treats text. */
export class Config {
  private synonyms: Synonym[] = [];
  private plugins: ConfigJson['plugins'];

  constructor(
    private readonly language: string | null = null,
    private readonly storeSearchableMetadata = true,
    private readonly shards = DEFAULTS.shards,
    private readonly replicas = DEFAULTS.replicas,
  ) {}

  static createFromArray(this: void, json: ConfigJson = {}): Config {
    const config = new Config(json.language, json.store_searchable_metadata, json.shards, json.replicas);
    config.synonyms = (json.synonyms ?? []).map(Synonym.createFromArray);
    config.plugins = json.plugins;
    return config;
  }

  getLanguage(): string | null {
    return this.language;
  }

  shouldSearchableMetadataBeStored(): boolean {
    return this.storeSearchableMetadata;
  }

  addSynonym(synonym: Synonym): this {
    this.synonyms.push(synonym);
    return this;
  }

  getSynonyms(): Synonym[] {
    return this.synonyms;
  }

  getShards(): number {
    return this.shards;
  }

  getReplicas(): number {
    return this.replicas;
  }

  toArray(): ConfigJson {
    return compact<ConfigJson>(
      {
        language: this.language,
        store_searchable_metadata: this.storeSearchableMetadata,
        synonyms: this.synonyms.map((synonym) => synonym.toArray()),
        shards: this.shards,
        replicas: this.replicas,
        plugins: this.plugins,
      },
      DEFAULTS,
    );
  }
}

export function configToJson(config: Config | ConfigJson | undefined): ConfigJson {
  return config instanceof Config ? config.toArray() : (config ?? {});
}
