import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { fixture, problem, read } from '../testing/read.js';

const json = (value: unknown) => JSON.stringify(value);
const parsed = (name: string) => JSON.parse(fixture(name).toString());

describe("Shopify's JSON", () => {
  it('gives a row for each variant on sale, with its price, stock, picture and link', async () => {
    const { format, rows, column, profile, problems } = await read(fixture('shopify-admin.json'));
    expect([format, profile.group, problems]).toEqual(['Shopify JSON', 'group', []]);
    expect(rows[0]).toEqual({
      ...{ id: '11', group: '1', title: 'Wool Coat', description: 'Warm & dry.', brand: 'Norvik' },
      ...{ category: ['Coats'], tags: ['wool', 'winter'], price: 120, old_price: 150, available: true },
      ...{ sku: 'WC-1', Color: 'Red', Size: 'S', url: '/products/wool-coat' },
      image: 'https://cdn.example/coat.jpg',
    });
    expect(rows[1]).toMatchObject({ price: 12.5, image: 'https://cdn.example/coat-blue.jpg' });
    expect(column('id')).toEqual(['11', '12', '13', '21']);
    expect(column('available')).toEqual([true, false, true, true]);
  });

  it('reads one product, saved pages and objects alike', async () => {
    const { products } = parsed('shopify-admin.json');
    const pages = [{ products: products.slice(0, 1) }, { products: products.slice(1) }];
    const { rows } = await read(fixture('shopify-admin.json'));
    for (const source of [products, json(pages), json([products]), pages.map(json).join('\n')])
      expect((await read(source)).rows).toEqual(rows);
    expect((await read(json({ product: products[0] }))).column('id')).toEqual(['11', '12', '13']);
  });

  it('reads more products than it needs to tell the format', async () => {
    const [, voucher] = parsed('shopify-admin.json').products;
    const products = Array.from({ length: 3000 }, (_, id) => ({
      ...voucher,
      id,
      variants: [{ price: '2' }],
    }));
    expect((await read(json({ products }))).items).toHaveLength(3000);
  });

  it("reads a theme's prices as hundredths", async () => {
    const variants = [{ id: 2, option1: 'Default Title', price: 1999, compare_at_price: 2500 }];
    const { rows } = await read(json({ id: 1, title: 'Cap', handle: 'cap', price_varies: false, variants }));
    expect(rows).toMatchObject([{ price: 19.99, old_price: 25 }]);
  });

  it.each(['edges', 'nodes'])("reads GraphQL's %s", async (key) => {
    const list = (...nodes: object[]) => ({
      [key]: key === 'nodes' ? nodes : nodes.map((node) => ({ node })),
    });
    const variant = (id: number) => ({
      id: `gid://shopify/ProductVariant/${id}`,
      availableForSale: id === 2,
      price: { amount: '9.0', currencyCode: 'CAD' },
    });
    const images = list({ url: 'https://cdn.example/cap.jpg' });
    const product = { title: 'Cap', handle: 'cap', images, variants: list(variant(2), variant(3)) };
    for (const data of [{ products: list(product) }, { product }]) {
      const { rows, profile } = await read(json({ data }));
      expect(profile.currency).toBe('CAD');
      expect(rows).toMatchObject([
        { id: '2', price: 9, available: true, image: 'https://cdn.example/cap.jpg', url: '/products/cap' },
        { id: '3', available: false },
      ]);
    }
  });

  it('joins the lines of a bulk export, and reports a variant with no product', async () => {
    const { rows, profile, problems } = await read(fixture('shopify-bulk.jsonl'));
    expect(rows).toMatchObject([
      {
        id: '11',
        price: 90,
        old_price: 99,
        available: false,
        Size: 'S',
        image: 'https://cdn.example/coat.jpg',
      },
      { id: '12', price: 95, available: true, Size: 'M' },
    ]);
    expect(profile.currency).toBe('EUR');
    expect(problems).toEqual([problem(8, 'is not in the file')]);
  });

  it('reads a list of variants that each hold their product', async () => {
    const product = { id: 'gid://shopify/Product/1', title: 'Cap', status: 'ACTIVE' };
    const nodes = [2, 3].map((id) => ({
      id: `gid://shopify/ProductVariant/${id}`,
      price: `${id}.00`,
      product,
    }));
    expect((await read(json({ data: { productVariants: { nodes } } }))).rows).toMatchObject([
      { id: '2', group: '1', title: 'Cap', price: 2 },
      { id: '3', group: '1', title: 'Cap', price: 3 },
    ]);
  });

  it('passes on a key that the mapping names', async () => {
    const { column } = await read(fixture('shopify-admin.json'), { mapping: { slug: 'handle' } });
    expect(column('slug')).toEqual(['wool-coat', 'wool-coat', 'wool-coat', 'voucher']);
  });
});

