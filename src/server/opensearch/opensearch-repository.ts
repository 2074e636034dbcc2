import { Cache } from '../../engine/index.js';
import { InvalidFormatError } from '../../wire/errors.js';
import { keysOf, refuse, text } from '../../wire/readers.js';
import { DEFAULT_APP } from '../../wire/defaults.js';
import { BackendRepository, type Backend, type BackendOptions } from '../backend.js';
import { AppHandler } from './app-handler.js';
import { Cluster } from './cluster.js';

export interface OpenSearchRepositoryOptions extends BackendOptions {
  /** The address of a node or a load balancer. It may hold a user and a password. */
  url: string;
  /** Starts the name of every index that Aisle makes there: `aisle` by default. */
  prefix?: string;
  /** Further options for the official client, such as `ssl` or `nodes`. */
  client?: object;
}

/** Handlers keep only what can be worked out again, and anyone can ask about an app that does not exist. */
const KEPT_HANDLERS = 256;

function connect(options: OpenSearchRepositoryOptions): Backend {
  const read = keysOf(options, 'options');
  const [url, prefix] = [read('url', text), read('prefix', text, 'aisle')];
  // The address is not quoted, since it may hold a password.
  if (!/^https?:\/\//.test(url) || !URL.canParse(url))
    throw new InvalidFormatError('The address of OpenSearch must be a URL such as http://localhost:9200.');
  if (!/^[a-z\d][a-z\d_]*$/.test(prefix))
    refuse('options.prefix', 'lower-case letters, digits and _', prefix);
  const cluster = new Cluster({ node: url, ...options.client });
  const handlers = new Cache(KEPT_HANDLERS);
  const handle: Backend['handle'] = (app, message) =>
    handlers.get(app, () => new AppHandler(cluster, prefix, app)).handle(message);
  return {
    handle,
    open: async () => void (await handle(DEFAULT_APP, { type: 'CheckHealth', index: '' })),
    close: () => cluster.close(),
  };
}

/** Everything in OpenSearch, so that any number of processes can share it. It needs the official client. */
export class OpenSearchRepository extends BackendRepository {
  constructor(options: OpenSearchRepositoryOptions) {
    super(connect(options), options);
  }
}
