// What 100 campaigns cost a keystroke when none of them applies.
import { InMemoryRepository } from 'aisle-search';
import { createProducts } from './catalogs/products.mjs';
import { build, prepare, wrap } from './engines/aisle.mjs';
import { formatNumber, formatTime, percentile } from './figures.mjs';
import { createWorkload, MAX_ROUNDS } from './workload.mjs';

const CAMPAIGN_COUNT = 100;
const PASSES = 7;
const LIMIT = 1.1;
const TYPES = ['exact', 'similar', 'includes_exact', 'includes_similar'];

const catalog = createProducts(100_000);
const { schema, rounds } = createWorkload(catalog, MAX_ROUNDS);
const [bytes] = await (await build(prepare(catalog.rows, schema), schema)).save();
const [plain, steered] = await Promise.all([bytes, bytes].map((one) => InMemoryRepository.fromSnapshot(one)));
for (let number = 0; number < CAMPAIGN_COUNT; number++) {
  await steered.putCampaign({
    uid: { id: `campaign ${number}` },
    // Each is running, so its text has to be compared.
    match_criteria: [{ type: TYPES[number % TYPES.length], text: `offer${number}, sale${number}` }],
    boosting_filters: [{ filter: { field: 'color', values: ['Red'] }, factor: 2 }],
  });
}

const keystrokes = rounds.flat().filter(({ kind }) => kind === 'keystroke');
const sides = [plain, steered].map((repository) => ({ engine: wrap(repository, schema), times: [] }));
// The two take turns, and swap who goes first, so that noise and warm caches fall on both alike.
for (let pass = 0; pass < PASSES; pass++) {
  for (const [index, request] of keystrokes.entries()) {
    for (const { engine, times } of (pass + index) % 2 ? sides : sides.toReversed()) {
      const start = performance.now();
      await engine.search(request);
      if (pass > 0) times.push(performance.now() - start);
    }
  }
}

for (const share of [0.5, 0.95]) {
  const [without, withCampaigns] = sides.map(({ times }) => percentile(times, share));
  const ratio = withCampaigns / without;
  console.log(
    `Keystroke p${share * 100}: ${formatTime(without)}, and ${formatTime(withCampaigns)} with ${CAMPAIGN_COUNT} ` +
      `campaigns: ${formatNumber(ratio)} times as long. Target: at most ${LIMIT}, ${ratio <= LIMIT ? 'met' : 'missed'}.`,
  );
}
