import { configToJson, type Config } from '../apisearch/config.js';
import { ResourceExistsError } from '../wire/errors.js';
import { refuse } from '../wire/readers.js';
import type { ConfigJson } from '../wire/types.js';
import { Bus, type BusOptions } from '../repository/bus.js';
import { DEFAULT_APP, DEFAULT_INDEX } from '../wire/defaults.js';
import { type Handler, type Message } from '../repository/messages.js';
import { Repository } from '../repository/repository.js';

/** Where any number of apps are kept. An app has no index until one is created. */
export interface Backend {
  open(): Promise<void>;
  handle(app: string, message: Message, signal?: AbortSignal): Promise<unknown>;
  close(): Promise<void>;
}

export interface BackendOptions extends BusOptions {
  /** The app and index that the repository's own methods use. Both are `default` by default. */
  app?: string;
  index?: string;
  /** For that index, if the first call finds it missing and creates it. */
  config?: Config | ConfigJson;
}

const MAX_APP_BYTES = 64;

export function handlerOf(backend: Backend, app: string): Handler {
  if (app === '' || Buffer.byteLength(app) > MAX_APP_BYTES)
    refuse('An app id', `text of 1 to ${MAX_APP_BYTES} bytes`, app);
  return { app, handle: (message, signal) => backend.handle(app, message, signal) };
}

/** Creates an index, unless it is there or another process is quicker. */
export async function ensureIndex(handler: Handler, index: string, config: ConfigJson): Promise<void> {
  try {
    if (await handler.handle({ type: 'CheckIndex', index })) return;
    await handler.handle({ type: 'CreateIndex', index, config });
  } catch (error) {
    if (!(error instanceof ResourceExistsError)) throw error;
  }
}

/** One index of a back end, and that back end for `createServer`. */
export class BackendRepository extends Repository {
  /** @internal */
  constructor(
    /** @internal */
    readonly backend: Backend,
    { app = DEFAULT_APP, index = DEFAULT_INDEX, config, ...options }: BackendOptions,
  ) {
    const inner = handlerOf(backend, app);
    let hasIndex = false;
    const handler: Handler = {
      app,
      async handle(message, signal) {
        if (!hasIndex && !['CreateIndex', 'Ping', 'CheckHealth'].includes(message.type))
          await ensureIndex(inner, index, configToJson(config));
        hasIndex ||= message.index === index && !['Ping', 'CheckHealth'].includes(message.type);
        return inner.handle(message, signal);
      },
      close: () => backend.close(),
    };
    super(new Bus(handler, options), index);
  }

  /** Fails now if the data cannot be used. Any other call opens it too. */
  open(): Promise<void> {
    return this.backend.open();
  }
}