describe("WooCommerce's JSON", () => {
  it('reads the REST API as the shop shows it', async () => {
    const { format, rows, profile, problems } = await read(fixture('woocommerce-rest.json'));
    expect([format, profile.currency, problems]).toEqual(['WooCommerce JSON', 'EUR', []]);
    expect(rows).toMatchObject([
      { title: 'Salt & Pepper Mill', price: 18, old_price: 24, available: true, Wood: 'Oak', rating: 4.5 },
      { id: '21', group: '2', title: 'Apron', price: 30, available: false, Size: 'S', sku: ['A-S', 'A'] },
      { title: 'Pan', price: 950.5, old_price: 1200, Size: ['M', 'L'] },
    ]);
    expect(rows[1]).toMatchObject({
      url: 'https://shop.example/apron/',
      image: 'https://shop.example/apron-s.jpg',
    });
  });

  it('leaves out a product whose status is not known, and says so', async () => {
    const [mill] = parsed('woocommerce-rest.json');
    const { column, problems } = await read([mill, { ...mill, id: 2, status: 'in-review' }]);
    expect([column('id'), problems]).toEqual([['1'], [problem(2, '"in-review"')]]);
  });

  it('names what it leaves out, and publishes it when told to keep it', async () => {
    const { droppedColumns } = await read(fixture('woocommerce-rest.json'));
    const names = droppedColumns.filter(({ reason }) => reason === 'private').map(({ name }) => name);
    expect(names).toEqual([
      'Shelf',
      'stock_quantity',
      'total_sales',
      'purchase_note',
      'downloads',
      'meta_data',
    ]);
    const { rows } = await read(fixture('woocommerce-rest.json'), {
      keep: ['Shelf', 'total_sales', 'meta_data'],
    });
    expect(rows[0]).toMatchObject({ Shelf: 'Back room', sales: 8765, 'meta_data._path': '/var/www/shop' });
  });

  it("reads the Store API's prices in the currency's minor unit", async () => {
    const { rows, column, profile } = await read(fixture('woocommerce-store.json'));
    expect(profile.currency).toBe('KWD');
    expect(column('price')).toEqual([1.25, 4, undefined, 7.5]);
    expect(rows).toMatchObject([
      { title: 'Tea – Green', old_price: 16 },
      { available: false, Colour: ['Red', 'Blue'] },
      { title: 'Urn' },
      { id: '41', group: '4', Colour: 'Red, white', Size: 'L' },
    ]);
  });
});

describe('schema.org products', () => {
  it('are found in a graph and its lists, with references followed and variants joined', async () => {
    const { format, rows, profile, problems } = await read(fixture('schema-org.json'));
    expect([format, profile.currency, problems]).toEqual(['schema.org JSON', 'EUR', []]);
    expect(rows).toMatchObject([
      { id: 'D1', brand: 'Norvik', price: 420, old_price: 500, available: true, rating: 4.5, Wood: 'Teak' },
      { id: 'CH-R', group: 'CH', title: 'Chair', color: 'Red', url: 'https://shop.example/chair' },
      { id: 'CH-B', group: 'CH', title: 'Chair', price: 85, available: false },
      { title: 'Lamp', price: 30, url: 'https://shop.example/lamp' },
      { title: 'Rug', price: 60, available: true },
    ]);
    expect(rows[0]).toMatchObject({
      image: 'https://shop.example/desk.jpg',
      url: 'https://shop.example/desk',
    });
  });

  it('are not mistaken for their offers', async () => {
    const { rows } = await read(
      json({ '@type': 'Product', name: 'Rug', offers: [{ price: 7 }, { price: 6 }] }),
    );
    expect(rows).toMatchObject([{ title: 'Rug', price: 6 }]);
  });

  it('are read once when repeated, and may state their price themselves', async () => {
    const rug = { '@type': 'Product', name: 'Rug', price: '9.50', availability: 'OutOfStock' };
    expect((await read(json([rug, rug]))).rows).toMatchObject([
      { title: 'Rug', price: 9.5, available: false },
    ]);
  });

  it('keep a group whose variants are all on other pages', async () => {
    const group = { '@type': 'ProductGroup', name: 'Rug', hasVariant: [{ url: '/rug-red' }] };
    expect((await read(json(group))).column('title')).toEqual(['Rug']);
  });
});

