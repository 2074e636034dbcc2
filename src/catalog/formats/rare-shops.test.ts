import { describe, expect, it } from 'vitest';
import { fixture, problem, read, refusal } from '../testing/read.js';

const lines = (...rows: string[]) => `${rows.join('\n')}\n`;

// In these fixtures, whatever the shop does not show holds "Secret" or 7.77.
it.each([
  ['wix.csv', 'Wix'],
  ['wix-newer.csv', 'Wix'],
  ['squarespace.csv', 'Squarespace'],
  ['square.csv', 'Square'],
  ['prestashop.csv', 'PrestaShop'],
  ['ebay.csv', 'eBay'],
  ['bigcommerce.csv', 'BigCommerce'],
  ['bigcommerce-legacy.csv', 'BigCommerce'],
  ['woocommerce-german.csv', 'WooCommerce'],
])('publishes from %s only what its shop shows, even with a column added', async (name, shop) => {
  const text = fixture(name).toString();
  const delimiter = name === 'prestashop.csv' ? ';' : ',';
  const { format, items, problems } = await read(text.replaceAll('\n', `${delimiter}Secret\n`));
  expect([format, problems]).toEqual([`${shop} CSV`, []]);
  expect(JSON.stringify(items)).not.toMatch(/Secret|7\.77/);
});

describe('a Wix export', () => {
  it("adds a variant's surcharge, then takes off the product's discount", async () => {
    const { rows, profile } = await read(fixture('wix.csv'));
    const apron = {
      group: 'product_1',
      title: 'Café Apron',
      category: ['Kitchen', 'Gifts'],
      image: 'https://static.wixstatic.com/media/ab_1~mv2.jpg',
    };
    expect(profile.group).toBe('group');
    expect(rows).toMatchObject([
      { ...apron, id: 'product_1/Red', Color: 'Red', price: 18, old_price: 20, available: true },
      { ...apron, id: 'product_1/Blue', Color: 'Blue', price: 22.95, old_price: 25.5, available: false },
      { id: 'product_2', Size: ['Small', 'Large'], price: 6.5, old_price: 8, available: false },
    ]);
  });

  it('reads the newer layout, with its media rows and pre-orders', async () => {
    const bowl = { category: ['Table Ware'], image: 'https://static.wixstatic.com/media/cd_1~mv2.png' };
    expect((await read(fixture('wix-newer.csv'))).rows).toMatchObject([
      { ...bowl, Glaze: 'Chalk', price: 14.5, old_price: 18, available: true, ean: '0012345678905' },
      { ...bowl, Glaze: 'Coal', price: 16, available: false },
    ]);
  });

  it('reports a variant whose product is missing', async () => {
    const { problems } = await read(
      fixture('wix.csv').toString().replace('product_1,Variant', 'lost,Variant'),
    );
    expect(problems).toEqual([problem(3, 'no Product row has the handle "lost"')]);
  });
});

describe('a Squarespace export', () => {
  it('joins untitled rows to the product above, and uses a sale price only while it is on', async () => {
    const tray = {
      group: 'p1',
      title: 'Café Tray',
      category: ['Home Goods', 'Home Goods > Trays', 'Gifts'],
      image: 'https://example.com/tray.jpg',
      url: '/store/p/oak-tray',
    };
    expect((await read(fixture('squarespace.csv'))).rows).toMatchObject([
      { ...tray, Size: 'Small', price: 19.5, old_price: 24, available: true },
      { ...tray, Size: 'Large', price: 36, available: false },
      { title: 'Carving Class', price: 55, url: '/classes/p/carving' },
    ]);
  });
});

