import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { profileQuery } from '../state/profile-query.js';
import { fixture, problem, read, refusal } from './testing/read.js';

describe('any table or list', () => {
  it('reads a CSV file', async () => {
    const { format, rows, problems } = await read(fixture('plain.csv'));
    expect([format, rows.length, problems]).toEqual(['CSV', 4, []]);
    expect(rows[1]).toEqual({
      id: '00418',
      title: 'Steel Kettle',
      brand: 'Norvik',
      price: 1299.95,
      category: ['Kitchen', 'Kitchen > Kettles'],
      released: '2025-11-23',
      available: false,
      'weight (kg)': 1.2,
      description: 'Holds 1.7 l\nand whistles',
    });
  });

  it("reads the same from a workbook's largest sheet, with dates and padded ids", async () => {
    const { format, rows } = await read(fixture('plain.xlsx'));
    expect([format, rows]).toEqual(['Excel', (await read(fixture('plain.csv'))).rows]);
  });

  it('reads nested fields from a list wrapped in an object', async () => {
    const { rows, profile, privateData } = await read(fixture('nested.json'));
    expect(rows[0]).toEqual({
      id: '1',
      title: 'Café Table',
      brand: 'Norvik',
      price: 1249.9,
      currency: 'EUR',
      'dimensions.width_cm': 80.5,
      released: '2026-03-24',
      colors: ['Oak', 'Black'],
      zip: '01234',
    });
    expect(rows[1]).not.toHaveProperty(['dimensions.width_cm']);
    expect([profile.currency, privateData]).toEqual(['EUR', ['the column "priceInfo.cost"']]);
  });

  it('reads the same from JSON, JSON Lines and objects', async () => {
    const { products } = JSON.parse(fixture('nested.json').toString());
    const { rows } = await read(fixture('nested.json'));
    for (const source of [
      products,
      JSON.stringify(products),
      products.map((row) => JSON.stringify(row)).join('\n'),
    ])
      expect((await read(source)).rows).toEqual(rows);
  });

  it('keeps every digit of a long id in JSON', async () => {
    expect((await read('[{"id": 12345678901234567891, "title": "Mug"}]')).column('id')).toEqual([
      '12345678901234567891',
    ]);
  });

  it('places GeoJSON points and areas, also across 180°', async () => {
    expect((await read(fixture('shops.geojson'))).rows).toEqual([
      { id: 'zrh', title: 'Zürich Store', floors: 2, coordinate: { lat: 47.37, lon: 8.54 } },
      { id: 'fji', title: 'Fiji Depot', floors: 1, coordinate: { lat: -17, lon: 179.5 } },
    ]);
  });

  it('takes bytes, a Blob, gzip or a stream cut anywhere, and reports progress', async () => {
    const bytes = fixture('plain.csv');
    const { rows } = await read(bytes.toString());
    const byteByByte = ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte)));
    for (const source of [new Uint8Array(bytes).buffer, new Blob([bytes]), gzipSync(bytes), byteByByte])
      expect((await read(source)).rows).toEqual(rows);
    const progress = [];
    await read(bytes, { onProgress: (bytesRead) => progress.push(bytesRead) });
    expect(progress).toEqual([bytes.length]);
  });

  it.each([
    [
      'CSV',
      (rows) =>
        `id,title\r\n${rows.map(({ id, title }) => `${id},"${title.replaceAll('"', '""')}"`).join('\r\n')}`,
    ],
    ['JSON', (rows) => JSON.stringify({ items: rows }, null, 1)],
    ['JSON Lines', (rows) => rows.map((row) => JSON.stringify(row)).join('\r\n')],
    [
      'XML',
      (rows) =>
        `<all>${rows.map(({ id, title }) => `<item id="${id}"><title>${title}</title></item>`).join('')}</all>`,
    ],
  ])('loses nothing between the chunks of a long %s file', async (_, write) => {
    const rows = Array.from({ length: 9000 }, (_, at) => ({ id: `p${at}`, title: `🍮 "${at}",\n\\杯 [é]` }));
    expect(await read(write(rows))).toMatchObject({ rows, problems: [] });
  });
});

