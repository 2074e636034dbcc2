import { describe, expect, it } from 'vitest';
import { fixturePath } from '../catalog/testing/read.js';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { listStored } from './source.js';
import { createCli } from './testing/cli.js';

const SHOP = `id,sku,title,brand,color,price,sale_price,stock,image,Cost
A,MUG-1,Blue Mug,Norvik,Blue,10,,5,https://x.test/a.jpg,3.21
B,CUP-1,Red Cup,Norvik,Red,20,15,2,https://x.test/b.jpg,4.32
C,JUG-1,Tall Jug,Hearth,Red,30,,0,https://x.test/c.jpg,5.43
`;

function createShop() {
  const cli = createCli();
  async function itemsOf(...args: string[]) {
    const report = await cli.json('build', ...args, '-o', cli.path('out.aisle'));
    const repository = await InMemoryRepository.fromSnapshot(cli.read('out.aisle'));
    const items = await listStored(repository, report.items);
    return { report, items, byId: Object.fromEntries(items.map((item) => [item.getId(), item])) };
  }
  /** Patches a split index, which knows less of its columns than the catalog does. */
  async function patch(catalog: string, changes: string, ...flags: string[]) {
    await cli.json('build', catalog, '--split', cli.path('shop'), ...flags);
    return itemsOf(cli.path('shop'), cli.write('changes', changes), '--patch');
  }
  return { ...cli, itemsOf, patch, shop: cli.write('shop.csv', SHOP) };
}

