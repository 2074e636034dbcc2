// Prints what Aisle weighs beside InstantSearch, and fails past a budget. It reads dist/.
import { readFileSync } from 'node:fs';
import { fromProject } from './page-config.mjs';
import { gzipSize } from './size/gzip.mjs';
import { weighParts } from './size/parts.mjs';
import { findStowaways, weighReactPages } from './size/react.mjs';
import { weighScriptTag } from './size/script-tag.mjs';

const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`.padStart(14);
const sum = (files) => files.reduce((total, { size }) => total + size, 0);
const row = (name, ...cells) => console.log(name.padEnd(46) + cells.join(''));

const { storefront: downloaded, box, liteBox } = await weighScriptTag();
const isWordList = ({ name }) => name.startsWith('aisle-words-');
const files = downloaded.filter((file) => !isWordList(file));
const react = await weighReactPages();
const rival = readFileSync(fromProject('node_modules/instantsearch.js/dist/instantsearch.production.min.js'));
const figures = [
  ['Script tag: storefront, styles and engine', sum(files), 164_000, gzipSize(rival)],
  ['Untouched header box, with aisle-lite.js', sum(liteBox), 15_000],
  ['Untouched header box, with aisle.js', sum(box), 26_500],
  ['React: code added to the first bundle', react.aisle, 54_000, react.instantSearch],
];

row('Gzipped', ...['Aisle', 'Budget', 'InstantSearch'].map((heading) => heading.padStart(14)));
for (const [name, ...sizes] of figures) row(name, ...sizes.map(kB));
row('React: styles.css, for every widget', kB(react.styles));
console.log("InstantSearch's figures hold no engine, search client or styles.\n\nThe script tag downloaded:");
for (const { name, size } of files) row(`  ${name}`, kB(size));
console.log('\nThe same bytes by part, roughly:');
for (const { name, size } of await weighParts(files)) row(`  ${name}`, kB(size));
console.log('\nOutside the budget, the word list that a first unknown word fetches:');
for (const { name, size } of downloaded.filter(isWordList)) row(`  ${name}`, kB(size));

const faults = [
  ...figures.flatMap(([name, size, budget]) =>
    size > budget ? `${name}: ${size - budget} bytes over budget.` : [],
  ),
  ...(await findStowaways()),
];
for (const fault of faults) console.error(`\n${fault}`);
process.exitCode = faults.length > 0 ? 1 : 0;
