import type { CatalogOptions } from '../wire/catalog.js';
import type { Config } from '../apisearch/config.js';
import type { ConfigJson } from '../wire/types.js';
import { Bus, type BusOptions } from './bus.js';
import { Repository } from './repository.js';
import { WorkerHandler } from './worker/worker-handler.js';

export interface WorkerRepositoryOptions extends BusOptions {
  /** The URL of a catalog, a snapshot or the head of a split index, a file, or a list of objects. With none, the index starts empty. */
  catalog?: string | URL | Blob | readonly object[];
  /** Settles what cannot be inferred from `catalog`. */
  catalogOptions?: CatalogOptions;
  /** The language and synonyms. A built index has its own, and is read whole and indexed afresh when these differ. */
  config?: Config | ConfigJson;
  /** Where you host `worker.js`, for a Content Security Policy that forbids `blob:` workers. */
  workerUrl?: string | URL;
  /** `false` keeps what comes from a catalog's URL out of IndexedDB. */
  cache?: boolean;
  /** Downloads in the background all that a search can need. `getStatus().offline` tells how far it is. */
  offline?: boolean;
}

/**
 * Runs the engine in a Web Worker, or on the main thread where none can start. Nothing is loaded until it is
 * first used, and after `close()` the next use loads the catalog afresh.
 */
export class WorkerRepository extends Repository {
  constructor(options: WorkerRepositoryOptions = {}) {
    const handler = new WorkerHandler(options);
    super(new Bus(handler, options, handler.status));
  }
}
