import type { CatalogSource, ReadCatalogOptions } from '../catalog/read-catalog.js';
import { isGzip } from '../catalog/input/sniff.js';
import { configToJson, type Config } from '../apisearch/config.js';
import { InvalidFormatError } from '../wire/errors.js';
import type { ConfigJson } from '../wire/types.js';
import { Bus, type BusOptions } from './bus.js';
import { LAZY_AIDS } from './infer-lazily.js';
import { LocalHandler } from './local/local-handler.js';
import { Repository } from './repository.js';
import { HEAD_ALONE, isSplitHead } from './split/signature.js';
import { reportProblems } from './status.js';

export interface InMemoryRepositoryOptions extends BusOptions {
  /** The language and synonyms of the default index. */
  config?: Config | ConfigJson;
}

/** Runs the engine in the calling thread: for Node, tests and your own workers. */
export class InMemoryRepository extends Repository {
  readonly #handler: LocalHandler;

  constructor(options: InMemoryRepositoryOptions = {}) {
    const handler = new LocalHandler(LAZY_AIDS, configToJson(options.config));
    super(new Bus(handler, options));
    this.#handler = handler;
  }

  /** Reads and indexes a catalog in any format. Skipped rows are listed in `getStatus().problems`. */
  static async fromCatalog(
    source: CatalogSource,
    { config, plugins, subscribers, ...catalogOptions }: InMemoryRepositoryOptions & ReadCatalogOptions = {},
  ): Promise<InMemoryRepository> {
    const repository = new InMemoryRepository({ config, plugins, subscribers });
    const { readCatalog } = await import('../catalog/read-catalog.js');
    const { items, profile, problems } = await readCatalog(source, catalogOptions);
    repository.addItems(items);
    await Promise.all([repository.flush(), repository.putProfile(profile)]);
    repository.bus.status.update(reportProblems(problems));
    return repository;
  }

  /** Opens a snapshot without copying or parsing it, so `bytes` must not be changed afterwards. */
  static async fromSnapshot(
    bytes: Uint8Array | ArrayBuffer,
    options: BusOptions = {},
  ): Promise<InMemoryRepository> {
    if (typeof bytes?.byteLength !== 'number') {
      throw new InvalidFormatError('A snapshot must be given as a Uint8Array or an ArrayBuffer.');
    }
    let view = ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes);
    if (isGzip(view)) view = await (await import('./unzip-snapshot.js')).unzipSnapshot(view);
    if (isSplitHead(view)) throw new InvalidFormatError(HEAD_ALONE);
    const repository = new InMemoryRepository(options);
    repository.#handler.restore(view);
    return repository;
  }

  /** Every index, with its config and profile, and the campaigns. What is queued and not flushed is left out. */
  async snapshot(): Promise<Uint8Array<ArrayBuffer>> {
    await this.bus.write([]);
    return this.#handler.snapshot();
  }
}
