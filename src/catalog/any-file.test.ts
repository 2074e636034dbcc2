import { describe, expect, it } from 'vitest';
import { read, refusal } from './testing/read.js';

describe('a price list', () => {
  it.each([
    'Item,Description,Price\n101,Flour 1 kg,2.5\n102,Sugar 1 kg,3\n',
    'Código;Rubro;Descripción;Precio lista\nAB-1;Harinas;Flour 1 kg;2,5\nAB-2;Dulces;Sugar 1 kg;3\n',
    'Código;Descrição do produto;Preço de custo;Preço de venda\nA1;Flour 1 kg;1,1;2,5\nA2;Sugar 1 kg;1,2;3\n',
    'Artikelcode;Omschrijving;Inkoopprijs;Verkoopprijs\nART-001;Flour 1 kg;1,1;2,5\nART-002;Sugar 1 kg;1,2;3\n',
    'Référence;Désignation;Prix de vente HT;Prix de vente TTC\nA1;Flour 1 kg;2;2,5\nA2;Sugar 1 kg;2,4;3\n',
    'Ürün Kodu,Ürün Adı,Alış Fiyatı,Satış Fiyatı\nA1,Flour 1 kg,1,2.5\nA2,Sugar 1 kg,1,3\n',
    'Item,Description,Price\nAB-101,Flour 1 kg,2.5\nAB-102,Sugar 1 kg,3\n',
    'nome,custo,lucro,venda\nFlour 1 kg,1,1.5,2.5\nSugar 1 kg,1,2,3\n',
    'code,name,cost_price,sales_price\n16,Flour 1 kg,2.25,2.5\n18,Sugar 1 kg,2.7,3\n',
    'ID;Código;Descrição;Unidade;Preço;Situação;Cód. no fornecedor\n1;A-1;Flour 1 kg;PCT;2,5;Ativo;9\n2;A-2;Sugar 1 kg;UN;3;Ativo;8\n3;A-3;Salt;UN;1;Inativo;7\n',
    'Artikeltext1;Steuersatz;VKPreis\nFlour 1 kg;7;2,5\nSugar 1 kg;7;3\n',
  ])('gets its titles and selling prices from %j', async (source) => {
    expect((await read(source)).rows).toMatchObject([
      { title: 'Flour 1 kg', price: 2.5 },
      { title: 'Sugar 1 kg', price: 3 },
    ]);
  });

  it('keeps a description that follows a column of names', async () => {
    const { rows } = await read('Dish,Description,Price\nPaella,Rice with prawns,14\nGazpacho,Cold soup,6\n');
    expect(rows[0]).toMatchObject({ title: 'Paella', description: 'Rice with prawns' });
  });

  it('has no product for a row of dashes', async () => {
    const { column, problems } = await read('title,price\nMug,4\n-,-\n-\n-----,\nCup,5\n');
    expect([column('title'), problems]).toEqual([['Mug', 'Cup'], []]);
  });

  it('keeps its item numbers as ids when one is missing', async () => {
    const { column } = await read('Item No,title,EAN\nA1,Mug,401\n,Tall Cup,402\nA3,Jug,403\n');
    expect(column('id')).toEqual(['A1', 'item-tall-cup', 'A3']);
  });
});

it('neither filters nor searches by the details of pictures', async () => {
  const { profile, rows } = await read(
    ['Mug', 'Cup', 'Jug'].map((title, at) => ({
      title,
      'Image width': 100 * at,
      'Image sensor': at ? 'CMOS' : 'CCD',
      photos: [{ src: `https://cdn.example/${at}.jpg`, height: 90 * at, alt: 'Seen from above' }],
    })),
  );
  expect(Object.keys(profile.fields)).toEqual(['title', 'Image sensor']);
  expect(Object.keys(profile.searchable)).toEqual(['title', 'Image sensor']);
  expect(rows[0].image).toBe('https://cdn.example/0.jpg');
});

it('makes links absolute and sets the currency when the options give them', async () => {
  const source =
    'title,price,url,image\nMug,$4,/p/mug,img/mug.jpg\nCup,$5,https://other.example/cup,//cdn.example/cup.jpg\n';
  const { rows, profile } = await read(source, { baseUrl: 'https://shop.example/en', currency: 'cad' });
  expect(rows).toMatchObject([
    { url: 'https://shop.example/p/mug', image: 'https://shop.example/en/img/mug.jpg' },
    { url: 'https://other.example/cup', image: '//cdn.example/cup.jpg' },
  ]);
  expect(profile.currency).toBe('CAD');
  expect(await refusal(source, { baseUrl: 'shop.example' })).toContain('"baseUrl" option must be an address');
});

describe('prose', () => {
  it.each([
    [
      'a letter',
      'Dear Ann,\n\nThank you for the order, which left today.\nIf it is late, write to us.\n\nYours,\nBo\n',
    ],
    ['a note', 'Hello Ann, good morning\nThe mugs came, the cups did not.\nPlease call, or write.\n'],
    [
      'a README',
      '# Mugs\n\nA shop, in short.\n\n## Flags\n\nName | Description\n--- | ---\n-v | Talks\n\nRun it, then wait.\nThat is all.\n',
    ],
    [
      'a README with a badge',
      '[![Build](https://ci.example/b.svg)](https://ci.example)\n\n# Mugs\n\nA shop, in short.\n',
    ],
    [
      'a licence',
      'Copyright (c) 2026 Ann, Bo\n\nYou may use, copy, and change this work,\nprovided that this notice, in full, stays.\n',
    ],
    ['a README with a logo', '<div align="center"><img src="logo.png"></div>\n\nA shop, in short.\n'],
  ])('is refused when it is %s', async (_, source) => {
    expect(await refusal(source)).toContain('not a catalog');
  });

  it.each([
    ['one column', 'title\nTall red mug\nBlue cup\n'],
    ['spaces after its commas', 'Fruit, Origin\nApple, Kent\nPear, Anjou\n'],
    [
      'long quoted texts',
      'Poem,Text\nRain,"It falls,\nand falls,\nand falls,\nall day."\nSun,"It shines,\nat last."\n',
    ],
    ['only numbers after its names', 'Thing,Amount\nA 1,4\nB 2,5\n'],
  ])('is not seen in a table with %s', async (_, source) => {
    expect((await read(source)).items).toHaveLength(2);
  });
});