describe('a Square export', () => {
  it('joins variations by name, and reads stock and prices across locations', async () => {
    const latte = { group: 'T1', category: ['Drinks', 'Drinks > Hot', 'Milk, Cream'] };
    expect((await read(fixture('square.csv'))).rows).toMatchObject([
      { ...latte, Variation: 'Small', price: 2.95, old_price: 3.5, available: true },
      { ...latte, Variation: 'Large', price: 4.25, available: false },
      { title: 'Tote', Color: 'Red', price: 12, available: true },
    ]);
  });

  it('keeps two items of one name apart', async () => {
    const csv = lines('Token,Item Name,Variation Name,Price', 'A,Soup,Regular,4', 'B,Soup,Regular,5');
    expect((await read(csv)).column('group')).toEqual(['A', 'B']);
  });
});

describe('a PrestaShop file', () => {
  it('reads the import layout, with discounts in their dates and no price that the shop hides', async () => {
    const { rows, column } = await read(fixture('prestashop.csv'));
    expect(rows[0]).toMatchObject({
      old_price: 40,
      brand: 'Norvik',
      category: ['Kitchen', 'Kitchen > Coffee'],
      Material: ['Steel', 'Glass'],
      image: 'https://example.com/press.jpg',
      url: '/index.php?controller=product&id_product=1',
    });
    expect(column('price')).toEqual([30, 6.5, undefined]);
    expect(column('available')).toEqual([true, false, true]);
    expect(rows[1].category).toBeUndefined();
  });

  it('reads a translated product list, and knows when its status is only a badge for no stock', async () => {
    const { rows, problems } = await read(fixture('prestashop-list.csv'));
    expect(rows).toMatchObject([
      { id: '7', title: 'Tasse à café', sku: 'TA-7', price: 12, available: true },
      { id: '8', price: 28.8, available: false },
    ]);
    expect(problems).toEqual([problem(2, 'does not say which products are disabled')]);
  });

  it.each([
    'ID;Aktywny (0 lub 1);Nazwa*;Kategorie (x,y,z...);Cena bez podatku. (netto);Cena zawiera podatek. (brutto);Koszt własny;Ilość;Pokaż cenę (0 = Nie, 1 = Tak)',
    'ID;Actif (0/1);Nom*;Catégories (x,y,z...);Prix HT;Prix TTC;Prix d’achat;Quantité;Afficher le prix (0 = Non, 1 = Oui)',
  ])('reads a translated import layout, and prefers the price with tax: %s', async (header) => {
    const { rows } = await read(lines(header, '1;1;Lampa;Dom;100;123;60;0;1', '2;0;Klosz;Dom;10;12;6;4;1'));
    expect(rows).toEqual([
      { id: '1', title: 'Lampa', category: ['Dom'], price: 123, available: false, url: expect.any(String) },
    ]);
  });

  it('reads an English list whose columns were moved or added to', async () => {
    const header = 'Name;Price (tax incl.);Product ID;Reference;Price (tax excl.);Quantity;Status;Margin';
    const { rows } = await read(
      lines(header, 'Cup;6;1;C1;5;(2);1;3', 'Jug;6;2;J1;5;3;1;3', 'Pot;6;3;P1;5;0;0;3'),
    );
    expect(rows).toMatchObject([
      { title: 'Cup', price: 6, available: false },
      { title: 'Jug', available: true },
    ]);
  });

  it('drops disabled products from a list that has their real status', async () => {
    const header = 'ID;Image;Name;Reference;Category;Base price;Final price;Quantity;Status';
    const { rows, problems } = await read(lines(header, '1;;Cup;;Art;5;6;3;1', '2;;Jug;;Art;5;6;3;0'));
    expect([rows, problems]).toMatchObject([[{ title: 'Cup', price: 6 }], []]);
  });
});

