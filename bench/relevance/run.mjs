// Scores Aisle and its peers on judged sets, and prints Markdown. The method is in README.md.
import { Command } from 'commander';
import { ENGINES } from '../engines/index.mjs';
import { fromUser, parseBuiltFolder, parseEngines, PROJECT } from '../options.mjs';
import { describeVersions, table } from '../report.mjs';
import { readJudgedSet } from './judged-set.mjs';
import { scoreSearch } from './score.mjs';
import { aisle, PEERS } from './searches.mjs';

const SEARCHES = { aisle: (products) => aisle(products, PROJECT), ...PEERS };
const NAMES = Object.keys(SEARCHES);

const command = new Command('npm run bench:relevance --')
  .argument('<folders...>', 'judged sets, such as bench/relevance/sample')
  .option('--engines <names>', 'the engines to run, separated by commas', parseEngines(NAMES), NAMES)
  .option('--split <name>', 'the file of queries, without .jsonl', 'tuning')
  .option('--baseline <folder>', 'another built checkout of Aisle to score too', parseBuiltFolder)
  .parse();
const { engines, split, baseline } = command.opts();

function readSets() {
  try {
    return command.args.map((folder) => readJudgedSet(fromUser(folder), split));
  } catch (error) {
    return command.error(`error: ${error.message}`);
  }
}

const formatScore = (score) => score?.ndcg.toFixed(3) ?? '–';
const formatEmpty = (score) => (score ? `${(score.empty * 100).toFixed(1)}%` : '–');

function report({ name, source, labelledBy, products, queries }, runs) {
  const kinds = [...runs[0].byKind.keys()];
  const rows = runs.map(({ label, clean, variants, byKind }) => [
    label,
    ...[clean, variants].map(formatScore),
    ...[clean, variants].map(formatEmpty),
    ...[...byKind.values()].map(formatScore),
  ]);
  return [
    `## ${name}: ${products.length.toLocaleString('en')} products, ${queries.length.toLocaleString('en')} queries`,
    source && `Source: ${source}`,
    labelledBy && `Labelled by: ${labelledBy}`,
    table(['nDCG@10', 'Clean', 'Variants', 'Empty, clean', 'Empty, variants', ...kinds], rows),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const sets = readSets();
const entrants = engines.map((name) => [ENGINES[name].label, SEARCHES[name]]);
if (baseline) entrants.push(['Aisle, baseline', (products) => aisle(products, baseline)]);

console.log(`${describeVersions(engines)}.`);
for (const set of sets) {
  console.error(`\nScoring ${set.name}`);
  const runs = [];
  for (const [label, create] of entrants) {
    console.error(`  ${label}`);
    runs.push({ label, ...(await scoreSearch(await create(set.products), set.queries)) });
  }
  console.log(`\n${report(set, runs)}`);
}
