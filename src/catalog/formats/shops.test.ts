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
    expect(privateData).toEqual(['draft or hidden products', 'the column "Cost per item"']);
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

  const shopify = (columns: string, ...rows: string[]) =>
    read(
      [
        `Handle,Title,Variant Price,${columns}`,
        ...rows.map((row, at) => `p${at},Cap ${at},8,${row}`),
        '',
      ].join('\n'),
    );

  it('reads a list of barcodes without their types', async () => {
    const { column } = await shopify(
      'Variant Barcodes',
      "'0012345678905",
      'ean:4006381333931; upc:036000291452',
    );
    expect(column('ean')).toEqual(['0012345678905', ['4006381333931', '036000291452']]);
  });

  it('sells untracked and back-ordered stock, under the newer names too', async () => {
    const columns = 'Inventory tracker,Inventory quantity,Continue selling when out of stock';
    const { column } = await shopify(columns, ',0,DENY', 'shopify,-2,CONTINUE', 'shopify,0,DENY');
    expect(column('available')).toEqual([true, true, false]);
  });

  it('reads metafields of any namespace, but not those of apps or of the back office', async () => {
    const columns = Object.entries({
      Fabric: 'my_fields.fabric',
      Stars: 'reviews.rating',
      Feed: 'mm-google-shopping.custom_product',
      Source: 'custom.supplier_name',
      Chart: 'custom.chart',
      Hide: 'seo.hidden',
    }).map(([label, path]) => `${label} (product.metafields.${path})`);
    const { rows, items } = await shopify(
      columns.join(),
      'Wool; Silk,"{""scale_min"":""1.0"",""value"":""4.5""}",label-a,Acme Mills,gid://shopify/Page/1,',
      ',,,,,1',
    );
    expect(rows).toMatchObject([{ Fabric: ['Wool', 'Silk'], rating: 4.5 }]);
    expect(JSON.stringify(items)).not.toMatch(/label-a|Acme|gid:/);
  });

  it('skips and reports a row whose status it cannot read', async () => {
    const { column, problems } = await shopify('Status', 'active', 'Entwurf');
    expect([column('id'), problems]).toEqual([['p0'], [problem(3, '"Entwurf" in "Status"')]]);
  });
});

describe('a WooCommerce export', () => {
  const woo = (...rows: string[]) =>
    read(
      [
        'ID,Type,SKU,Name,Published,Regular price,Parent,Attribute 1 name,Attribute 1 value(s),Attribute 1 visible',
        ...rows,
        '',
      ].join('\n'),
    );

  it('drops the apostrophe that guards a formula, and no other', async () => {
    const { column, problems } = await woo(
      "1,simple,,'+2 Glasses,1,9,,,,",
      "2,simple,,'Tis Tea,1,4,,,,",
      "3,simple,,Draft,'-1,4,,,,",
      '4,simple,,Pending,2,4,,,,',
    );
    expect([column('title'), problems]).toEqual([['+2 Glasses', "'Tis Tea"], []]);
  });

  it('reports a Published cell that it cannot read', async () => {
    const { column, problems } = await woo('1,simple,,Cap,1,9,,,,', '2,simple,,Hat,soon,4,,,,');
    expect([column('title'), problems]).toEqual([['Cap'], [problem(3, '"soon" in "Published"')]]);
  });

  it('leaves out an attribute that is not visible, unless variations are picked by it', async () => {
    const { rows } = await woo(
      '1,simple,,Cap,1,9,,Shelf,B7,0',
      '2,variable,,Tee,1,,,Size,"S, M",0',
      '3,variation,,Tee,1,5,id:2,Size,,',
    );
    expect(rows.map(({ Shelf, Size }) => Shelf ?? Size)).toEqual([undefined, ['S', 'M']]);
  });

  it("lets a parent's SKU match its variations exactly", async () => {
    const { items } = await woo('2,variable,TEE-7,Tee,1,,,Size,S,1', '3,variation,501,Tee,1,5,TEE-7,Size,S,');
    expect(items[0].toArray().exact_matching_metadata).toEqual(['501', 'TEE-7']);
  });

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
  const magento = (columns: string, ...rows: string[]) =>
    read([`sku,attribute_set_code,product_type,name,price,${columns}`, ...rows, ''].join('\n'));

  it("lets a parent's SKU match its variants exactly", async () => {
    expect((await read(fixture('magento.csv'))).items[0].toArray().exact_matching_metadata).toContain('H1');
  });

  it('prices a grouped product by its cheapest enabled member', async () => {
    const { rows } = await magento(
      'product_online,special_price,associated_skus',
      'SET,,grouped,Set,,1,,"A=0.0000,B=1.0000,C=0.0000"',
      'A,,simple,A,20,1,12,',
      'B,,simple,B,15,1,,',
      'C,,simple,C,3,2,,',
    );
    expect(rows[0].price).toBe(12);
  });

  it('prices a bundle by its required options, and takes its special price as a percentage', async () => {
    const choice = (name: string, sku: string, required: number) =>
      `name=${name},type=radio,required=${required},sku=${sku},price=5.0000,default_qty=1.0000,price_type=fixed`;
    const values = [choice('Mat', 'A', 1), choice('Mat', 'B', 1), choice('Bag', 'B', 0)].join('|');
    const { rows } = await magento(
      'special_price,bundle_price_type,bundle_values',
      `K1,,bundle,Kit,,80,dynamic,"${values}"`,
      `K2,,bundle,Box,195,90,fixed,"${values}"`,
      'A,,simple,A,20,,,',
      'B,,simple,B,15,,,',
    );
    expect(rows.slice(0, 2)).toMatchObject([
      { price: 12, old_price: 15 },
      { price: 180, old_price: 200 },
    ]);
  });

  it("keeps the shop's attributes that end in _type, and drops Magento's own and a supplier's", async () => {
    const packed = 'skin_type=Dry,gift_idea=Birthday,price_type=0,supplier_code=Z9,contact=buyer@example.com';
    const { rows } = await magento('additional_attributes', `A,,simple,Cream,9,"${packed}"`);
    expect(Object.keys(rows[0]).filter((key) => packed.includes(`${key}=`))).toEqual([
      'skin_type',
      'gift_idea',
    ]);
  });

  it('knows a translated visibility, and reports one that it does not', async () => {
    const labels = [
      'Katalog, Suche',
      'Catalogue',
      'Nicht einzeln sichtbar',
      'Non visible individuellement',
      'Niewidoczny pojedynczo',
      '非表示',
    ];
    const { column, problems } = await magento(
      'visibility',
      ...labels.map((label, at) => `S${at},,simple,Cap,9,"${label}"`),
    );
    expect([column('id'), problems]).toEqual([['S0', 'S1'], [problem(7, '"非表示" in "visibility"')]]);
  });

  it("makes an empty url_key from the product's name, and never takes a hidden variant's", async () => {
    const csv = edited('magento.csv', ',hoodie,', ',,').replace(
      '52,,,/h/1/h1-black',
      '52,,h1-s,/h/1/h1-black',
    );
    expect((await read(csv)).column('url')).toEqual(['/hoodie.html', '/hoodie.html', '/tote.html']);
    expect((await read(csv, { mapping: { url: 'url_key' } })).rows[0].url).toBe('hoodie');
  });

  it("lets a mapping name one of the file's own columns", async () => {
    const { rows } = await read(fixture('magento.csv'), { mapping: { url: 'url_key' } });
    expect(rows.map(({ url, url_2: other }) => other ?? url)).toEqual(['hoodie', 'hoodie', 'tote']);
  });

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
    expect(privateData).toEqual(['draft or hidden products', 'the column "cost"']);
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
