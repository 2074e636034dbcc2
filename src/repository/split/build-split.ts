import { SearchIndex, writeSplit, type SplitOptions } from '../../engine/index.js';
import { ShopLanguage } from '../../search/index.js';
import { DEFAULT_INDEX } from '../../wire/defaults.js';
import { readQuery } from '../../wire/read-query.js';
import type { QueryJson } from '../../wire/types.js';
import { LAZY_AIDS } from '../infer-lazily.js';
import { LocalHandler } from '../local/local-handler.js';
import { packHead } from './head.js';

export interface BuildSplitOptions extends Omit<SplitOptions, 'opening' | 'formsOf'> {
  /** The storefront's query for its opening page. Its answer goes in the head. */
  opening: QueryJson;
}

/** Cuts a snapshot's default index into files, and returns their head. */
export async function buildSplit(
  snapshot: Uint8Array,
  options: BuildSplitOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const handler = new LocalHandler(LAZY_AIDS);
  handler.restore(snapshot);
  const index = handler.indices.require(DEFAULT_INDEX);
  const { engine } = index;
  const language = engine.config.language ?? (await handler.inferLanguage(DEFAULT_INDEX));
  // With no items at hand, a page could infer neither.
  index.profile = { language, ...(await handler.getProfile(DEFAULT_INDEX)) };
  const layout = writeSplit(engine, {
    ...options,
    opening: readQuery(options.opening),
    formsOf: (word) => ShopLanguage.of(language).formsOf(word),
  });
  index.engine = new SearchIndex(engine.config);
  return packHead({ layout, shell: handler.snapshot() }, options.deflate);
}
