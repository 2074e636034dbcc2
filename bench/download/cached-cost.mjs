// What a storefront's query costs on a split index that has its files, against the whole index. It runs in Node.
import { InMemoryRepository } from 'aisle-search';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Bus } from '../../dist/repository/bus.js';
import { LAZY_AIDS } from '../../dist/repository/infer-lazily.js';
import { Repository } from '../../dist/repository/repository.js';
import { unpackHead } from '../../dist/repository/split/head.js';
import { SplitHandler } from '../../dist/repository/split/split-handler.js';
import { buildOpeningQuery } from '../../dist/state/opening-query.js';
import { EMPTY_STATE } from '../../dist/state/search-state.js';
import { search } from '../../dist/state/search.js';
import { percentile } from '../figures.mjs';
import { HEAD } from './build-aisle.mjs';

const PASSES = 3;

/** Unlike the clock, this stands still while other programs have the processor. */
function readCpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export async function measureCachedCost({ index, snapshot }, searches) {
  const read = (name) => readFile(join(index, name));
  const sides = {
    split: new Repository(new Bus(new SplitHandler(unpackHead(await read(HEAD)), read, LAZY_AIDS))),
    whole: await InMemoryRepository.fromSnapshot(await readFile(snapshot)),
  };
  const profile = await sides.whole.getProfile();
  const aggregations = Object.values(buildOpeningQuery({ ...profile, located: false }).aggregations);
  const texts = searches.flatMap((text) => [...text].map((_, at) => text.slice(0, at + 1)));
  const times = { split: texts.map(() => []), whole: texts.map(() => []) };

  // The first pass fetches the files and warms the code. The sides take turns, so load hits both alike.
  for (let pass = 0; pass <= PASSES; pass++) {
    for (const [at, text] of texts.entries()) {
      const totals = new Set();
      for (const [side, repository] of Object.entries(sides)) {
        const start = readCpuMs();
        totals.add((await search(repository, profile, { ...EMPTY_STATE, text }, { aggregations })).total);
        if (pass > 0) times[side][at].push(readCpuMs() - start);
      }
      if (totals.size > 1) throw new Error(`The split and the whole index disagree on "${text}".`);
    }
  }
  function summarize(side) {
    const best = times[side].map((passes) => Math.min(...passes));
    return { p50: percentile(best, 0.5), p95: percentile(best, 0.95) };
  }
  return { split: summarize('split'), whole: summarize('whole') };
}
