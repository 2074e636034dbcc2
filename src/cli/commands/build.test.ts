import { existsSync, readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { fixture, fixturePath } from '../../catalog/testing/read.js';
import { createCli } from '../testing/cli.js';

const FEED = fixturePath('feed.jsonl');

/** A command line, and the snapshot that it has built from these arguments. */
async function built(...args: string[]) {
  const cli = createCli();
  const shop = cli.path('shop.aisle');
  return { ...cli, shop, report: await cli.json('build', ...args, '-o', shop) };
}

describe('aisle build', () => {
  it.each(['plain.xlsx', 'shopify.csv', 'feed.jsonl'])(
    'writes a snapshot that answers as %s does',
    async (name) => {
      const { json, shop, write, read, unpack } = await built(fixturePath(name));
      const answer = await json('query', fixturePath(name));
      expect(await json('query', shop)).toEqual(answer);
      expect(await json('query', write('shop.gz', gzipSync(read('shop.aisle'))))).toEqual(answer);
      expect(await json('query', write('bare.aisle', unpack('shop.aisle')))).toEqual(answer);
      const { profile } = await json('check', fixturePath(name));
      expect((await json('check', shop)).profile).toEqual({ ...profile, sites: undefined });
    },
  );

  it('holds only the chosen site and group', async () => {
    const { json, failure, shop, report } = await built(FEED, '--site', 'spain', '--group', 'trade');
    expect((await json('query', shop, 'abrigo')).items).toMatchObject([{ id: 'A1', price: 77.77 }]);
    expect(report.leftOut).toEqual(["other user groups' prices"]);
    expect(await failure('query', shop, '--site', 'uk')).toContain('chosen when it was built');
  });

  it('applies a later feed on top of a snapshot, leaving no trace of what it deletes', async () => {
    const { json, ids, shop, write, unpack } = await built(FEED, '--site', 'spain');
    const later = [
      '{"id":"A3","delete":true}',
      '{"id":2,"ti":"Tall Mug","p":11}',
      '{"id":"N","ti":"Rug","sites":{"uk":{}}}',
    ];
    await json('build', shop, write('later.jsonl', later.join('\n')), '--site', 'spain', '-o', shop);
    expect((await ids(shop)).sort()).toEqual(['2', 'A1', 'N']);
    expect((await json('query', shop, 'mug')).items).toMatchObject([{ title: 'Tall Mug', price: 11 }]);
    expect(unpack('shop.aisle').toString()).not.toMatch(/teak|stoneware/i);
  });

  it("reads a later table with the index's types, and only when it has ids", async () => {
    const { json, failure, shop, write } = await built(fixturePath('plain.csv'));
    await json('build', shop, write('later.csv', 'id,title,category\n9,Rake,Garden\n'), '-o', shop);
    const { n, aggregations } = await json('query', shop, '-f', 'category=Garden');
    expect([n, aggregations.category.Garden]).toEqual([3, 3]);
    expect(await failure('build', shop, write('later.csv', 'title,price\nHoe,4\n'))).toContain('has no ids');
  });

  it('applies a feed to a table whose mapping the feed does not need', async () => {
    const { json, ids, path, write } = createCli();
    const files = [write('a.csv', 'No,Text\n7,Mug\n8,Cup\n'), write('b.jsonl', '{"id":7,"delete":true}')];
    await json('build', ...files, '--map', 'id=No', '--map', 'title=Text');
    expect(await ids(path('a.aisle'))).toEqual(['8']);
  });

  it('takes a config, and strips its restricted fields from a catalog or a snapshot', async () => {
    const { json, ids, shop, write, unpack } = await built(fixturePath('plain.csv'));
    const config = write('config.json', {
      synonyms: [{ words: ['spade', 'shovel'] }],
      restrictedFields: ['indexed_metadata.brand', 'description'],
      profile: { currency: 'EUR', facets: ['price', 'brand'] },
    });
    for (const source of [shop, fixturePath('plain.csv')]) {
      await json('build', source, '-c', config, '-o', shop);
      expect(unpack('shop.aisle').toString()).not.toMatch(/norvik|whistles/i);
      expect(await ids(shop, 'shovel')).toEqual(['00419']);
      expect((await json('check', shop)).profile).toMatchObject({ currency: 'EUR', facets: ['price'] });
    }
  });

  it('leaves the old snapshot and the catalog alone when it fails', async () => {
    const { aisle, failure, shop, write, read, path } = await built(FEED);
    const before = read('shop.aisle');
    const catalog = write('shop.csv', 'id,title\n1,Mug\n,Cup\n');
    expect(await failure('build', write('cut.json', '[{"id":1},'), '-o', shop)).toContain('cut off');
    expect(await failure('build', write('gone.jsonl', '{"id":1,"delete":true}'), '-o', shop)).toContain(
      'empty',
    );
    expect((await aisle('build', catalog, '--strict', '-o', shop)).code).toBe(1);
    expect((await aisle('build', catalog, '-o', catalog)).stderr).toContain('is the catalog itself');
    expect((await aisle('build', catalog, '-o', path('page'))).stderr).toContain('Cannot write');
    expect(read('shop.aisle')).toEqual(before);
    expect(readdirSync(path('')).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  it('refuses a snapshot that is cut, damaged or newer', async () => {
    const { failure, write, read, unpack } = await built(FEED);
    const changed = (at: number) =>
      unpack('shop.aisle').map((byte, place) => (place === at ? byte + 1 : byte));
    for (const bytes of [read('shop.aisle'), unpack('shop.aisle')])
      expect(await failure('check', write('bad', bytes.subarray(0, 500)))).toMatch(/cut (short|off)/);
    expect(await failure('check', write('bad', changed(500)))).toContain('damaged');
    expect(await failure('check', write('bad', changed(6)))).toContain('newer');
  });

  it('writes a static site with the index, never beside the source or over another site', async () => {
    const { json, failure, write, read, path } = createCli();
    const catalog = write('data/my-shop.csv', fixture('shopify.csv'));
    for (let build = 0; build < 2; build++) await json('build', catalog, '--static', path('site'));
    expect(
      readdirSync(path('site'))
        .filter((name) => !name.includes('-'))
        .sort(),
    ).toEqual(['aisle.json', 'catalog.aisle', 'index.html']);
    expect(read('site/index.html').toString()).toBe('<title>My shop</title>');
    expect(existsSync(path('data/my-shop.aisle'))).toBe(false);
    expect(await failure('build', catalog, '--static', path('data'))).toContain('would be published');
    expect(await failure('build', catalog, '--static', path('page'))).toContain('Aisle did not write');
  });
});
