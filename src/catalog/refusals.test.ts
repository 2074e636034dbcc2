import fc from 'fast-check';
import { zipSync } from 'fflate';
import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { readCatalog } from './read-catalog.js';
import { fixture, fixturePath, refusal } from './testing/read.js';

const MB = 2 ** 20;
const cut = (bytes: Buffer) => bytes.subarray(0, Math.floor(bytes.length * 0.6));

describe('what is not a catalog', () => {
  it.each([
    ['is empty', ' \n'],
    ['has no items', 'id,title\n'],
    ['has no items', '{"products": []}'],
    ['an HTML page ("404 Not Found")', '<!DOCTYPE html><html><title>404 Not Found</title>'],
    ['an error message', '{"error": "Unauthorized"}'],
    ['plain text ("Service unavailable")', 'Service unavailable'],
    ['a PDF document', '%PDF-1.7\n'],
    ['an image', Buffer.from('\x89PNG\r\n', 'latin1')],
    ['Excel file (.xls)', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['a zip archive', zipSync({ 'products.csv': fixture('plain.csv') })],
    ['a binary file', Uint8Array.from({ length: 300 }, (_, at) => (at * 7) % 251)],
    ['no <item>', '<Error><Code>AccessDenied</Code></Error>'],
    ['The JSON is cut off', cut(fixture('nested.json'))],
    ['The XML is cut off', cut(fixture('merchant.rss.xml'))],
    ['zip file is cut off', cut(fixture('plain.xlsx'))],
    ['gzip file is cut off', cut(gzipSync(fixture('plain.csv')))],
    ['ends inside a quoted value that starts on line 3', 'id,title\n1,Mug\n2,"Large c'],
    ['must be bytes, text', 42],
  ])('is refused with "%s"', async (words, source) => {
    expect(await refusal(source)).toContain(words);
  });
});

describe('limits', () => {
  it('refuse a large file before reading it', async () => {
    const blob = Object.defineProperty(new Blob(['id']), 'size', { value: 1025 * MB });
    expect(await refusal(blob)).toContain('larger than the limit of 1,024 MB');
  });

  it.each(['id,title\n1,"', '{"id":1}\n{"id":"', '[{"id":"', '<all><item>'])(
    'stop reading an endless record that starts %j',
    async (start) => {
      let megabytes = 0;
      async function* endless() {
        for (yield start; ; megabytes++) yield 'x'.repeat(MB);
      }
      expect(await refusal(endless())).toContain('longer than the limit of 8 MB');
      expect(megabytes).toBeLessThan(10);
    },
  );

  it.each([
    ['JSON', '['.repeat(5000)],
    ['JSON Lines', `{"id":1}\n${'{"a":'.repeat(40)}1${'}'.repeat(40)}`],
    ['XML', '<item>'.repeat(5000)],
  ])('refuse deep %s', async (_, source) => {
    expect(await refusal(source)).toContain('limit of 32 levels');
  });

  it('refuse too many columns', async () => {
    const row = Object.fromEntries(Array.from({ length: 2001 }, (_, at) => [`column${at}`, at]));
    expect(await refusal([row])).toContain('limit of 2000 columns');
  });

  it('refuse what unpacks to far more than its size', async () => {
    const megabyte = gzipSync(`${' '.repeat(MB - 1)}\n`);
    const bomb = Buffer.concat([gzipSync('[{"id":1}\n,\n\n\n\n'), ...Array(200).fill(megabyte)]);
    expect(await refusal(bomb)).toMatch(/unpacks to more|longer than the limit/);
    const lines = Buffer.concat([gzipSync('{"id":1}\n{"id":2}\n'), ...Array(200).fill(megabyte)]);
    expect(await refusal(lines)).toContain('unpacks to more than');

    const workbook = Buffer.from(zipSync({ 'xl/workbook.xml': Buffer.from('<workbook/>') }));
    workbook.writeUInt32LE(2000 * MB, workbook.indexOf('PK\x01\x02') + 24);
    expect(await refusal(workbook)).toContain('unpacks to more than');
  });

  it.each(['secret', 'constructor'])('never expand the entity &%s;', async (name) => {
    const xml = `<!DOCTYPE all [<!ENTITY secret "expanded">]><all><item><title>&${name};</title></item></all>`;
    expect(await refusal(xml)).toContain('Entities from a DTD are never expanded');
  });
});

describe('any bytes give a catalog that can be indexed, or a named error', () => {
  const RUNS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 100), endOnFailure: true };
  const SCRAPS = [
    ...'",;\t\n\r[]{}<>&\\/=|-.:0\0é',
    'null',
    '1e999',
    '__proto__',
    '"id":',
    '[[]]',
    '{}',
    ' > ',
  ];

  async function readAndIndex(bytes: Uint8Array) {
    const catalog = await readCatalog(bytes).catch((error) => {
      if (error.name !== 'InvalidFormatError') throw error;
    });
    if (!catalog) return;
    const repository = new InMemoryRepository();
    repository.addItems(catalog.items);
    await repository.flush();
    await repository.putProfile(catalog.profile);
    expect((await repository.getIndices())[0].doc_count).toBe(catalog.items.length);
  }

  it('from noise', async () => {
    const scraps = fc.array(fc.constantFrom(...SCRAPS, 'id', 'title'), { size: 'medium' });
    const noise = fc.oneof(
      fc.uint8Array({ size: 'medium' }),
      scraps.map((parts) => Buffer.from(parts.join(''))),
    );
    await fc.assert(fc.asyncProperty(noise, readAndIndex), RUNS);
  });

  it('from objects with known keys and any values', async () => {
    const keys = 'id ti title price category c1 sites users variants geometry type uuid location group'.split(
      ' ',
    );
    const nested = fc.dictionary(
      fc.constantFrom('id', 'level', 'name', 'value', 'lat'),
      fc.jsonValue({ maxDepth: 1 }),
    );
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), nested, fc.array(nested, { maxLength: 2 }));
    const rows = fc.array(fc.dictionary(fc.constantFrom(...keys), value), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(rows, (objects) => readAndIndex(Buffer.from(JSON.stringify(objects)))),
      RUNS,
    );
  });

  it.each(['shopify-admin', 'woocommerce-rest', 'woocommerce-store', 'schema-org'])(
    'from %s.json with some values of another type',
    async (name) => {
      const text = fixture(`${name}.json`).toString();
      const swaps = fc.array(fc.tuple(fc.noBias(fc.nat(150)), fc.jsonValue({ maxDepth: 2 })));
      const swapped = (values: Map<number, unknown>, at = 0) =>
        JSON.parse(text, (_, value) => (values.has(++at) ? values.get(at) : value));
      await fc.assert(
        fc.asyncProperty(swaps, (some) => readAndIndex(Buffer.from(JSON.stringify(swapped(new Map(some)))))),
        RUNS,
      );
    },
  );

  it.each(readdirSync(fixturePath('')))('from damaged copies of %s', async (name) => {
    const original = fixture(name);
    const edit = fc.tuple(fc.noBias(fc.nat(original.length)), fc.nat(12), fc.constantFrom('', ...SCRAPS));
    const damage = (bytes: Buffer, [at, length, scrap]: [number, number, string]) => {
      // A zip file's offsets are lost at once if its length changes.
      const end = at + (name.endsWith('.xlsx') ? Buffer.byteLength(scrap) : length);
      return Buffer.concat([bytes.subarray(0, at), Buffer.from(scrap), bytes.subarray(end)]);
    };
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 4 }), (edits) =>
        readAndIndex(edits.reduce(damage, original)),
      ),
      RUNS,
    );
  });
});
