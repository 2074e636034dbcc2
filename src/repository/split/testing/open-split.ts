import { deflate } from '../../../cli/deflate.js';
import { buildOpeningQuery } from '../../../state/opening-query.js';
import { Bus } from '../../bus.js';
import type { InMemoryRepository } from '../../in-memory-repository.js';
import { LAZY_AIDS } from '../../infer-lazily.js';
import { Repository } from '../../repository.js';
import { buildSplit, type BuildSplitOptions } from '../build-split.js';
import { unpackHead } from '../head.js';
import { SplitHandler } from '../split-handler.js';

/** Cuts even a small catalog into many files. */
export const FINE = { termFiles: 120, prefixFiles: 20, itemsPerFile: 3 };

export async function splitUp(
  whole: InMemoryRepository,
  options: Partial<BuildSplitOptions> = { grain: FINE },
) {
  const files = new Map<string, Uint8Array>();
  const head = await buildSplit(await whole.snapshot(), {
    opening: buildOpeningQuery(await whole.getProfile()),
    maxFiles: 10_000,
    extension: 'aisle',
    deflate,
    write: (name, bytes) => files.set(name, bytes),
    ...options,
  });
  return { head, files };
}

class SplitRepository extends Repository {
  constructor(readonly handler: SplitHandler) {
    super(new Bus(handler, {}));
  }
}

/** `rounds` holds the names that were asked for while the last ones were on their way. */
export function openSplit(
  { head, files }: Awaited<ReturnType<typeof splitUp>>,
  deliver: (name: string) => Promise<Uint8Array> | Uint8Array = (name) => files.get(name)!,
) {
  const rounds: string[][] = [];
  let arrival: Promise<unknown> | undefined;
  async function readFile(name: string) {
    if (!arrival) {
      rounds.push([]);
      arrival = new Promise((resolve) => setImmediate(resolve)).then(() => (arrival = undefined));
    }
    rounds.at(-1)!.push(name);
    await arrival;
    return deliver(name);
  }
  return { rounds, repository: new SplitRepository(new SplitHandler(unpackHead(head), readFile, LAZY_AIDS)) };
}
