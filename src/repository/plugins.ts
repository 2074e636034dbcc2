import { InvalidFormatError } from '../wire/errors.js';
import type { Message, MessageType } from './messages.js';

export type Next = (message: Message) => Promise<unknown>;

/** Stands between a repository and its back end. It may replace a message, or the answer to it. */
export interface Plugin {
  name: string;
  /** The types of message that it sees. Absent or empty is all. */
  subscribes?: readonly MessageType[];
  execute(message: Message, next: Next): unknown;
}

/** The same in Apisearch's method style. */
export interface ApisearchPlugin {
  getPluginName?(): string;
  getSubscribedEvents?(): readonly MessageType[];
  execute(message: Message, next: Next): unknown;
}

export function toPlugin(given: Plugin | ApisearchPlugin, at: number): Plugin {
  if (typeof given?.execute !== 'function') {
    throw new InvalidFormatError(`plugins[${at}] needs an execute(message, next) function.`);
  }
  const either: Partial<Plugin> & ApisearchPlugin = given;
  return {
    name: either.getPluginName?.() ?? either.name ?? `plugin ${at + 1}`,
    subscribes: either.getSubscribedEvents?.() ?? either.subscribes,
    execute: (message, next) => given.execute(message, next),
  };
}

/** Passes a message through the plugins that subscribe to it, first to last, and on to `handle`. */
export function runPlugins(
  plugins: readonly Plugin[],
  message: Message,
  handle: (message: Message) => unknown,
): Promise<unknown> {
  async function runFrom(at: number, current: Message): Promise<unknown> {
    const plugin = plugins[at];
    if (!plugin) return await handle(current);
    const next: Next = (replaced = current) => runFrom(at + 1, replaced);
    const isSubscribed = !plugin.subscribes?.length || plugin.subscribes.includes(current.type);
    return isSubscribed ? plugin.execute(Object.freeze(current), next) : next(current);
  }
  return runFrom(0, message);
}
