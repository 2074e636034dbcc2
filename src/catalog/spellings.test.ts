import { describe, expect, it } from 'vitest';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { createSearchClient } from '../algolia/index.js';
import { Item } from '../apisearch/item.js';
import { Query } from '../apisearch/query.js';
import { settleSpellings } from './spellings.js';
import { read } from './testing/read.js';

const fileOf = (field: string, values: string[]) =>
  JSON.stringify(values.map((value, id) => ({ id, title: `Thing ${id}`, [field]: value })));

describe("a file's values", () => {
  it.each([
    ['Norvik', 'NORVIK'],
    ['Café', 'Cafe\u0301'],
    ['Navy Blue', 'navy \u00a0blue\u200b'],
    ['Sony', 'ＳＯＮＹ'],
    ['Kırmızı', 'KIRMIZI'],
    ['İzmir', 'İZMİR'],
    ['M', 'm'],
    ['2XL', '2xl'],
    ['10 Pack', '10 pack'],
    ['Laser 5 mW', 'LASER 5 mW'],
  ])('%s and %s are one, in the commonest spelling', async (usual, other) => {
    const { column, profile } = await read(fileOf('kind', [other, usual, usual]));
    expect(column('kind')).toEqual([usual, usual, usual]);
    expect(profile.fields.kind.spellings).toEqual({ [other]: usual });
  });

  it.each([
    ['mW', 'MW'],
    ['5 mW', '5 MW'],
    ['10mΩ', '10MΩ'],
    ['16 Gb', '16 GB'],
    ['100 Mb/s', '100 MB/s'],
    ['4g', '4G'],
    ['Cafe', 'Café'],
    ['A 10²', 'A 102'],
  ])('%s and %s stay apart', async (one, other) => {
    const { column, profile } = await read(fileOf('kind', [one, other]));
    expect([column('kind'), profile.fields.kind.spellings]).toEqual([[one, other], undefined]);
  });

  it('are merged at each level of a tree, and once within a list', async () => {
    const tree = await read(fileOf('category', ['Men > Tops', 'Men > Tops', 'MEN > tops', 'men > Hats']));
    expect(tree.column('category').slice(2)).toEqual([
      ['Men', 'Men > Tops'],
      ['Men', 'Men > Hats'],
    ]);
    const list = await read(fileOf('tags', ['eco, Eco, gift', 'eco']));
    expect(list.column('tags')).toEqual([['eco', 'gift'], ['eco']]);
  });

  it('take the spellings of the catalog that they change', async () => {
    const base = await read(fileOf('brand', ['Norvik', 'Lumo']));
    const held = base.items.map((item) => item.toArray());
    const fields = settleSpellings(base.profile.fields, held);
    const { column, profile } = await read(fileOf('brand', ['NORVIK', 'NORVIK']), { profile: { fields } });
    expect(column('brand')).toEqual(['Norvik', 'Norvik']);
    expect(profile.fields.brand.spellings).toEqual({ NORVIK: 'Norvik' });
  });

  it('are left alone in items that were built by hand', async () => {
    const items = ['Norvik', 'NORVIK'].map((brand, id) => ({
      uuid: { id: `${id}`, type: 'product' },
      indexed_metadata: { brand },
    }));
    expect((await read(items)).column('brand')).toEqual(['Norvik', 'NORVIK']);
  });

  it.each([
    ['area', ['North_Ames', 'Old_Town', 'Gilbert', 'One_Story_1946_and_Newer'], true],
    ['area', ['AB_12', 'XY_7', 'en_US', 'img_0042'], undefined],
    ['username', ['jane_doe', 'john_roe'], undefined],
  ])('of %s, %j, are shown with spaces: %s', async (field, values, spaced) => {
    const { column, profile } = await read(fileOf(field, values));
    expect([column(field), profile.fields[field].spaced]).toEqual([values, spaced]);
  });
});

describe('any spelling that the file had', () => {
  const filter = (value: string, application_type = 8) => ({
    field: 'indexed_metadata.brand',
    values: [value],
    application_type,
  });

  async function open() {
    const { items, profile } = await read(fileOf('brand', ['Lumo', 'Norvik', 'Norvik', 'NORVIK']));
    const written = new InMemoryRepository();
    written.addItems(items);
    await written.flush();
    await written.putProfile(profile);
    const repository = await InMemoryRepository.fromSnapshot(await written.snapshot());
    const find = async (json: object) =>
      (await repository.query(Query.createFromArray(json))).getItems().map((item) => item.getId());
    return { repository, find };
  }

  it('filters, excludes and scopes', async () => {
    const { find } = await open();
    for (const type of [4, 8])
      expect(await find({ filters: { brand: filter('NORVIK', type) } })).toEqual(['1', '2', '3']);
    expect(await find({ filters: { brand: filter('NORVIK', 16) } })).toEqual(['0']);
    expect(await find({ universe_filters: { brand: filter('NORVIK') } })).toEqual(['1', '2', '3']);
  });

  it("works in a campaign's criteria and boosts", async () => {
    const { repository, find } = await open();
    await repository.putCampaign({
      uid: 'boost',
      boosting_filters: [{ filter: filter('NORVIK'), factor: 9 }],
    });
    expect(await find({})).toEqual(['1', '2', '3', '0']);
    await repository.putCampaign({ uid: 'banner', match_criteria: [{ filters: [filter('NORVIK')] }] });
    const result = await repository.query(Query.createFromArray({ filters: { brand: filter('Norvik') } }));
    expect(result.toArray().metadata.campaigns).toContain('banner');
  });

  it("filters through Algolia's API", async () => {
    const { items, profile } = await read(fileOf('brand', ['Lumo', 'Red Oak', 'Red Oak', 'RED  OAK']));
    const repository = new InMemoryRepository();
    repository.addItems(items);
    await repository.flush();
    await repository.putProfile(profile);
    const params = { facetFilters: ['brand:red  oak'], facets: ['brand'] };
    const { results } = await createSearchClient(repository).search([
      { indexName: repository.index, params },
    ]);
    expect(results[0].facets.brand).toEqual({ 'Red Oak': 3 });
  });

  it('deletes by query', async () => {
    const { repository, find } = await open();
    await repository.deleteItemsByQuery(Query.createFromArray({ filters: { brand: filter('NORVIK') } }));
    expect(await find({})).toEqual(['0']);
  });

  it('still finds an item that was written by hand with it', async () => {
    const { repository, find } = await open();
    const uuid = { id: 'hand', type: 'product' };
    repository.addItems([Item.createFromArray({ uuid, indexed_metadata: { brand: 'NORVIK' } })]);
    await repository.flush();
    expect(await find({ filters: { brand: filter('NORVIK') } })).toContain('hand');
    expect(await find({ filters: { brand: filter('Norvik') } })).not.toContain('hand');
  });
});
