import { describe, expect, it } from 'vitest';
import { fixture, fixturePath } from '../../catalog/testing/read.js';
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
