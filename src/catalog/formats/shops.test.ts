import { describe, expect, it } from 'vitest';
import { fixture, problem, read } from '../testing/read.js';

const edited = (name: string, from: string | RegExp, to: string) =>
  fixture(name).toString().replace(from, to);

describe('a Shopify export', () => {
  it('joins rows by handle, and names options after the first row', async () => {
    const { format, rows, column, profile, problems } = await read(fixture('shopify.csv'));
    expect([format, problems]).toEqual(['Shopify CSV', []]);
    expect(rows[0]).toEqual({
      id: 'wool-coat/Red/S',
      group: 'wool-coat',
      title: 'Wool Coat',
      description: 'Warm & dry',
      brand: 'Norvik',
      category: ['Coats'],
      tags: ['winter', 'wool'],
      url: '/products/wool-coat',
      image: 'https://example.com/coat.jpg',
      price: 120,
      old_price: 150,
      available: true,
      sku: 'WC-RS',
      Color: 'Red',
      Size: 'S',
    });
    expect(column('id')).toEqual(['wool-coat/Red/S', 'wool-coat/Red/M', 'wool-coat/Blue/S', 'cafe-mug']);
    expect(column('available')).toEqual([true, false, true, true]);
    expect(column('old_price')).toEqual([150, undefined, undefined, undefined]);
    expect(profile).toMatchObject({ group: 'group', facets: expect.arrayContaining(['Color', 'Size']) });
  });

  it('drops costs, drafts and unpublished products, and says so', async () => {
    const { items, privateData } = await read(fixture('shopify.csv'));
    expect(JSON.stringify(items)).not.toMatch(/61\.17|Secret|Old Hat/);
    expect(privateData).toEqual(['the column "Cost per item"', 'draft or hidden products']);
  });

  it('reads the newer column names', async () => {
    const csv = 'Title,URL handle,Option1 name,Option1 value,Price,Compare-at price\nCap,cap,Fit,Wide,8,10\n';
    expect((await read(csv)).rows).toMatchObject([{ id: 'cap', Fit: 'Wide', price: 8, old_price: 10 }]);
  });

  it('takes the compare-at price for a missing price, but not for an unreadable one', async () => {
    const prices = ['8', '9', '7', '6', '', 'ask us'];
    const lines = prices.map((price, at) => `Cap ${at},cap-${at},Fit,Wide,${price},10\n`);
    const { column, problems } = await read(
      `Title,URL handle,Option1 name,Option1 value,Price,Compare-at price\n${lines.join('')}`,
    );
    expect(column('price')).toEqual([8, 9, 7, 6, 10, undefined]);
    expect(problems).toHaveLength(1);
  });
});

describe('a WooCommerce export', () => {
  it('puts variations under their parent, named by SKU or id, before or after it', async () => {
    const { format, rows, profile, problems } = await read(fixture('woocommerce.csv'));
    const tee = {
      group: '11',
      title: 'Tee',
      category: ['Clothing', 'Clothing > Tees', 'Sale'],
      image: 'https://example.com/tee.jpg',
    };
    expect([format, profile.group, problems]).toEqual(['WooCommerce CSV', 'group', []]);
    expect(rows.filter(({ title }) => title === 'Tee').sort((a, b) => a.id - b.id)).toMatchObject([
      { ...tee, id: '12', Color: 'Red', price: 15.5, old_price: 20, available: true },
      { ...tee, id: '13', Color: 'Blue', price: 22, available: false },
    ]);
  });

  it('ignores a past sale, drops hidden products and prices a set by what is left', async () => {
    const { rows, privateData } = await read(fixture('woocommerce.csv'));
    expect(rows.slice(2)).toMatchObject([
      { title: 'Café Cap', price: 18, category: ['Hats, Caps'] },
      { title: 'Gift Set', price: 18 },
    ]);
    expect(privateData).toEqual(['draft or hidden products']);
  });

  it('reports a variation whose parent is missing', async () => {
    const { problems } = await read(edited('woocommerce.csv', 'id:11', 'id:99'));
    expect(problems).toEqual([problem(4, 'its parent "id:99" is not in the file')]);
  });
});

describe('a Magento export', () => {
  it('unpacks a configurable product into its variants', async () => {
    const { format, rows, problems } = await read(fixture('magento.csv'));
    const hoodie = {
      group: 'H1',
      title: 'Hoodie',
      description: 'Warm & light. • Two pockets',
      category: ['Men', 'Men > Tops', 'Collections', 'Collections > Eco Friendly'],
      material: ['Wool', 'Nylon'],
      url: '/hoodie.html',
    };
    expect([format, problems]).toEqual(['Magento CSV', []]);
    expect(rows).toMatchObject([
      { ...hoodie, size: 'S', color: 'Black', price: 52, image: '/media/catalog/product/h/1/h1-black.jpg' },
      { ...hoodie, size: 'M', color: 'Gray', price: 44.5, old_price: 54, available: false },
      { id: 'B1', title: 'Café Tote', material: 'Canvas' },
    ]);
  });

  it('drops costs, bookkeeping and disabled products', async () => {
    const { items, privateData } = await read(fixture('magento.csv'));
    expect(JSON.stringify(items)).not.toMatch(/21\.37|has_options|Disabled/);
    expect(privateData).toEqual(['the attribute "cost"', 'disabled or hidden products']);
  });
});

describe('a Google Merchant feed', () => {
  it.each([
    ['merchant.rss.xml', 'RSS'],
    ['merchant.atom.xml', 'Atom'],
    ['merchant.tsv', 'TSV'],
  ])('gives prices, item groups and current sales from %s', async (name, syntax) => {
    const { format, rows, items, profile, problems } = await read(fixture(name));
    expect([format, problems]).toEqual([`Google Merchant ${syntax}`, []]);
    expect(rows).toMatchObject([
      {
        id: 'DR-8',
        group: 'DR',
        price: 99.5,
        old_price: 159,
        color: ['Navy', 'White'],
        ean: '0012345678905',
      },
      {
        id: 'DR-10',
        group: 'DR',
        price: 159,
        available: false,
        size: '10',
        url: 'https://example.com/dress',
      },
      {
        title: '22" TV & Stand',
        price: 1299,
        available: true,
        category: ['Electronics', 'Electronics > TVs'],
      },
    ]);
    expect(profile).toMatchObject({ currency: 'USD', group: 'group' });
    expect(JSON.stringify(items)).not.toContain('700.13');
  });

  it('groups variants that first appear after many single products', async () => {
    const singles = Array.from({ length: 17_000 }, (_, at) => `${at}\tMug\t`);
    const lines = ['id\ttitle\titem_group_id', ...singles, 'S\tCoat\tC', 'M\tCoat\tC'];
    expect((await read(lines.join('\n'))).profile.group).toBe('group');
  });
});
