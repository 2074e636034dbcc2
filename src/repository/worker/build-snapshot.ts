import { readCatalog } from '../../catalog/read-catalog.js';
import type { CatalogOptions } from '../../wire/catalog.js';
import type { ConfigJson } from '../../wire/types.js';
import { LocalHandler } from '../local/local-handler.js';
import { DEFAULT_INDEX } from '../../wire/defaults.js';
import { reportProblems, type ProblemReport, type Progress } from '../status.js';
import { paceProgress } from './progress.js';
import { handOver } from './service.js';

export interface BuildSettings {
  catalogOptions?: CatalogOptions;
  config?: ConfigJson;
}

/** A list of objects, as slices of JSON. */
export type Rows = string[];

export interface Built {
  bytes: Uint8Array<ArrayBuffer>;
  report: ProblemReport;
  /** What the file held that is not for the public. */
  privateData: string[];
}

const BATCH_SIZE = 500;
const BUSY_MS = 25;

/** Turns a catalog into a snapshot. */
async function build(
  source: Blob | Rows,
  { catalogOptions, config }: BuildSettings,
  onProgress: (progress: Progress) => void,
): Promise<Built> {
  const report = paceProgress(onProgress);
  const { items, profile, problems, privateData } = await (Array.isArray(source)
    ? readCatalog(
        source.flatMap((slice) => JSON.parse(slice) as object[]),
        catalogOptions,
      )
    : readCatalog(source, {
        ...catalogOptions,
        onProgress: (read) => report('reading', read / source.size),
      }));

  const handler = new LocalHandler(
    { inferProfile: () => Promise.resolve(profile), loadWordList: () => Promise.resolve(undefined) },
    config,
  );
  const index = DEFAULT_INDEX;
  handler.handle({ type: 'PutProfile', index, profile });
  let busySince = performance.now();
  for (let at = 0; at < items.length; at += BATCH_SIZE) {
    report('indexing', at / items.length);
    const batch = items.slice(at, at + BATCH_SIZE).map((item) => item.toArray());
    handler.handle({ type: 'IndexItems', index, items: batch });
    // On the main thread, the page needs its turns.
    if (typeof document === 'undefined' || performance.now() - busySince < BUSY_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    busySince = performance.now();
  }
  return handOver({ bytes: handler.snapshot(), report: reportProblems(problems), privateData });
}

export const reader = { build };
