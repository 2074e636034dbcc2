import { describe, expect, it } from 'vitest';
import { fixturePath } from '../../catalog/testing/read.js';
import { createCli } from '../testing/cli.js';

const FAULTY = 'id,Name,price,cost,supplier\n1,Mug,"1,234",2,Acme\n,Cup,5,2,Acme\n';

describe('aisle check', () => {
  it('shows the format, fields, profile, private columns and each problem by line', async () => {
    const { aisle, write } = createCli();
    const { code, stdout } = await aisle('check', write('shop.csv', FAULTY));
    expect(code).toBe(0);
    expect(stdout).toContain('shop.csv: 1 item (CSV)');
    expect(stdout).toMatch(/Name +title +text +2 +Mug\n/);
    expect(stdout).toMatch(/Sorts +price:asc/);
    expect(stdout).toContain('The file holds the column "cost"');
    expect(stdout).toContain('"supplier", which looks like supplier data. To publish it: --keep supplier');
    expect(stdout).toMatch(/2 problems\n +line 2: .*\(--decimal\).*\n +line 3: Skipped/);
  });

  describe('says which language it chose', () => {
    const GERMAN = 'id,title\n1,Winterjacke Herren\n2,Esstisch aus Holz\n3,Laufschuhe für Damen\n';

    it('from the catalog, and keeps it in a snapshot', async () => {
      const { aisle, json, write, path } = createCli();
      const catalog = write('shop.csv', GERMAN);
      expect((await aisle('check', catalog)).stdout).toMatch(
        /Language +de \(German\), inferred from the catalog/,
      );
      expect(await json('check', catalog)).toMatchObject({
        profile: { language: 'de' },
        language: { code: 'de', from: 'catalog' },
      });
      await json('build', catalog, '-o', path('shop.aisle'));
      expect((await json('check', path('shop.aisle'))).language).toEqual({ code: 'de', from: 'snapshot' });
    });

    it.each([
      [{ language: 'none' }, /Language +none \(no word forms.*\), set in the config file/],
      [{ profile: { language: 'nl' } }, /Language +nl \(Dutch\), set in the config file/],
      [{ language: 'pt-BR', profile: { language: 'nl' } }, /Language +pt-BR \(Portuguese\), set in/],
    ])('from the config %j', async (config, line) => {
      const { aisle, write } = createCli();
      const { stdout } = await aisle('check', write('shop.csv', GERMAN), '-c', write('c.json', config));
      expect(stdout).toMatch(line);
    });

    it('and builds and searches with none', async () => {
      const { json, ids, write, path } = createCli();
      const config = write('c.json', { language: 'none' });
      await json('build', write('shop.csv', GERMAN), '-c', config, '-o', path('shop.aisle'));
      expect((await json('check', path('shop.aisle'))).language).toEqual({ code: 'none', from: 'snapshot' });
      expect(await ids(path('shop.aisle'), '', '--sort', 'title:asc')).toEqual(['2', '3', '1']);
    });

    it.each([{ language: 'German' }, { profile: { language: 'German' } }])(
      'and refuses %j',
      async (config) => {
        const { failure, write } = createCli();
        expect(await failure('check', write('shop.csv', GERMAN), '-c', write('c.json', config))).toContain(
          'a language code such as en or pt-BR, or none',
        );
      },
    );
  });

  it('fails on a problem only with --strict', async () => {
    const { aisle, write } = createCli();
    expect((await aisle('check', write('shop.csv', FAULTY), '--strict')).code).toBe(1);
    expect((await aisle('check', fixturePath('plain.csv'), '--strict')).code).toBe(0);
  });

  it.each(['plain.csv', 'shopify.csv', 'feed.jsonl', 'nested.json', 'shops.geojson', 'wire-items.json'])(
    'writes a config for %s that changes nothing until it is edited',
    async (name) => {
      const { json, path } = createCli();
      const [catalog, config] = [fixturePath(name), path('config.json')];
      const report = await json('check', catalog, '--write-config', config);
      expect(await json('check', catalog, '-c', config)).toEqual(report);
      expect(await json('query', catalog, '-c', config)).toEqual(await json('query', catalog));
    },
  );

  it('keeps the ids and the sale prices through a written config', async () => {
    const { json, path, write } = createCli();
    const catalog = write('shop.csv', 'SKU,Name,Price,Sale Price\nA,Mug,10,8\nB,Cup,5,\n');
    await json('check', catalog, '--write-config', path('config.json'));
    const { items } = await json('query', catalog, '-c', path('config.json'));
    expect(items[0]).toMatchObject({ id: 'A', sku: 'A', price: 8, old_price: 10 });
  });

  it('never writes over another file', async () => {
    const { failure, write, read } = createCli();
    const args = [fixturePath('plain.csv'), '--write-config', write('notes.json', 'mine')];
    expect(await failure('check', ...args)).toContain('already exists');
    expect(read('notes.json').toString()).toBe('mine');
  });

  it.each([
    ['{"title": ', 'JSON'],
    [{ facets: [] }, '"facets" is not a setting'],
    [{ profile: { sorts: [{ field: 'price', order: 'up' }] } }, 'profile.sorts'],
    [{ restrictedFields: 'cost' }, 'must be a list'],
  ])('refuses the config %j', async (config, words) => {
    const { failure, write } = createCli();
    expect(await failure('check', fixturePath('plain.csv'), '-c', write('config.json', config))).toContain(
      words,
    );
  });

  it('says why a file cannot be read', async () => {
    const { failure, path, write } = createCli();
    expect(await failure('check', path('none.csv'))).toContain('none.csv: there is no such file');
    expect(await failure('check', path('page'))).toContain('it is a folder');
    expect(await failure('check', write('a.csv', '<html><title>Log in'))).toContain(
      'an HTML page ("Log in")',
    );
  });
});
