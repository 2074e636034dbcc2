import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { createCli } from './testing/cli.js';

const PADDING = 'plain '.repeat(5);
const CATALOG = `id,title,brand,description\n1,Red Mug,Alder,${PADDING}glaze\n2,Red Cup,Brook,\n3,Red Pot,Alder,\n`;
const BROOK = {
  uid: 'brook',
  boosting_filters: [{ filter: { field: 'brand', values: ['Brook'] }, factor: 5 }],
};
const MODEL = { name: 'also', signalOrder: ['product'], data: 'data/also.jsonl' };
const PLACE = { publicationPoint: 'product', campaign: 'default' };
const recommendations = { models: [MODEL], containers: [{ ...PLACE, models: ['also'] }] };
const line = (item) => JSON.stringify({ signalId: '1', recommended: [{ item, score: '0.5' }] });

function createShop(data = line('3')) {
  const cli = createCli();
  cli.write('config/data/also.jsonl', data);
  const shop = cli.path('shop.aisle');
  async function recommended() {
    const repository = await InMemoryRepository.fromSnapshot(cli.read('shop.aisle'));
    return (await repository.recommendations.recommend({ ...PLACE, signalId: '1' })).recommendations[0].item;
  }
  const config = (settings) => ['-c', cli.write('config/aisle.json', settings)];
  return { ...cli, shop, recommended, config, catalog: cli.write('shop.csv', CATALOG) };
}

describe('merchandising in the config file', () => {
  it('travels in the snapshot, which keeps each part until a config replaces it', async () => {
    const { json, ids, catalog, shop, config, recommended, write } = createShop();
    const flags = config({ campaigns: [BROOK], recommendations });
    expect(await ids(catalog, ...flags)).toEqual(['2', '1', '3']);
    await json('build', catalog, ...flags);
    expect([await ids(shop), await ids(shop, 'glaze'), await recommended()]).toEqual([
      ['2', '1', '3'],
      ['1'],
      '3',
    ]);

    write('config/data/also.jsonl', line('2'));
    await json(
      'build',
      shop,
      ...config({ recommendations, plugins: { most_relevant_words: { maxWords: 1 } } }),
    );
    expect([await ids(shop), await ids(shop, 'glaze'), await recommended()]).toEqual([
      ['2', '1', '3'],
      [],
      '2',
    ]);
    expect(await ids(shop, ...config({ campaigns: [] }))).toEqual(['1', '2', '3']);
  });

  it('loses no item to a campaign that hides some', async () => {
    const { json, catalog, shop, config } = createShop();
    const campaigns = [{ ...BROOK, modifiers: { min_score: 3 } }];
    expect((await json('build', catalog, ...config({ campaigns }))).items).toBe(3);
    expect((await json('build', shop, ...config({ restrictedFields: ['description'] }))).items).toBe(3);
  });

  it('reports bad lines by file and number, and loads the others', async () => {
    const { json, aisle, catalog, config, recommended, path } = createShop(
      `{"signalId":\n\n${line('3')}\n{}`,
    );
    const flags = config({ recommendations });
    const file = path('config/data/also.jsonl');
    const problems = [
      { file, line: 1 },
      { file, line: 4 },
    ];
    expect((await json('check', catalog, ...flags)).problems).toMatchObject(problems);
    expect((await aisle('check', catalog, ...flags)).stdout).toContain(`${file}, line 4: signalId`);
    expect((await aisle('build', catalog, ...flags, '--strict')).stderr).toContain('nothing was written');
    expect((await json('build', catalog, ...flags)).problems).toMatchObject(problems);
    expect(await recommended()).toBe('3');
  });

  it.each([
    [{ campaigns: [BROOK, { uid: 'b', to: 'Friday' }] }, 'campaigns[1].to must be a number'],
    [{ campaigns: [{ uid: 'b', boosts: [] }] }, 'campaigns[0].boosts is not a setting'],
    [
      { campaigns: [{ uid: 'b', banner: { title: 'B', link: '/b' } }] },
      'campaigns[0].banner.link is not a setting',
    ],
    [{ campaigns: [BROOK, BROOK] }, 'campaigns[1].uid must be unique'],
    [{ plugins: { stemmer: {} } }, 'plugins.stemmer is not a setting'],
    [
      { recommendations: { models: [{ ...MODEL, signalOrder: ['a', 'b'] }] } },
      'recommendations.models[0].concatenator',
    ],
    [
      { recommendations: { models: [{ ...MODEL, data: undefined }] } },
      'recommendations.models[0].data must be text',
    ],
    [{ recommendations: { ...recommendations, models: [] } }, 'recommendations.containers[0].models[0]'],
    [{ recommendations: { models: [{ ...MODEL, data: 'gone.jsonl' }] } }, '"also": there is no such file'],
    [{ recommendations: { models: [{ ...MODEL, data: '../shop.csv' }] } }, 'no good line'],
  ])('refuses %j, and writes nothing', async (settings, message) => {
    const { failure, catalog, config, path } = createShop();
    expect(await failure('build', catalog, ...config(settings))).toContain(message);
    expect(readdirSync(path('.'))).not.toContain('shop.aisle');
  });

  it('reads a config file in UTF-16, and refuses a code page or empty data', async () => {
    const { ids, failure, catalog, config } = createShop('');
    const text = JSON.stringify({ campaigns: [{ ...BROOK, uid: 'été' }] });
    expect(await ids(catalog, ...config(Buffer.from(`\ufeff${text}`, 'utf16le')))).toEqual(['2', '1', '3']);
    expect(await failure('check', catalog, ...config(Buffer.from(text, 'latin1')))).toContain('not UTF-8');
    expect(await failure('check', catalog, ...config({ recommendations }))).toContain('"also": it is empty');
  });

  it("leaves the owner's tab out of a static site", async () => {
    const { json, catalog, path, write, read } = createShop();
    for (const name of ['index-1.js', 'merchandise-1.js']) write(`page/assets/${name}`, '');
    await json('build', catalog, '--static', path('site'));
    expect(readdirSync(path('site/assets'))).toEqual(['index-1.js']);
    expect(JSON.parse(read('site/aisle.json'))).not.toHaveProperty('merchandise');
  });
});
