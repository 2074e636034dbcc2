import { describe, expect, it } from 'vitest';
import { fixture, problem, read } from './testing/read.js';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const TABLES = ['plain.csv', 'shopify.csv', 'woocommerce.csv', 'magento.csv', 'merchant.tsv'];
const TEXTS = [...TABLES, 'merchant.rss.xml', 'feed.jsonl', 'nested.json', 'shops.geojson'];

const SAVED = [
  ['a byte-order mark', TEXTS, (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', TEXTS, (text) => utf16(`\ufeff${text}`)],
  ['big-endian UTF-16 with no mark', TEXTS, (text) => utf16(text).swap16()],
  ['Windows-1252', TEXTS, (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1')],
  ['CRLF', TEXTS, (text) => text.replaceAll('\n', '\r\n')],
  ['CR', TEXTS, (text) => text.replaceAll('\n', '\r')],
  ['blank lines around it', TEXTS, (text) => `\n\n${text}\n \n`],
  ['no last line end', TEXTS, (text) => text.trimEnd()],
  ['a title above the header', TABLES, (text) => `Spring price list\n\n${text}`],
  ['a header in capitals', TABLES.slice(1), (text) => text.replace(/.*/, (line) => line.toUpperCase())],
  ['spaces in the header', TABLES, (text) => text.replace(/.*/, (line) => line.replace(/[,\t]/g, ' $& '))],
  ['an empty row', ['plain.csv'], (text) => text.replace('\n', '\n,,,,,,,,\n')],
] as const;

describe('a file as people save it', () => {
  it.each(SAVED)('gives the same items with %s', async (_, names, save) => {
    for (const name of names) {
      const { rows } = await read(fixture(name));
      const saved = await read(save(fixture(name).toString()));
      expect({ name, rows: saved.rows, problems: saved.problems }).toEqual({ name, rows, problems: [] });
    }
  });

  it.each([
    ['$1,299.50', 1299.5, 'USD'],
    ['1.299,50 €', 1299.5, 'EUR'],
    ['1\u00a0299,5', 1299.5, undefined],
    ["CHF 1'299.50", 1299.5, 'CHF'],
    ['₹12,34,567', 1_234_567, 'INR'],
    ['12,- €', 12, 'EUR'],
    ['１２', 12, undefined],
  ])('reads the price %s', async (text, price, currency) => {
    const { rows, profile, problems } = await read(`Title\tPRICE\nMug\t${text}\n`);
    expect([rows[0].price, profile.currency, problems]).toEqual([price, currency, []]);
  });

  it.each([
    '2026/03/24',
    '24.03.2026',
    '3/24/26',
    '24 Mar 2026',
    'Tuesday, March 24th, 2026',
    '2026-03-24 00:00',
    '46105',
  ])('reads the date %s', async (text) => {
    expect((await read(`title\treleased\nMug\t${text}\n`)).column('released')).toEqual(['2026-03-24']);
  });

  it('takes NA and the like as missing, but not Namibia', async () => {
    const { column, problems } = await read('title,pieces,country\nA,NA,NA\nB,#N/A,ZA\nC,-,ZA\nD,3,BW\n');
    expect(column('pieces')).toEqual([undefined, undefined, undefined, 3]);
    expect([column('country')[0], problems]).toEqual(['NA', []]);
  });

  it('reports rows of units and totals', async () => {
    const { column, problems } = await read('title,price,weight\n,USD,kg\nMug,4,1\nCup,6,2\nTotal,10,\n');
    expect(column('title')).toEqual(['Mug', 'Cup']);
    expect(problems).toEqual([problem(2, 'units'), problem(5, 'totals')]);
  });
});

describe('an ambiguous file', () => {
  it('names the option that settles 1,234', async () => {
    const csv = 'title,price\nMug,4\nSofa,"1,234"\n';
    const guessed = await read(csv);
    expect(guessed.problems).toEqual([
      problem(3, 'read as 1234. If it means 1.234, set the "decimal" option to ","'),
    ]);
    expect(await read(csv, { decimal: ',' })).toMatchObject({ rows: [{}, { price: 1.234 }], problems: [] });
  });

  it('names the option that settles 03/04/2026', async () => {
    const csv = 'title,released\nMug,03/04/2026\n';
    expect((await read(csv)).problems).toEqual([problem(2, 'set the "dateOrder" option to "dmy"')]);
    const settled = await read(csv, { dateOrder: 'dmy' });
    expect(settled).toMatchObject({ rows: [{ released: '2026-04-03' }], problems: [] });
  });

  it('is settled by a later row', async () => {
    const { rows, problems } = await read(
      'title\tprice\treleased\nA\t1.234\t03/04/2026\nB\t2,5\t25/04/2026\n',
    );
    expect([rows[0], problems]).toEqual([{ id: '1', title: 'A', price: 1234, released: '2026-04-03' }, []]);
  });

  it.each([
    ['windows-1251', '\xd7\xe0\xe9\xed\xe8\xea', 'Чайник'],
    ['windows-1250', 'Bia\xb3y', 'Biały'],
    ['gbk', 'Caf\xa8\xa6', 'Café'],
  ])('names the option that settles %s', async (encoding, bytes, title) => {
    const file = Buffer.from(`id,title\n1,${bytes}\n`, 'latin1');
    expect((await read(file)).problems).toEqual([problem(2, '"encoding" option')]);
    expect(await read(file, { encoding })).toMatchObject({ rows: [{ title }], problems: [] });
  });
});