describe('an eBay file', () => {
  it("replaces a listing's summary by its variations, and links to its site", async () => {
    const { rows, profile } = await read(fixture('ebay.csv'));
    const mug = { group: '110000000001', Size: 'S', url: 'https://www.ebay.co.uk/itm/110000000001' };
    expect(profile).toMatchObject({ currency: 'GBP', group: 'group' });
    expect(rows).toMatchObject([
      { ...mug, Colour: 'Red', price: 6, available: true, ean: '4006381333931' },
      { ...mug, Colour: 'Blue', price: 7.5, available: false },
      { title: 'Brass Clock', price: 31, condition: 'Used' },
    ]);
  });

  it('reads File Exchange, whose header gives the currency', async () => {
    const { rows, profile } = await read(
      lines(
        '#INFO,Version=1.0.0,,,,,,,',
        '*Action(SiteID=Germany|Country=DE|Currency=EUR|Version=1193),ItemID,*Title,Relationship,RelationshipDetails,*StartPrice,*Quantity,PicURL,C:Marke',
        'Revise,120000000001,Kappe,,Farbe=Rot;Blau,,,https://example.com/a.jpg|https://example.com/b.jpg,Norvik',
        ',,,Variation,Farbe=Rot,9.50,1,Rot=https://example.com/rot.jpg,',
        ',,,Variation,Farbe=Blau,9.90,0,,',
        'End,120000000002,Schal,,,5.00,1,,',
      ),
    );
    expect(profile.currency).toBe('EUR');
    expect(rows).toMatchObject([
      { title: 'Kappe', brand: 'Norvik', Farbe: 'Rot', price: 9.5, image: 'https://example.com/rot.jpg' },
      { url: 'https://www.ebay.de/itm/120000000001', available: false, image: 'https://example.com/a.jpg' },
    ]);
  });

  it('keeps listings apart when a spreadsheet has rounded their numbers', async () => {
    const { column, problems } = await read(
      fixture('ebay.csv')
        .toString()
        .replace(/^11\d+/gm, '1.1E+11'),
    );
    expect(new Set(column('group')).size).toBe(2);
    expect(problems).toEqual([problem(2, 'not an item number'), problem(5, 'not an item number')]);
  });
});

describe('a BigCommerce export', () => {
  it('joins Variant and Image rows to their product', async () => {
    const shirt = { group: '11', title: 'Café Shirt', Fit: 'Slim', url: '/cafe-shirt/', parent_sku: 'SH' };
    const { rows, column } = await read(fixture('bigcommerce.csv'));
    expect(rows).toMatchObject([
      { ...shirt, Size: 'S', Color: 'Sand', price: 25, old_price: 30, image: 'https://example.com/sand.jpg' },
      { ...shirt, Size: 'M', Color: 'Ink', price: 34, image: 'https://example.com/front.jpg' },
      { title: 'Belt', price: 18, old_price: 22 },
    ]);
    expect(column('available')).toEqual([true, false, true]);
    expect(column('category')).toEqual([undefined, undefined, undefined]);
  });

  it("applies the legacy export's rules to its SKUs", async () => {
    const rug = {
      Color: 'Red',
      category: ['Home', 'Home > Rugs', 'In/Outdoor'],
      image: '/product_images/k/123/rug.jpg',
    };
    expect((await read(fixture('bigcommerce-legacy.csv'))).rows).toMatchObject([
      { ...rug, Size: 'Small', price: 89.5, available: true },
      { ...rug, Size: 'Large', price: 150, available: false },
    ]);
  });

  it('reads the legacy template that has one row for each product', async () => {
    const { rows } = await read(
      lines(
        'Product ID,Code,Name,Calculated Price,Product Visible,Product Inventoried,Stock Level,Category Details,Images',
        '5,L1,Lamp,40.00,Y,N,0,"Category Name: Desk, Category Path: Light/Desk","Product Image File: a.jpg, Product Image URL: https://example.com/a.jpg"',
      ),
    );
    expect(rows).toMatchObject([
      { price: 40, available: true, category: ['Light', 'Light > Desk'], image: 'https://example.com/a.jpg' },
    ]);
  });
});

