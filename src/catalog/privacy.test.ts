import { describe, expect, it } from 'vitest';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { read, refusal } from './testing/read.js';

const TITLES = ['Oak Stool', 'Brass Lamp', 'Wool Rug', 'Pine Shelf', 'Clay Mug'];
const PRICES = ['49.00', '89.00', '240.00', '30.00', '12.00'];
const COSTS = ['21.17', '47.30', '118.45', '13.05', '6.40'];

/** Five products, and more columns by name. */
function shop(columns: Record<string, (string | number)[]>): string {
  const all = { title: TITLES, price: PRICES, ...columns };
  const rows = TITLES.map((_, at) => Object.values(all).map((cells) => cells[at] ?? cells[0]));
  return [Object.keys(all), ...rows]
    .map((cells) => `${cells.map((cell) => `"${cell}"`).join(',')}\n`)
    .join('');
}

async function withheld(source: string, options?: Parameters<typeof read>[1]) {
  const { columns } = await read(source, options);
  return columns.filter(({ leftOut }) => leftOut === 'private').map(({ name }) => name);
}

describe('private columns', () => {
  it.each([
    ...["Prix d'achat HT", 'coste', 'EK-Preis', 'UNITCOST', 'Preço de custo', 'precio_compra', 'Inkoopprijs'],
    ...[
      'Cena zakupu netto',
      'Alış Fiyatı',
      'Prezzo di acquisto',
      'Precio mayorista',
      'Margem de Lucro',
      'Marge %',
    ],
    ...[
      'margen_contado',
      'Kosten',
      'purchase net',
      'Lieferantennummer',
      'SupplierID',
      'Tedarikçi',
      'Interne Notiz',
      'notas internas',
      'api_key',
    ],
  ])('are known by the name "%s", whatever they hold', async (name) => {
    expect(await withheld(shop({ [name]: [7] }))).toEqual([name]);
  });

  it.each([
    ['money below the price', 'PA', COSTS],
    ['whole amounts below the price', 'Nabavna', [25, 47, 130, 16, 6]],
    ['a second price list', 'Price B', ['40', '40', '40', '20', '10']],
    ['e-mail addresses', 'Contact', ['ann@mill.example', 'bo@foundry.example', 'Cy <cy@loom.example>']],
    ['Unix paths', 'source', ['/var/www/shop/uploads/a.pdf']],
    ['Windows paths', 'Foto', ['C:\\Users\\ann\\a.jpg']],
    ['paid downloads', 'Download URL', ['https://shop.example/files/a.zip']],
    ['notes about suppliers', 'Notes', ['Ask the supplier for a better rate', 'Blue']],
  ])('are known by %s', async (_, name, cells) => {
    expect(await withheld(shop({ [name]: cells }))).toEqual([name]);
  });

  it('include what is worked out from a cost', async () => {
    const source = shop({
      cost: COSTS,
      GP: ['56.8%', '46.9%', '50.6%', '56.5%', '46.7%'],
      Total: ['211.70', '94.60', '118.45', '522.00', '44.80'],
    });
    expect(await withheld(source)).toEqual(['cost', 'GP', 'Total']);
  });

  it.each([
    ['Member price', COSTS],
    ['Prix promo', COSTS],
    ['Aktionspreis', COSTS],
    ['Net price', ['41.18', '74.79', '201.68', '25.21', '10.08']],
    ['Price (GBP)', COSTS],
    ['Shipping cost', COSTS],
    ['Gewicht', COSTS],
    ['Thickness', ['2.50', '1.25', '0.75', '3.10', '2.20']],
    ['Internal memory', ['64 GB']],
    ['Costume', ['Pirate']],
    ['Top margin', [5]],
    ['Notes', ['Citrus and cedar']],
    ['Store email', ['north@shop.example', 'south@shop.example']],
    ['email', ['hello@shop.example']],
    ['Page', ['/home/kitchen/mug']],
    ['Retina', ['mug@2x.png']],
  ])('do not include "%s"', async (name, cells) => {
    expect(await withheld(shop({ [name]: cells }))).toEqual([]);
  });

  it("do not include the addresses in a list of stores, but do include their managers'", async () => {
    const source =
      'name,email,manager email\nNorth,n@shop.example,ann@shop.example\nSouth,s@shop.example,bo@shop.example\n';
    expect(await withheld(source)).toEqual(['manager email']);
  });

  it('are never taken as the price, the id or a title', async () => {
    const { rows } = await read(
      'Lieferant;Lieferanten Nr;Farbe;EK-Preis;VK netto;VK brutto\nMühle Nord;L1;Rot;2,10;5,00;5,95\nGießerei Süd;L2;Rot;4,20;10,00;11,90\n',
    );
    expect(rows[0]).toMatchObject({ id: '1', price: 5.95, 'VK netto': 5 });
    expect(JSON.stringify(rows)).not.toMatch(/Mühle|L1|2\.1/);
  });

  it('include a cost beside a price whose name is unknown', async () => {
    expect(await withheld(shop({ cost: COSTS }).replace('price', 'Ár'))).toEqual(['cost']);
  });

  it('are published when kept or mapped', async () => {
    const source = shop({ PA: COSTS, Supplier: ['Mill'] });
    expect(await withheld(source, { keep: ['pa'], mapping: { brand: 'Supplier' } })).toEqual([]);
    const { rows } = await read([{ objectID: '1', supplier: 'Mill', cost: 2 }], { keep: ['supplier'] });
    expect([rows[0].supplier, rows[0].cost]).toEqual(['Mill', undefined]);
  });
});

