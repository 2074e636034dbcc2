import { describe, expect, test } from 'vitest';
import { countsOf, idsOf, openShop } from './testing/shop.js';

const TYPOS = { fuzziness: 'AUTO' };

test.each(['constructor', '__proto__', 'toString'])('T1: %s is ordinary text', async (word) => {
  const shop = await openShop([{ title: `The ${word} kit`, id: word, tag: word, [word]: 'yes' }, 'Other']);
  expect(await shop.find(word)).toEqual([word]);
  const answer = await shop.answer('', {
    filters: { [word]: { field: word, values: ['yes'] } },
    aggregations: { [word]: { field: 'tag' } },
  });
  expect(idsOf(answer)).toEqual([word]);
  expect(countsOf(answer, word)).toEqual([`${word} 1`]);
});

describe('T2: codes and hyphens', () => {
  test.each(['RB-7', 'rb7', 'rb 7', 'RB7'])('%s puts RB-7 ahead of RB-70', async (text) => {
    const shop = await openShop(['Router RB-70', 'Router RB-7', 'Router XB-7']);
    expect(await shop.find(text)).toEqual(['Router RB-7', 'Router RB-70']);
  });

  test.each([
    ['T-Shirt', ['tshirt', 'shirt', 't-shirt', 't shirt']],
    ['Sony WH-1000XM5', ['wh1000xm5', 'wh 1000xm5', '1000xm5', 'xm5', 'wh-1000']],
    ['iPhone 13', ['iphone13', 'iphone-13']],
    ['Cable USB3', ['usb 3', 'usb-3']],
    ['H&M coat', ['h&m', 'hm', 'h m']],
  ])('%s is found however it is typed', async (title, texts) => {
    const shop = await openShop([title, 'Lamp']);
    for (const text of texts) expect(await shop.find(text), text).toEqual([title]);
  });
});

test('T3: a unit joins its number, and a decimal is one number', async () => {
  const shop = await openShop(['Flask 500 ml', 'Jar 500ml', 'Mlada 500', 'Jug 0.5 l', 'Can 5 l', 'Pot 0,5l']);
  expect((await shop.find('500ml')).sort()).toEqual(['Flask 500 ml', 'Jar 500ml']);
  expect(await shop.find('500 ml')).toEqual(await shop.find('500ml'));
  expect((await shop.find('0.5 l')).sort()).toEqual(['Jug 0.5 l', 'Pot 0,5l']);
  expect(await shop.find('5 l')).toEqual(['Can 5 l']);
});

test('T4: digits are never corrected', async () => {
  const shop = await openShop(['Diary 2031', 'Diary 2032', 'Filter AB1234']);
  expect(await shop.find('dairy 2031', TYPOS)).toEqual(['Diary 2031']);
  expect(await shop.find('ab1235', TYPOS)).toEqual([]);
});

test('T5: whole word, then prefix, then typo, however rare each is', async () => {
  const common = Array.from({ length: 50 }, (_, n) => `Large scented Candle in a glass no ${n}`);
  const shop = await openShop(['Handle', 'Candlestick', ...common]);
  expect((await shop.find('candle', TYPOS)).slice(49)).toEqual([common[49], 'Candlestick', 'Handle']);
  const strict = await shop.find('cand');
  expect((await shop.find('cand', TYPOS)).slice(0, strict.length)).toEqual(strict);
});

test('T6: required words may lie in different fields', async () => {
  const shop = await openShop([
    { title: 'Steel Kettle', brand: 'Norvik' },
    { title: 'Glass Kettle', brand: 'Alba' },
  ]);
  expect(await shop.find('norvik kettle')).toEqual(['Steel Kettle']);
});

test.each([
  ['T7', 'de', 'Mütze', ['mütze', 'muetze', 'mutze', 'mu\u0308tze']],
  ['T7', 'de', 'Fußball', ['fussball', 'FUSSBALL', 'fußb']],
  ['T7', 'fr', 'Œuf ﬁn', ['oeuf', 'fin']],
  ['T7', null, 'Łódź Ångström', ['lodz', 'angstrom']],
  ['T8', 'tr', 'İpek', ['ipek', 'İPEK', 'IPEK']],
  ['T8', null, 'Kırmızı', ['kirmizi', 'KIRMIZI', 'kırmızı']],
  ['T9', 'en', 'Chef’s Knife', ["chef's", 'chef’s', 'chefs', 'chef knife']],
  ['T9', 'en', 'Chefs Apron', ["chef's"]],
  ['T9', 'fr', 'Jus d’orange', ['orange', "d'orange", "jus d'or"]],
  ['T10', 'ja', '赤いトートバッグ', ['バッグ', 'ばっぐ', 'トート', '赤']],
  ['T10', 'th', 'กระเป๋าหนังสีดำ', ['หนัง', 'สีดำ']],
])('%s (%s): %s is found', async (_row, language, title, texts) => {
  const shop = await openShop([title, 'Size M.', '青い靴', 'รองเท้า'], { language });
  for (const text of texts) expect(await shop.find(text), text).toEqual([title]);
});

