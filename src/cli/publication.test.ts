import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fixturePath } from '../catalog/testing/read.js';
import { createCli } from './testing/cli.js';

const SHOP = `id,title,price,Px base 2,status,url,Notes
1,Stool,49,21.17,active,/p/stool,Oiled
2,Lamp,89,41.17,draft,/p/lamp,
3,Rug,240,118.45,active,/p/rug,
4,Mug,12,6.40,active,/p/mug,
`;

describe('what build reports', () => {
  it('is what it published, what it left out with the flag that keeps it, and the warnings of check', async () => {
    const { aisle, json, write } = createCli();
    const catalog = write('shop.csv', SHOP);
    const { code, stdout, stderr } = await aisle('build', catalog, '--strict');
    expect(code).toBe(0);
    expect(stdout).toContain('Published: id, title, price, status, Notes, url.');
    expect(stdout).toContain('1 row whose "status" is draft (line 3). To publish such rows: --keep status');
    expect(stdout).toMatch(/"Px base 2", which looks like a cost.* --keep "Px base 2"/);
    const { warnings } = await json('check', catalog);
    expect(warnings.join()).toMatch(/--omit Notes.*--base-url.*--currency/);
    for (const warning of warnings) expect(stderr).toContain(warning);
  });

  it('has nothing left out or asked for once the flags are given', async () => {
    const { json, write, path } = createCli();
    const flags = ['--keep', 'status', '--keep', 'Px base 2', '--keep', 'Notes', '--currency', 'eur'];
    const report = await json(
      'build',
      write('shop.csv', SHOP),
      ...flags,
      '--base-url',
      'https://shop.example',
    );
    expect(report).toMatchObject({ items: 4, leftOut: [], leftOutDetails: [], warnings: [] });
    expect((await json('query', path('shop.aisle'), 'lamp')).items).toMatchObject([
      { url: 'https://shop.example/p/lamp', 'Px base 2': 41.17 },
    ]);
  });

  it('includes a kept column that does not exist', async () => {
    const { aisle, write } = createCli();
    expect((await aisle('build', write('a.csv', SHOP), '--keep', 'state')).stderr).toContain(
      'no column "state"',
    );
  });
});

describe('a poor guess', () => {
  it.each([
    ['2 of 3 items have no title', 'id,title,price\n1,Mug,4\n2,,5\n3,,6\n'],
    ['No column was read as the title', 'id,colour,price\n1,Red,4\n2,Red,5\n3,Red,6\n'],
    ['2 of 3 items have no price', 'id,title,price\n1,Mug,4\n2,Cup,0\n3,Jug,\n'],
    ['No column was read as the price', 'id,title,Ár\n1,Mug,4\n2,Cup,5\n'],
    ['Every price in "price" is 1', 'id,title,price\n1,Mug,1\n2,Cup,1\n3,Jug,1\n'],
  ])('is told by check and build: %s', async (words, source) => {
    const { aisle, write } = createCli();
    const { stdout } = await aisle('check', write('a.csv', source));
    expect(stdout).toContain(words);
    expect(stdout).not.toContain('No problems');
    expect((await aisle('build', write('a.csv', source))).stderr).toContain(words);
  });

  it('is not claimed of a catalog that is said to have no prices', async () => {
    const { aisle, write } = createCli();
    const { stdout } = await aisle('check', write('a.csv', 'title,pages\nEmma,400\n'), '--map', 'price=');
    expect(stdout).toContain('No problems');
  });
});

describe('an unknown key in the config', () => {
  it.each([
    [{ restrictedField: [] }, 'restrictedFields'],
    [{ base_url: 'https://shop.example' }, 'baseUrl'],
    [{ facets: [] }, 'profile.facets'],
    [{ campaigns: [{ uid: 'a', baner: {} }] }, 'banner'],
  ])('is refused in %j', async (config, meant) => {
    const { failure, write } = createCli();
    expect(await failure('check', write('a.csv', SHOP), '-c', write('c.json', config))).toContain(
      `Did you mean "${meant}"?`,
    );
  });

  it.each([
    [{ profile: { facet: ['price'] } }, 'facets'],
    [{ profile: { fields: { price: { lable: 'Cost' } } } }, 'label'],
    [{ profile: { sorts: [{ field: 'price', order: 'asc', labl: 'Cheap' }] } }, 'label'],
    [{ plugins: { most_relevant_words: { max_words: 3 } } }, 'maxWords'],
    [{ campaigns: [{ uid: 'a', boosting_filters: [{ filter: { field: 'price', value: [1] } }] }] }, 'values'],
    [
      { tokens: [{ uuid: 'a', metadata: { team: 'web', restricted_field: ['price'] } }] },
      'restricted_fields',
    ],
    [{ mapping: { tittle: 'title' } }, 'title'],
  ])('only warns in %j, which was once accepted, but fails under --strict', async (config, meant) => {
    const { aisle, failure, write, path } = createCli();
    const args = [write('a.csv', SHOP), '-c', write('c.json', config)];
    expect(await failure('build', ...args, '--strict')).toContain(`Did you mean "${meant}"?`);
    expect(existsSync(path('a.aisle'))).toBe(false);
    expect((await aisle('check', ...args, '--strict')).code).toBe(1);
    for (const command of ['build', 'query']) {
      const { code, stderr } = await aisle(command, ...args);
      expect([code, stderr.match(/Did you mean ".*"/g)]).toEqual([0, [`Did you mean "${meant}"`]]);
    }
  });
});

describe('a later feed on a snapshot', () => {
  it("is read for the snapshot's site and group, without its restricted fields", async () => {
    const { json, failure, write, path, unpack } = createCli();
    const shop = path('shop.aisle');
    const config = write('c.json', { restrictedFields: ['brand'] });
    await json(
      'build',
      fixturePath('feed.jsonl'),
      '--site',
      'spain',
      '--group',
      'trade',
      '-c',
      config,
      '-o',
      shop,
    );
    const line = {
      id: 'N',
      ti: 'Rug',
      b: 'Skunkworks',
      p: 9,
      sites: { spain: { ti: 'Alfombra', users: { trade: { p: 7 } } } },
    };
    const later = write('later.jsonl', `${JSON.stringify(line)}\n`);
    for (let build = 0; build < 2; build++) await json('build', shop, later, '-o', shop);
    expect((await json('query', shop, 'alfombra', '--site', 'spain')).items).toMatchObject([
      { id: 'N', price: 7 },
    ]);
    expect(unpack('shop.aisle').toString()).not.toMatch(/skunk/i);
    expect((await json('check', shop)).builtFor).toMatchObject({
      site: 'spain',
      group: 'trade',
      restrictedFields: ['brand'],
    });
    expect(await failure('build', shop, later, '--site', 'uk')).toContain('built for the site "spain"');
  });

  it('loses the columns that the snapshot left out, and takes its new drafts out of the index', async () => {
    const { json, ids, write, path, unpack } = createCli();
    await json('build', write('shop.csv', SHOP), '--omit', 'Notes');
    const later =
      'id,title,price,Px base 2,status,Notes\n5,Jug,20,9.87,active,Chipped\n3,Rug,240,118.45,draft,\n';
    await json('build', path('shop.aisle'), write('later.csv', later));
    expect((await ids(path('shop.aisle'))).sort()).toEqual(['1', '4', '5']);
    expect(unpack('shop.aisle').toString()).not.toMatch(/9\.87|chipped|Px base|Notes/i);
  });
});