describe('a WooCommerce export in another language', () => {
  it('joins variations, and links to the product, not to its download', async () => {
    expect((await read(fixture('woocommerce-german.csv'))).rows).toMatchObject([
      { title: 'Jacke', Größe: 'S', price: 59.9, old_price: 79.9, available: false, url: '/?p=1' },
      { title: 'Nähbuch', price: 12, category: ['Bücher'], url: '/?p=3' },
    ]);
  });

  it.each([
    'ID,Type,Nom,Publié,Tarif promo,Tarif régulier,Parent,Nom de l’attribut 1,Valeur(s) de l’attribut 1,Attribut 1 visible',
    'ID,Tipo,Nombre,Publicado,Precio rebajado,Precio normal,Superior,Nombre del atributo 1,Valor(es) del atributo 1,Atributo visible 1',
    'ID,Tipo,Nome,Pubblicato,Prezzo in offerta,Prezzo di listino,Genitore,Attributo 1 nome,Attributo 1 valuta(e),Attributo 1 visibile',
    'ID,Type,Naam,Gepubliceerd,Actieprijs,Reguliere prijs,Hoofd,Naam eigenschap 1,Waarde eigenschap 1,Zichtbare eigenschap 1',
    'ID,Tipo,Nome,Publicado,Preço promocional,Preço,Ascendente,Nome do atributo 1,Valores do atributo 1,Visibilidade do atributo 1',
    'Identyfikator,Typ,Nazwa,Opublikowano,Cena promocyjna,Cena,Element nadrzędny,Nazwa atrybutu 1,Wartości atrybutu 1,Atrybut 1 widoczny',
    'Kimlik,Tür,İsim,Yayımlanmış,İndirimli satış fiyatı,Normal fiyat,Ebeveyn,Nitelik 1 ismi,Nitelik 1 değer(ler)i,Nitelik 1 görünür',
  ])('knows some of the columns by name: %s', async (header) => {
    const { rows } = await read(
      lines(
        header,
        '1,variable,Tee,1,,,,Fit,Slim,1',
        '2,variation,Tee,1,8,10,id:1,Fit,Slim,',
        '3,simple,Cap,1,,5,,Bin,B7,0',
        '4,simple,Draft,-1,,5,,,,',
      ),
    );
    expect(rows).toEqual([
      {
        id: '2',
        group: '1',
        title: 'Tee',
        Fit: 'Slim',
        price: 8,
        old_price: 10,
        available: true,
        url: '/?p=1',
      },
      { id: '3', group: '3', title: 'Cap', price: 5, available: true, url: '/?p=3' },
    ]);
  });

  it('knows the columns of a full export by their order', async () => {
    const names = Array.from({ length: 39 }, (_, at) => `列${String.fromCharCode(0x4e00 + at)}`);
    for (const at of [18, 19, 20, 21]) names[at] += ' (cm)';
    const row = (id: number, published: number) =>
      `${id},simple,S${id},Cap,${published},0,visible,,Wool,,,taxable,,0,,,0,0,,,,,1,Secret,8,10,Hats,,,https://example.com/a.jpg,,,,,,,,,0,Fit,Slim,1,0`;
    const { rows, items } = await read(
      lines(`${names.join()},属性 1 名,属性 1 値,属性 1 表,属性 1 全`, row(1, 1), row(2, -1)),
    );
    expect(rows).toMatchObject([
      {
        id: '1',
        sku: 'S1',
        title: 'Cap',
        price: 8,
        old_price: 10,
        available: false,
        category: ['Hats'],
        Fit: 'Slim',
      },
    ]);
    expect(JSON.stringify(items)).not.toContain('Secret');
  });

  it('refuses a partial export in an unknown language, whose drafts it could not tell', async () => {
    const csv = lines('ID,種類,名前,公開,表示,価格', '1,simple,Cap,-1,visible,5');
    expect(await refusal(csv)).toContain('Export it again with all columns');
  });

  it('leaves alone a plain table that happens to say "simple"', async () => {
    const { format, rows } = await read(
      lines('id,type,title,price,color,visibility', '1,simple,Cap,5,Red,visible'),
    );
    expect([format, rows]).toMatchObject(['CSV', [{ title: 'Cap', price: 5, color: 'Red' }]]);
  });
});