test('T10: a run of characters outranks the same characters scattered', async () => {
  const shop = await openShop(['保 温 杯', '温度计保护杯', '不锈钢保温杯套装', '茶杯']);
  const found = await shop.find('保温杯');
  expect(found[0]).toBe('不锈钢保温杯套装');
  expect(found).not.toContain('茶杯');
});

describe('languages', () => {
  test.each([
    ['en', 'Leather Boot', 'the boots'],
    ['en', 'Kitchen Knife', 'knives'],
    ['en', 'Batteries', 'battery'],
    ['es', 'Luz de mesa', 'luces para mesas'],
    ['ca', 'Taula blanca', 'les taules blanques'],
    ['fr', 'Cheval noir', 'des chevaux noirs'],
    ['de', 'Rote Jacke', 'die roten jacken'],
    ['it', 'Giacca bianca', 'le giacche bianche'],
    ['pt', 'Botão azul', 'os botões azuis'],
    ['nl', 'Rode tas', 'de tassen'],
  ])('%s: %s is found by "%s"', async (language, title, text) => {
    expect(await (await openShop([title, 'Zzz'], { language })).find(text)).toEqual([title]);
    expect(await (await openShop([title, 'Zzz'])).find(text)).toEqual([]);
  });

  test('a stop word is not indexed, but still works as a prefix', async () => {
    const shop = await openShop(['Algas', 'Código de Hernando'], { language: 'es' });
    expect(await shop.find('a')).toEqual(['Algas']);
    expect(await shop.find('de')).toEqual([]);
  });
});

describe('synonyms', () => {
  const config = { synonyms: [{ words: ['sofa', 'couch'] }, { words: ['tee', 'short sleeve top'] }] };

  test('find each other, the word as written first', async () => {
    const shop = await openShop(['Couch', 'Sofa', 'Blue short sleeve top'], config);
    expect(await shop.find('sofa')).toEqual(['Sofa', 'Couch']);
    expect(await shop.find('blue tee')).toEqual(['Blue short sleeve top']);
  });

  test('of exact values match when their groups share a member, and no further', async () => {
    const groups = [
      ['a1', 'b1'],
      ['b1', 'c1'],
      ['c1', 'd1'],
    ].map((words) => ({ words }));
    const entries = ['d1', 'c1', 'a1'].map((code) => ({ title: 'Part', id: code, exact: [code] }));
    expect(await (await openShop(entries, { synonyms: groups })).find('a1')).toEqual(['a1', 'c1']);
  });
});

describe('highlights', () => {
  const highlightsOf = async (title, text, more = {}) =>
    (await (await openShop([title])).answer(text, { highlight_enabled: true, ...more })).items?.[0]
      .highlights;

  test.each(['NFC', 'NFD'])('H1: mark the word as it is written (%s)', async (form) => {
    expect(await highlightsOf('🍮 Crème brûlée'.normalize(form), 'creme')).toEqual({
      title: '🍮 <em>Crème</em> brûlée'.normalize(form),
    });
  });

  test('H2: escape the text once', async () => {
    expect(await highlightsOf('Salt & Pepper <XL>', 'salt')).toEqual({
      title: '<em>Salt</em> &amp; Pepper &lt;XL&gt;',
    });
    expect(await highlightsOf('Salt & Pepper <XL>', 'amp')).toBeUndefined();
  });

  test('mark a word found with a typo, and give its spelling', async () => {
    expect(await highlightsOf('Wool Blanket', 'blnaket', TYPOS)).toEqual({ title: 'Wool <em>Blanket</em>' });
    const { metadata } = await (await openShop(['Wool Blanket'])).answer('wool blnaket', TYPOS);
    expect(metadata).toEqual({ corrected_text: 'wool blanket' });
  });
});

test('an answer does not depend on the queries before it', async () => {
  const shop = await openShop([{ title: 'Lamp' }, { title: '-', id: 'coded', exact: ['zorvik'] }]);
  const unboosted = { searchable_fields: undefined };
  expect(await shop.find('zorvik zorvik', unboosted)).toEqual(['coded']);
  expect(await shop.find('lamp', unboosted)).toEqual(['Lamp']);
});
