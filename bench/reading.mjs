// Measures readCatalog on one catalog at two sizes in each format. Run `npm run build` first.
import { zipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { createReadStream, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { createProducts } from './catalogs/products.mjs';
import { formatNumber, formatTime, GROWTH, percentile } from './figures.mjs';

const TIMES_THE_ROWS = 10;

const escapeXml = (value) => String(value).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const toLines = (objects) => objects.map((object) => JSON.stringify(object)).join('\n');
const toFlat = (row) => ({ ...row, category: row.category.at(-1), size: row.size.join('|') });
const toCsv = (rows) => Papa.unparse(rows.map(toFlat));

function toFeedLine({ id, title, description, brand, price, rating, category, size }) {
  const [c1, c2, c3] = category.at(-1).split(' > ');
  return { id, ti: title, d: description, b: brand, p: price, rs: rating, c1, c2, c3, opt: size };
}

/** Each product has two variants. */
function toShopifyRow({ title, description, brand, price, category }, at) {
  const isFirst = at % 2 === 0;
  return {
    Handle: `product-${at >> 1}`,
    Title: isFirst ? title : '',
    'Body (HTML)': isFirst ? `<p>${description}</p>` : '',
    Vendor: isFirst ? brand : '',
    'Product Category': isFirst ? category.at(-1) : '',
    'Option1 Name': isFirst ? 'Size' : '',
    'Option1 Value': isFirst ? 'S' : 'M',
    'Variant Price': price,
  };
}

function toRss(rows) {
  const items = rows.map(({ id, title, description, brand, color, price, category }) => {
    const fields = { id, title, description, brand, color, price: `${price} USD` };
    const tags = Object.entries({ ...fields, product_type: category.at(-1) });
    return `<item>${tags.map(([name, value]) => `<g:${name}>${escapeXml(value)}</g:${name}>`).join('')}</item>`;
  });
  return `<rss xmlns:g="http://base.google.com/ns/1.0"><channel>\n${items.join('\n')}\n</channel></rss>`;
}

function toXlsx(rows) {
  const toCell = (value) =>
    typeof value === 'number'
      ? `<c><v>${value}</v></c>`
      : `<c t="inlineStr"><is><t>${escapeXml(value)}</t></is></c>`;
  const table = [Object.keys(rows[0]), ...rows.map((row) => Object.values(toFlat(row)))];
  const sheet = table.map((cells) => `<row>${cells.map(toCell).join('')}</row>`).join('');
  return zipSync({
    'xl/workbook.xml': Buffer.from('<workbook><sheet r:id="1"/></workbook>'),
    'xl/_rels/workbook.xml.rels': Buffer.from('<Relationship Id="1" Target="sheet.xml"/>'),
    'xl/sheet.xml': Buffer.from(`<worksheet>${sheet}</worksheet>`),
  });
}

const FORMATS = {
  csv: toCsv,
  'csv.gz': (rows) => gzipSync(toCsv(rows)),
  json: (rows) => JSON.stringify({ products: rows }),
  jsonl: toLines,
  feed: (rows) => toLines(rows.map(toFeedLine)),
  shopify: (rows) => Papa.unparse(rows.map(toShopifyRow)),
  merchant: toRss,
  xlsx: toXlsx,
};

/** Runs in a process of its own, so that each reading starts as cold as a page's worker does. */
async function measure(path, entry) {
  const { readCatalog } = await import(entry);
  const idle = process.memoryUsage.rss();
  const start = process.cpuUsage();
  const { items, problems } = await readCatalog(createReadStream(path));
  // CPU time counts the collector's threads too, and other programs disturb it less than the clock.
  const { user, system } = process.cpuUsage(start);
  const ms = (user + system) / 1000;
  const peak = process.resourceUsage().maxRSS * 1024 - idle;
  console.log(JSON.stringify({ ms, peak, items: items.length, problems: problems.length }));
}

function measureFile(path, rowCount, { runs, entry }) {
  const args = [fileURLToPath(import.meta.url), '--measure', path, '--entry', entry];
  const results = Array.from({ length: Number(runs) }, () =>
    JSON.parse(execFileSync(process.execPath, args)),
  );
  if (results.some(({ items, problems }) => items !== rowCount || problems > 0))
    throw new Error(`${path} was misread: ${JSON.stringify(results[0])}`);
  const median = (key) =>
    percentile(
      results.map((result) => result[key]),
      0.5,
    );
  return { ms: median('ms'), peak: median('peak'), bytes: statSync(path).size };
}

function compare(options, folder) {
  const counts = [Number(options.rows), Number(options.rows) * TIMES_THE_ROWS];
  const { rows } = createProducts(counts[1]);
  const [few, many] = counts.map((count) => count.toLocaleString('en'));
  const megabytes = (bytes) => `${formatNumber(bytes / 1e6)} MB`;
  console.log(`Node ${process.versions.node}, ${cpus()[0].model}, median of ${options.runs}\n`);
  console.log(
    `| Format | File | CPU time, ${few} | CPU time, ${many} | × | Peak memory, ${few} | Peak memory, ${many} | × |`,
  );
  console.log(`| --- |${' ---: |'.repeat(7)}`);
  for (const format of options.formats.split(',')) {
    if (!Object.hasOwn(FORMATS, format)) throw new Error(`The formats are ${Object.keys(FORMATS)}.`);
    const [small, large] = counts.map((count) => {
      const path = join(folder, `catalog.${format}`);
      writeFileSync(path, FORMATS[format](rows.slice(0, count)));
      return measureFile(path, count, options);
    });
    const growth = (key, format) => {
      const ratio = large[key] / small[key];
      if (ratio > GROWTH.limit) process.exitCode = 1;
      return [format(small[key]), format(large[key]), ratio.toFixed(1) + (ratio > GROWTH.limit ? ' ✗' : '')];
    };
    const cells = [format, megabytes(large.bytes), ...growth('ms', formatTime), ...growth('peak', megabytes)];
    console.log(`| ${cells.join(' | ')} |`);
  }
}

const { values: options } = parseArgs({
  options: {
    rows: { type: 'string', default: '10000' },
    runs: { type: 'string', default: '3' },
    formats: { type: 'string', default: Object.keys(FORMATS).join() },
    entry: { type: 'string', default: new URL('../dist/index.js', import.meta.url).href },
    measure: { type: 'string' },
  },
});
if (options.measure) {
  await measure(options.measure, options.entry);
} else {
  const folder = mkdtempSync(join(tmpdir(), 'aisle-reading-'));
  try {
    compare(options, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
