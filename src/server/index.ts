// Everything here is promised for good, so each name is listed by hand.
export { createServer, type Server, type ServerOptions } from './create-server.js';
export { DiskRepository, type DiskRepositoryOptions } from './disk/disk-repository.js';
export {
  OpenSearchRepository,
  type OpenSearchRepositoryOptions,
} from './opensearch/opensearch-repository.js';
