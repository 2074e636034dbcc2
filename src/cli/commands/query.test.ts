import { describe, expect, it } from 'vitest';
import { fixture, fixturePath } from '../../catalog/testing/read.js';
import { PRODUCTS } from '../../state/testing/shop.js';
import { createCli } from '../testing/cli.js';

const PLAIN = fixturePath('plain.csv');

describe('aisle query', () => {
  it('prints the total, a page of items and the counts as JSON', async () => {
    const flags = '--filter brand=Müller --filter price=5..40 --sort price:asc --count 1'.split(' ');
    expect(await createCli().json('query', PLAIN, 'garden', ...flags)).toMatchObject({
      n: 2,
      items: [{ id: '00420', title: 'Watering Can', price: 8.99, category: ['Garden', 'Garden > Tools'] }],
      aggregations: { brand: { Müller: 2 }, category: { Garden: 2 }, price: { min: 8.99, max: 34 } },
    });
  });

  it.each([
    [
      ['-f', 'brand=Norvik', '-f', 'brand=Müller', '-f', 'price=..12.5'],
      ['00417', '00420'],
    ],
    [
      ['-f', 'not.brand=Norvik'],
      ['00419', '00420'],
    ],
    [['-f', 'category=Kitchen > Kettles'], ['00418']],
    [['-f', 'In Stock=no'], ['00418']],
    [['-f', 'released=2026-01-01..2026-02-28'], ['00420']],
    [['-s', 'title:desc', '-n', '3', '--page', '2'], ['00417']],
    [['--page', '9'], []],
    [['steel', 'ketle'], ['00418']],
  ])('%j finds %j', async (args, expected) => {
    expect(await createCli().ids(PLAIN, ...args)).toEqual(expected);
  });

  it('filters by area, and sorts by distance', async () => {
    const { ids } = createCli();
    const shops = fixturePath('shops.geojson');
    expect(await ids(shops, '-f', 'area=box:47,8,48,9')).toEqual(['zrh']);
    expect(await ids(shops, '-f', 'area=near:-17,179,20000km', '-s', 'distance')).toEqual(['fji', 'zrh']);
  });

  it('counts products, and matches only variants that exist', async () => {
    const { json, ids } = createCli();
    const shopify = fixturePath('shopify.csv');
    expect(await json('query', shopify)).toMatchObject({
      n: 2,
      aggregations: { Color: { Red: 1, Blue: 1 } },
    });
    expect(await ids(shopify, '-f', 'color=Red', '-f', 'size=M')).toEqual(['wool-coat/Red/M']);
    expect(await ids(shopify, '-f', 'color=Blue', '-f', 'size=M')).toEqual([]);
  });

  it('takes a site as a flag or as a filter', async () => {
    const { ids } = createCli();
    expect(await ids(fixturePath('feed.jsonl'), 'abrigo', '--site', 'spain')).toEqual(['A1']);
    expect(await ids(fixturePath('feed.jsonl'), 'abrigo', '-f', 'site=spain')).toEqual(['A1']);
  });

  it('prints a table for a catalog on standard input', async () => {
    const { output, exit } = createCli().start(['query', '-', 'kettle'], {
      stdin: fixture('plain.csv').toString(),
    });
    expect(await exit).toBe(0);
    expect(output.stdout).toMatch(
      /^1 result\n\n +id +title +brand +price.*\n +00418 +Steel Kettle +Norvik +1299.95/,
    );
  });

  it('reports the correction, the dropped words and the phrases, as JSON and as text', async () => {
    const { aisle, json, write } = createCli();
    const args = ['query', write('shop.json', PRODUCTS), 'velvet blankit under 70'];
    expect(await json(...args)).toMatchObject({
      n: 1,
      correctedText: 'velvet blanket under 70',
      droppedWords: ['velvet'],
      phrases: [{ kind: 'price', text: 'under 70', field: 'price', values: ['..70]'] }],
    });
    expect((await aisle(...args)).stdout.split('\n').slice(0, 3)).toEqual([
      '1 result for “velvet blanket under 70”, allowing for typos',
      '  Dropped “velvet”, because no product has every word',
      '  “under 70” became a filter: Price up to 70',
    ]);
  });

  it('lists close matches apart from the results, and not on a page past the end', async () => {
    const { aisle, json, write } = createCli();
    const args = ['query', write('shop.json', PRODUCTS), 'steel spade'];
    const { n, items, closeMatches } = await json(...args);
    expect({ n, items, first: closeMatches[0] }).toMatchObject({
      n: 1,
      items: [{ id: 'spade' }],
      first: { id: 'trowel', title: 'Ash Spade', price: 19.99 },
    });
    expect((await aisle(...args)).stdout).toMatch(/Steel Spade[^]*\nClose matches[^]*Ash Spade/);
    expect(await json(...args, '--page', '2')).toMatchObject({ items: [], closeMatches: [] });
  });

  it('explains the plan and each hit only when asked', async () => {
    const { aisle, json, write } = createCli();
    const boosting_filters = [{ filter: { field: 'brand', values: ['Brook'] }, factor: 2 }];
    const config = write('config.json', { campaigns: [{ uid: 'Brook week', boosting_filters }] });
    const args = ['query', write('shop.json', PRODUCTS), 'rugs', '-c', config];
    const plain = await json(...args);
    expect([plain.plan, plain.items[0].explanation]).toEqual([undefined, undefined]);

    const { plan, items } = await json(...args, '--explain');
    expect(plan).toMatchObject({ language: 'en', words: [{ text: 'rugs', role: 'thing' }] });
    expect(items[0].explanation).toMatchObject({
      position: 1,
      score: expect.closeTo(items[0].explanation.textScore + 2),
      words: [{ text: 'rugs', written: 'Rug', kind: 'form' }],
    });
    expect((await aisle(...args, '--explain')).stdout).toMatch(
      /Read as English\n +“rugs” names the thing[^]*1\. Wool Rug \(rug\)[^]*as “Rug”: another form[^]*Campaign “Brook week” \+2/,
    );
  });

  it('keeps the control codes of a catalog and a config out of an explanation', async () => {
    const { aisle, write } = createCli();
    const catalog = write('shop.json', [{ id: 'a\x1b[1m', title: 'Tin\x1b[2J Mug\x9b\r', brand: 'Alder' }]);
    const boosting_filters = [{ filter: { field: 'brand', values: ['Alder'] } }];
    const config = write('config.json', { campaigns: [{ uid: 'Sale\x07', boosting_filters }] });
    const { stdout } = await aisle('query', catalog, 'mug', '-c', config, '--explain');
    expect(stdout).toMatch(/Tin ?\[2J Mug[^]*Campaign “Sale/);
    expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });

  it.each([
    [['-f', 'colour=Red'], '"colour" is not a field to filter by'],
    [['-f', 'price=cheap'], '"price" must be a number or a rising range'],
    [['-f', 'brand'], 'as in --filter brand=Norvik'],
    [['-f', 'area=box:1,2,3,4'], 'has no coordinates'],
    [['-s', 'price:up'], 'asc or desc'],
    [['-n', '0'], '"count" must be a whole number'],
    [['--fliter', 'a=b'], 'Did you mean --filter?'],
  ])('refuses %j', async (args, words) => {
    expect(await createCli().failure('query', PLAIN, ...args)).toContain(words);
  });
});