describe('hidden rows', () => {
  it.each([
    ['status', 'active', 'draft'],
    ['post_status', 'publish', 'pending'],
    ['Artikelstatus', 'Veröffentlicht', 'Entwurf'],
    ['État', 'En vente', 'Archivé'],
    ['Estado', 'Activo', 'Inactivo'],
    ['estado', 'A', 'I'],
    ['Stato', 'Pubblicato', 'Bozza'],
    ['Durum', 'Aktif', 'Pasif'],
    ['Visibility', 'Public', 'Private'],
    ['Status', '1', '0'],
    ['Ativo', 'Sim', 'Não'],
    ['Aktywny', 'tak', 'nie'],
    ['is_published', 'true', 'false'],
    ['Visible in store', 'Y', 'N'],
    ['Hidden', '', 'x'],
    ['deleted_at', '', '2026-01-04'],
    ['Status', 'Live', 'Draft - needs a photo'],
    ['Phase', 'live', 'archived'],
  ])('are marked in "%s" by %j against %j', async (name, shown, hidden) => {
    const { column, hiddenRows } = await read(shop({ [name]: [shown, hidden, shown, shown, shown] }));
    expect(column('id')).toEqual(['1', '3', '4', '5']);
    expect(hiddenRows).toMatchObject([{ column: name, lines: [3] }]);
  });

  it.each([
    ['status', 'new', 'used'],
    ['status', 'for sale', 'sold'],
    ['status', 'active', 'pending'],
    ['Serving', 'bottle', 'draft'],
    ['Hinge', 'visible', 'hidden'],
    ['Pool', 'public', 'private'],
    ['Stock status', '1', '0'],
  ])('are not marked in "%s" by %j and %j', async (name, one, other) => {
    expect((await read(shop({ [name]: [one, other] }))).items).toHaveLength(5);
  });

  it('are not marked by the status of an order', async () => {
    expect(
      (await read(shop({ 'Order date': ['2026-01-04'], status: ['shipped', 'archived'] }))).items,
    ).toHaveLength(5);
  });

  it('outside a shop, are only those that a column about publishing marks', async () => {
    const count = async (...statuses: string[]) =>
      (await read(statuses.map((status, at) => ({ name: TITLES[at], status })))).items.length;
    expect(await count('active', 'inactive')).toBe(2);
    expect(await count('Final', 'Draft', 'Rejected')).toBe(3);
    expect(await count('published', 'draft')).toBe(1);
  });

  it('are published when their column is kept, and named when nothing else is left', async () => {
    expect(await refusal(shop({ status: ['draft'] }))).toContain('"status" marks every row');
    expect((await read(shop({ status: ['draft'] }), { keep: ['status'] })).items).toHaveLength(5);
  });
});

it('leaves no private value in the bytes of a snapshot', async () => {
  const source = shop({
    status: ['active', 'draft'],
    brand: ['Norvik', 'Skunkworks'],
    PA: COSTS,
    Contact: ['ann@mill.example', 'bo@mill.example', 'cy@mill.example'],
  });
  const bytes = Buffer.from(await (await InMemoryRepository.fromCatalog(source)).snapshot()).toString();
  expect(bytes).toContain('Norvik');
  expect(bytes).not.toMatch(/brass|skunk|draft|mill|21\.17/i);
});