it.each([
  ['shopify-admin.json', ['Hat', '4321', '770011', 'gid:']],
  ['shopify-bulk.jsonl', ['Hat', '41.37', 'Mill Nine', 'gid:']],
  ['woocommerce-rest.json', ['Pot', '4321', '8765', 'THANKS10', 'paid.pdf', '/var/www', 'Back room']],
  ['schema-org.json', ['office@', '4321', '380']],
])('nothing that the shop hides is published from %s', async (name, secrets) => {
  const { items, profile } = await read(fixture(name));
  const published = json([items.map((item) => item.toArray()), profile]);
  expect(secrets.filter((secret) => published.includes(secret))).toEqual([]);
});

it('JSON that only borrows some names of a shop keeps all its fields', async () => {
  const variants = [{ id: 'a', price: 5 }];
  const { format, rows } = await read(
    json([{ id: 1, title: 'Cap', handle: 'cap', wool: 'Merino', variants }]),
  );
  expect([format, rows[0].wool]).toEqual(['JSON', 'Merino']);
});

describe("Google Merchant's structured title and description", () => {
  it('are read from XML, and give way to the plain ones', async () => {
    const structured = (name: string, content: string) =>
      `<g:structured_${name}><g:digital_source_type>default</g:digital_source_type><g:content>${content}</g:content></g:structured_${name}>`;
    const { rows } = await read(`<rss xmlns:g="http://base.google.com/ns/1.0"><channel>
      <item><g:id>1</g:id>${structured('title', 'Coat')}${structured('description', 'Warm')}</item>
      <item><g:id>2</g:id><title>Hat</title>${structured('title', 'Other')}</item></channel></rss>`);
    expect(rows).toEqual([
      { id: '1', group: '1', title: 'Coat', description: 'Warm' },
      { id: '2', group: '2', title: 'Hat' },
    ]);
  });

  it('are read from a sheet', async () => {
    const sheet = 'id\tstructured_title\n1\ttrained_algorithmic_media:"Coat: wool"\n2\t:Hat\n3\tCap: red\n';
    expect((await read(sheet)).column('title')).toEqual(['Coat: wool', 'Hat', 'Cap: red']);
  });
});

it.each([
  ['_-* #,##0.00\\ _€_-', undefined],
  ['_-* #,##0.00\\ _R_S_D_-', undefined],
  ['_-* #,##0.00\\ &quot;€&quot;_-', 'EUR'],
  ['_(£* #,##0.00_)', 'GBP'],
])('the padding in the Excel format %s is neither a currency nor a date', async (format, currency) => {
  const text = (value: string) => `<c t="str"><v>${value}</v></c>`;
  const parts = {
    'xl/workbook.xml': '<workbook><sheet r:id="a"/></workbook>',
    'xl/_rels/workbook.xml.rels': '<all><one Id="a" Target="sheet.xml"/></all>',
    'xl/styles.xml': `<s><numFmt numFmtId="164" formatCode="${format}"/><cellXfs><xf numFmtId="164"/></cellXfs></s>`,
    'xl/sheet.xml': `<s><row>${text('title')}${text('price')}</row><row>${text('Jam')}<c><v>420.5</v></c></row></s>`,
  };
  const file = zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
  const { column, profile } = await read(file);
  expect([column('price'), profile.currency]).toEqual([[420.5], currency]);
});