describe('aisle build --patch', () => {
  it.each([
    ['a price', 'id,price\nA,12', ['Blue,10,', 'Blue,12,']],
    ['the regular price of an item on sale', 'id,price\nB,25', ['20,15', '25,15']],
    ['a sale price alone', 'SKU,Sale Price\nMUG-1,8', ['10,,5', '10,8,5']],
    ['the end of a sale', 'id,sale_price\nB,', ['20,15', '20,']],
    ['a stock that runs out', 'sku,qty\nMUG-1,0', ['10,,5', '10,,0']],
    ['a stock that returns', '{"id":"C","stock":7}\n{"id":"A","sale_price":0}', ['30,,0', '30,,7']],
    ['a title', 'id,name\nA,Green Beaker', ['Blue Mug', 'Green Beaker']],
    ['a brand, in the spelling of the catalog', 'id,vendor\nA,HEARTH', ['Mug,Norvik', 'Mug,Hearth']],
    ['a column of words, which is no title', 'sku,Color\nMUG-1,Green', ['Norvik,Blue', 'Norvik,Green']],
    ['a SKU', 'id,sku\nA,MUG-2', ['MUG-1', 'MUG-2']],
    ['nothing for an empty cell', 'id,title,price\nA,,11', ['Blue,10,', 'Blue,11,']],
    ['nothing for a cost', 'id,cost\nA,1.23', ['', '']],
  ])('changes %s as a build of the changed catalog would', async (_, changes, [from, to]) => {
    const { patch, itemsOf, shop, write } = createShop();
    const wanted = (await itemsOf(write('new.csv', SHOP.replace(from!, to!)))).items;
    expect((await patch(shop, changes)).items).toEqual(wanted);
    expect((await itemsOf(shop, write('changes', changes), '--patch')).items).toEqual(wanted);
  });

  it('updates a split index in its own folder, and finds the new words', async () => {
    const { json, ids, shop, write, path } = createShop();
    await json('build', shop, '--split', path('shop'), '--extension', 'gz', '--max-files', '100');
    const changes = [
      write('a.csv', 'id,title\nA,Green Beaker'),
      write('b.csv', 'id,price,badge\nA,99,Handmade'),
    ];
    const { split } = await json('build', path('shop'), ...changes, '--patch', '--split', path('shop'));
    expect(split.head).toBe(path('shop/index.gz'));
    expect((await json('check', path('shop'))).builtFor.maxFiles).toBe(100);
    expect(await ids(path('shop'), 'handmade beaker', '-f', 'price=90..100')).toEqual(['A']);
    expect(await ids(path('shop'), '-f', 'badge=Handmade')).toEqual(['A']);
    expect(await ids(path('shop'), 'tall')).toEqual(['C']);
  });

  it("changes one of Shopify's variants by its SKU or options, and all by their handle", async () => {
    const { patch, itemsOf } = createShop();
    const catalog = fixturePath('shopify.csv');
    const coats = (await itemsOf(catalog)).items.filter((item) => item.get('group') === 'wool-coat');
    const [first, second] = coats;
    const priced = async (changes: string) =>
      (await patch(catalog, changes)).items
        .filter((item) => item.get('price') === 7)
        .map((item) => item.getId());
    expect(await priced(`Handle,Variant SKU,Variant Price\nwool-coat,${second!.get('sku')},7`)).toEqual([
      second!.getId(),
    ]);
    expect(await priced('Handle,Option1 Value,Option2 Value,Variant Price\nwool-coat,Red,S,7')).toEqual([
      'wool-coat/Red/S',
    ]);
    expect(await priced('Handle,Variant Price\nwool-coat,7')).toEqual(coats.map((item) => item.getId()));

    const { byId, report } = await patch(
      catalog,
      `Variant SKU,Variant Inventory Qty\n${first!.get('sku')},0`,
    );
    expect(byId[first!.getId()]!.toArray()).toEqual({
      ...first!.toArray(),
      indexed_metadata: { ...first!.toArray().indexed_metadata, available: false },
    });
    expect(report.patches).toMatchObject([{ rows: 1, changed: 1 }]);
  });

  it('keeps an old price only while it is higher, and takes one alone', async () => {
    const { patch, write } = createShop();
    const catalog = write('old.csv', 'id,title,price,old_price\nA,Mug,10,14\nB,Cup,10,14\nC,Jug,10,\n');
    const prices = async (changes: string) =>
      (await patch(catalog, changes)).items.map((item) => [item.get('price'), item.get('old_price') ?? null]);
    expect(await prices('id,price\nA,12\nB,15')).toEqual([
      [12, 14],
      [15, null],
      [10, null],
    ]);
    expect(await prices('id,Compare at price\nA,\nC,11')).toEqual([
      [10, null],
      [10, 14],
      [10, 11],
    ]);
  });

  it("reads a feed's short keys for the remembered group, and drops a formatted price that is outdated", async () => {
    const { patch, write, unpack } = createShop();
    const feed = write(
      'feed.jsonl',
      '{"id":1,"ti":"Mug","p":10,"p_c":"10 €","av":false}\n{"id":2,"ti":"Cup","p":5}\n{"id":3,"ti":"Jug"}',
    );
    const changes = '{"id":1,"p":12,"users":{"trade":{"p":8},"staff":{"p":1.234}}}\n{"id":3,"delete":true}';
    const { items } = await patch(feed, changes, '--group', 'trade');
    expect(items.map((item) => item.getId())).toEqual(['1', '2']);
    expect(['title', 'price', 'available'].map((name) => items[0]!.get(name))).toEqual(['Mug', 8, false]);
    expect(unpack('out.aisle').toString()).not.toMatch(/10 €|1\.234/);
  });

  it.each([
    'shopify.csv',
    'woocommerce.csv',
    'magento.csv',
    'wix.csv',
    'square.csv',
    'merchant.tsv',
    'shopify-admin.json',
    'nested.json',
    'wire-items.json',
    'plain.xlsx',
  ])('changes nothing when %s is its own patch', async (name) => {
    const { itemsOf } = createShop();
    const { report } = await itemsOf(fixturePath(name), fixturePath(name), '--patch');
    expect(report.patches).toMatchObject([{ changed: 0, removed: 0, unmatched: 0 }]);
  });

  it("ends the sales that a shop's whole export no longer has", async () => {
    const { patch, write } = createShop();
    const exported = (sale: string) =>
      `ID,Type,SKU,Name,Published,Description,In stock?,Sale price,Regular price\n1,simple,M,Mug,1,A mug.,1,${sale},10\n`;
    const { items } = await patch(write('woo.csv', exported('8')), exported(''));
    expect(items.map((item) => [item.get('price'), item.get('old_price') ?? null])).toEqual([[10, null]]);
  });

  it("fills nothing in for columns that are cut from a shop's export", async () => {
    const { patch, itemsOf } = createShop();
    const catalog = fixturePath('shopify.csv');
    const soldOut = (await itemsOf(catalog)).items.find((item) => item.get('available') === false)!;
    const row = [soldOut.get('group'), soldOut.get('title'), soldOut.get('sku'), 7].join();
    const { byId } = await patch(catalog, `Handle,Title,Variant SKU,Variant Price\n${row}`);
    expect(['price', 'available'].map((name) => byId[soldOut.getId()]!.get(name))).toEqual([7, false]);
  });

  it('knows the columns that the first build was told of', async () => {
    const { patch, write } = createShop();
    const catalog = write('de.csv', 'Nr;Text;VK\n7;Becher;9,50\n8;Tasse;4,00\n');
    const { byId } = await patch(
      catalog,
      'Nr;VK\n7;8,25',
      '--map',
      'id=Nr',
      '--map',
      'title=Text',
      '--map',
      'price=VK',
    );
    expect([byId['7']!.get('price'), byId['7']!.get('title')]).toEqual([8.25, 'Becher']);
  });

  it('publishes nothing that the first build left out, but lets a private stock decide availability', async () => {
    const { patch, shop, write, unpack } = createShop();
    const config = write('config.json', { restrictedFields: ['brand'], omit: ['color', 'stock'] });
    const changes = 'id,Vendor,color,stock,Cost,Supplier email\nA,Skunk,Mauve,0,7.77,a@b.test';
    const { byId, report } = await patch(shop, changes, '-c', config);
    expect(byId.A!.get('available')).toBe(false);
    expect(report.published).not.toContain('stock');
    expect(unpack('out.aisle').toString()).not.toMatch(/skunk|mauve|7\.77|b\.test/i);
  });

  it('removes an item that has become a draft', async () => {
    const { patch, shop } = createShop();
    const { items, report } = await patch(shop, 'sku,price,status\nMUG-1,10,draft\nJUG-1,31,active');
    expect(items.map((item) => item.getId())).toEqual(['B', 'C']);
    expect(report.patches).toMatchObject([{ changed: 1, removed: 1 }]);
  });

  it('reports rows that match nothing or cannot be read, and adds no item for them', async () => {
    const { patch, aisle, shop, path } = createShop();
    const { items, byId, report } = await patch(shop, 'id,sale_price\nA,9\nZ,5\nB,soon');
    expect(report.problems).toMatchObject([
      { line: 3, message: 'Skipped: no item has the id "Z".' },
      { line: 4, message: expect.stringContaining('is not a number') },
    ]);
    expect([items.length, byId.B!.get('price')]).toEqual([3, 15]);
    expect((await aisle('build', shop, path('changes'), '--patch', '--strict')).code).toBe(1);
  });

  it.each([
    ['price\n5', 'no column of ids or SKUs'],
    ['id,price\nY,5\nZ,6', 'No row of'],
    ['id,sale_price,sale_price_effective_date\nA,5,2001-01-01/2001-02-01', 'cannot follow the dates'],
    ['id,price\nA,£5', 'has prices in GBP'],
  ])('refuses %j', async (changes, message) => {
    const { failure, shop, write } = createShop();
    expect(await failure('build', shop, write('changes', changes), '--patch', '--currency', 'EUR')).toContain(
      message,
    );
  });

  it('is recommended when a later file would wipe titles or pictures, and only then', async () => {
    const { json, shop, write } = createShop();
    const warnings = async (changes: string) =>
      (await json('build', shop, write('later.csv', changes))).warnings.filter((text) =>
        text.includes('--patch'),
      );
    expect(await warnings('id,price\nA,5\nB,6')).toEqual([
      expect.stringContaining('wipes 2 titles and 2 pictures'),
    ]);
    expect(await warnings('sku,price\nMUG-1,5')).toEqual([
      expect.stringContaining('adds 1 item with no title'),
    ]);
    expect(await warnings('id,title,image\nA,Mug,https://x.test/n.jpg\nN,New,')).toEqual([]);
  });
});
