// Reads a judged set's folder. README.md describes the layout.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';

const PRODUCT_FILES = ['products.jsonl', 'products.jsonl.gz'];

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function readBytes(path) {
  if (!existsSync(path)) throw new Error(`There is no file at ${path}.`);
  return path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path);
}

function parseRecord(text, place, findFault = () => undefined) {
  try {
    const record = JSON.parse(text);
    const fault = isRecord(record) ? findFault(record) : 'it must be a JSON object.';
    if (fault) throw new Error(fault);
    return record;
  } catch (error) {
    throw new Error(`${place}: ${error.message}`, { cause: error });
  }
}

function readRecords(path, findFault) {
  const lines = readBytes(path).toString().split('\n');
  const records = lines.flatMap((line, at) =>
    line.trim() ? parseRecord(line, `${path}, line ${at + 1}`, findFault) : [],
  );
  if (records.length === 0) throw new Error(`${path} is empty.`);
  return records;
}

function findProductFault({ id, title }) {
  if (!['string', 'number'].includes(typeof id)) return 'a product needs an "id".';
  if (typeof title !== 'string') return 'a product needs a "title".';
}

function findQueryFault({ text, variants = {}, grades }) {
  if (typeof text !== 'string' || !text.trim()) return 'a query needs a "text".';
  if (!isRecord(variants) || Object.values(variants).some((variant) => typeof variant !== 'string'))
    return '"variants" must map each kind of variant to a text.';
  if (!isRecord(grades) || !Object.values(grades).every((grade) => typeof grade === 'number' && grade >= 0))
    return '"grades" must map product ids to numbers from 0 up.';
}

/** A query with no relevant product has no best order, so it is left out. */
export function readJudgedSet(folder, split = 'tuning') {
  const aboutPath = join(folder, 'set.json');
  const { source, labelledBy } = parseRecord(readBytes(aboutPath).toString(), aboutPath);
  const productsPath = PRODUCT_FILES.map((name) => join(folder, name)).find(existsSync);
  if (!productsPath) throw new Error(`${folder} has neither ${PRODUCT_FILES.join(' nor ')}.`);
  const queriesPath = join(folder, `${split}.jsonl`);
  const queries = readRecords(queriesPath, findQueryFault).filter(({ grades }) =>
    Object.values(grades).some((grade) => grade > 0),
  );
  if (queries.length === 0) throw new Error(`${queriesPath} has no grade above 0.`);
  const products = readRecords(productsPath, findProductFault).map((one) => ({ ...one, id: String(one.id) }));
  return { name: basename(folder), source, labelledBy, products, queries };
}