describe('pitfalls', () => {
  it('D3: a BOM, semicolons, a quoted line break, leading zeros and a decimal comma', async () => {
    const { rows, problems } = await read(Buffer.from('\ufeffid;title;price\n00417;"Tea\ntowel";12,50\n'));
    expect([rows, problems]).toEqual([[{ id: '00417', title: 'Tea\ntowel', price: 12.5 }], []]);
  });

  it('D4: a row with no id is reported, and odd ids and coordinates as text load', async () => {
    const repository = await InMemoryRepository.fromCatalog([
      { title: 'No id', lat: 1, lon: 1 },
      { id: 'A.1/b', title: 'Odd id', lat: 10, lon: 10 },
      { id: 'c', title: 'Text coordinates', lat: '48.85', lon: '2.35' },
    ]);
    expect(repository.getStatus().problems).toEqual([problem(1, 'no id')]);
    expect((await profileQuery(repository, {})).items).toEqual(['A.1/b', 'c']);
    expect((await profileQuery(repository, { area: 'box:48,2,49,3' })).items).toEqual(['c']);
  });

  it.each(['constructor', '__proto__', 'toString'])(
    'T1: %s is an ordinary column, id and value',
    async (name) => {
      const sources = [
        `id,title,${name}\n${name},Mug,${name}\nb,Cup,other\n`,
        `[{"id":"${name}","title":"Mug","${name}":"${name}"},{"id":"b","title":"Cup","${name}":"other"}]`,
        `<all><item id="${name}" title="Mug"><${name}>${name}</${name}></item><item id="b" title="Cup"><${name}>other</${name}></item></all>`,
      ];
      for (const source of sources) {
        const repository = await InMemoryRepository.fromCatalog(source);
        expect(Object.keys((await repository.getProfile()).fields)).toContain(name);
        expect((await profileQuery(repository, { [name]: name })).items).toEqual([name]);
        expect((await profileQuery(repository, { q: 'other' })).items).toEqual(['b']);
      }
    },
  );
});

describe('ids and bad rows', () => {
  it('reports a repeated id, whose last row wins', async () => {
    const { rows, problems } = await read('id,title\n1,Old\n2,Cup\n1,New\n');
    expect(rows.map(({ title }) => title)).toEqual(['New', 'Cup']);
    expect(problems).toEqual([problem(4, 'replaces the one on line 2')]);
  });

  it('takes a likely column as the id only when it is unique', async () => {
    expect((await read('Item_Number,Name\n70,Ship\n71,Car\n')).column('id')).toEqual(['70', '71']);
    expect((await read('Item_Number,Name\n70,Ship\n70,Car\n')).column('id')).toEqual(['1', '2']);
  });

  it('reports bad rows and cells by their line, and keeps the rest', async () => {
    const csv = 'id,title,price\n1,"Two\nlines",5\n2,Too,many,cells\n3,"Open,6\n4,Jug,about 7\n5,Pot,8\n6,Cu';
    const { column, problems } = await read(csv);
    expect(column('id')).toEqual(['1', '4', '5']);
    expect(problems).toEqual([
      problem(4, '4 cells where the header has 3'),
      problem(5, 'never closed'),
      problem(6, '"about 7" in "price" is not a number'),
      problem(8, 'cut off'),
    ]);
  });

  it('keeps text as text, and only safe links', async () => {
    const { rows, problems } = await read([
      {
        title: 'Salt & Pepper <XL>',
        description: '<script>go()</script><p>Fine</p>',
        url: 'javascript:go()',
      },
    ]);
    expect(rows).toEqual([{ id: '1', title: 'Salt & Pepper <XL>', description: 'Fine' }]);
    expect(problems).toEqual([problem(1, 'not an http(s) or relative address')]);
  });
});

describe('options', () => {
  const csv = 'ref,name,caption,amount,type,shelf\nb,x1,Blue Mug,4,mug,12\na,x2,Red Cup,6,cup,14\n';

  it('map, rename and omit columns', async () => {
    const mapping = { id: 'REF', title: 'Caption', price: 'amount', kind: 'type' };
    const { rows } = await read(csv, { mapping, omit: ['name', 'shelf'] });
    expect(rows[0]).toEqual({ id: 'b', title: 'Blue Mug', price: 4, kind: 'mug' });
    expect((await read(csv, { mapping: { id: null } })).column('id')).toEqual(['1', '2']);
  });

  it('keep the meaning of a column that is mapped as the id', async () => {
    const { rows } = await read('SKU,Name\nA,Mug\n', { mapping: { id: 'SKU' } });
    expect(rows).toEqual([{ id: 'A', sku: 'A', title: 'Mug' }]);
  });

  it('read a column as the kind that the profile gives it', async () => {
    const { rows } = await read(csv, {
      profile: { fields: { shelf: { kind: 'list' }, type: { kind: 'tree' } } },
    });
    expect(rows[0]).toMatchObject({ shelf: '12', type: ['mug'], amount: 4 });
  });

  it.each([
    [{ mapping: { title: 'nope' } }, 'The columns are: ref, name'],
    [{ decimal: ';' }, 'The "decimal" option must be'],
    [{ profile: { facets: 'brand' } }, 'profile.facets'],
    [{ encoding: 'klingon' }, 'The encoding "klingon" is unknown'],
  ])('%j is refused by name', async (options, words) => {
    expect(await refusal(Buffer.from(csv), options)).toContain(words);
  });
});
