// What a shopper should find, on the project's own catalogs. The expectations are model-labelled.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Query } from '../apisearch/query.js';
import { ItemUUID } from '../apisearch/uuid.js';
import { openStore, STORE, titled } from './testing/shops.js';

const { find, repository } = await openStore();

describe('words', () => {
  test.each([
    ['jackets', [2, 3]],
    ['mens coats', [1, 2]],
    ['couch', [9]],
    ['couc', [9]],
    ['pants', [13]],
    ['grey coat', [1]],
    ['sun glasses', [14]],
    ['glasses', [14]],
    ['tshirts', [23]],
    ['tee', [23]],
    ['waterbottle', [20, 21]],
    ['shorts', [22]],
    ['55 inch tv', [18]],
    ['65" tv', [19]],
    ['bottle 0.5l', [20]],
    ['bottle 1000 ml', [21]],
    ['best cheap sofa', [9]],
    ['something for the kitchen', [10, 11, 12, 29]],
    ['vel sof', [9]],
  ])('"%s" finds %j as typed', async (text, ids) => {
    const { set, correctedText, droppedWords } = await find(text);
    expect({ set, correctedText, droppedWords }).toEqual({ set: ids });
  });

  test('a colour in a description does not make an item that colour', async () => {
    expect((await find('red')).set).toEqual([2, 5]);
  });

  test('a category of two kinds does not make one kind the other', async () => {
    const shop = await openStore(
      'id,title,category\n1,Sports Bra,Bras & Tanks\n2,Zoe Tank,Bras & Tanks\n3,Yoga Top,Bras & Tanks',
    );
    expect((await shop.find('tank')).ids).toEqual([2, 3]);
    expect((await shop.find('bras & tanks')).set).toEqual([1, 2, 3]);
  });

  test('the thing itself comes before what only mentions it', async () => {
    expect((await find('phone')).ids).toEqual([15, 16, 17]);
    expect((await find('phone case')).ids).toEqual([16]);
  });

  test('a first letter leads to things that start with it, and not to a possessive', async () => {
    const shop = await openStore(titled('Chef’s Knife', 'Trail Shoes'));
    expect((await shop.find('s')).ids).toEqual([2, 1]);
  });

  test('a word as typed comes before its synonym', async () => {
    expect((await find('trainers')).ids[0]).toBe(26);
    expect((await find('sneakers')).ids.at(-1)).toBe(26);
  });

  test.each([
    ['de', ['Winterjacke Herren', 'Jacke Basic', 'Wollhose'], 'jacken', [2, 1]],
    ['de', ['Esstisch Eiche', 'Gürtel elastisch', 'Tisch rund'], 'tisch', [3, 1]],
    ['fr', ['Coque téléphone', 'Téléphone Nova'], 'telephones', [2, 1]],
    ['es', ['Camisa azul', 'Pantalón azul'], 'camisas azules', [1]],
    ['none', ['الحذاء الأسود', 'حذاء رياضي', 'قبعة'], 'حذاء', [2, 1]],
    ['none', ['کفش مدل ۴۲', 'کفش مدل ۴۳'], 'كفش 42', [1]],
    ['none', ['무선마우스', '유선 마우스', '키보드'], '마우스', [2, 1]],
    ['en', ['Rug 160 x 230 cm', 'Rug 160×230', 'Rug 120 x 230 cm'], 'rug 160x230', [1, 2]],
    ['en', ['Bolt 3/4"', 'Bolt ¾ in', 'Bolt 34 mm', 'Bolt 1-3/4"'], '3/4 bolt', [2, 1]],
    ['en', ['Tab S9', 'Tab S9+'], 'tab s9+', [2]],
    ['en', ['Vitamin C', 'Vitamin A'], 'vitamin a', [2, 1]],
  ])('in %s, among %j, "%s" gives %j', async (language, titles, text, ids) => {
    const shop = await openStore(titled(...titles), { config: { language } });
    expect((await shop.find(text)).ids).toEqual(ids);
  });
});

describe('typos', () => {
  test.each([
    ['red sneekers', 'red sneakers'],
    ['sandles', 'sandals'],
    ['jakets', 'jackets'],
    ['trowsers', 'trousers'],
    ['rain jaket under 100', 'rain jacket under 100'],
    ['brulle', 'brûlée'],
  ])('"%s" gives exactly the results of "%s"', async (typed, meant) => {
    const [found, wanted] = [await find(typed), await find(meant)];
    expect(found.correctedText).toBe(meant);
    expect(found.ids).toEqual(wanted.ids);
    expect(found.ids).not.toEqual([]);
  });

  test.each(['dress', 'red dress', 'basket', 'yoga mat'])(
    '"%s" is a real thing that the shop lacks',
    async (text) => {
      expect(await find(text)).toMatchObject({ total: 0, correctedText: undefined });
    },
  );

  test('a short unknown word among others is dropped, and not turned into another', async () => {
    expect(await find('nike sandals')).toMatchObject({
      ids: [7],
      droppedWords: ['nike'],
      correctedText: undefined,
    });
  });

  test('a deleted item’s word is no spelling', async () => {
    const shop = await openStore();
    shop.repository.deleteItem(new ItemUUID('7', 'product'));
    await shop.repository.flush();
    expect((await shop.find('sandalz')).correctedText).not.toBe('sandals');
  });
});

describe('phrases', () => {
  test.each([
    ['jacket under 100', 'price', [2]],
    ['sneakers over $50', 'price', [6, 26]],
    ['shoes between 40 and 90', 'price', [5, 6]],
    ['$10-$14', 'price', [8, 20]],
    ['something under 10', 'price', [12, 30]],
    ['jacket in stock', 'stock', [2]],
    ['sneakers on sale', 'sale', [6]],
    ['sneakers size 42', 'size', [5]],
    ['jacket large', 'size', [3]],
    ['jacket m', 'size', [2]],
  ])('"%s" filters by %s', async (text, kind, ids) => {
    const { set, phrases } = await find(text);
    expect([set, phrases?.map((phrase) => phrase.kind)]).toEqual([ids, [kind]]);
  });

  test.each(['large pan', 'large pot', 'air max 90', 'bottle under 600 ml', 'blue s'])(
    '"%s" is only words',
    async (text) => {
      expect((await find(text)).phrases).toBeUndefined();
    },
  );

  test.each([
    ['es', 'camisa menos de 15 €'],
    ['fr', 'camisa moins de 15,50 euros'],
    ['de', 'camisa unter 15€'],
  ])('in %s, "%s" is a price', async (language, text) => {
    const shop = await openStore(titled('Camisa A', 'Camisa B'), { config: { language } });
    expect((await shop.find(text)).ids).toEqual([1]);
  });
});

describe('when no item has every word', () => {
  test('the fewest words that describe are dropped', async () => {
    expect(await find('purple leather sneakers')).toMatchObject({ ids: [6], droppedWords: ['purple'] });
  });

  test('filters do not change which words count', async () => {
    const { total, droppedWords, relaxations } = await find('leather sneakers', 'color=Red');
    expect([total, droppedWords, relaxations.length]).toEqual([0, undefined, 1]);
  });

  test('another thing with the same last word is no result, but the nearer items are close matches', async () => {
    const { total, close } = await find('garden hose reel');
    expect([total, close[0]]).toEqual([0, 27]);
  });

  test('close matches obey the filters, and repeat no result', async () => {
    const { ids, close, total } = await find('leather sneakers', 'price=..50');
    expect([total, ids, close.toSorted()]).toEqual([0, [], [5, 7]]);
    expect((await find('leather sneakers')).close).not.toContain(6);
  });
});

describe('suggestions', () => {
  test('the thing comes before a brand or a whole title', async () => {
    expect((await find('coa', '', { suggestions: 5 })).suggestions[0]).toBe('coat');
  });

  test.each(['s', 'ra', 'leather s', 'wat', 'c'])(
    'each one for "%s" has results under the filters',
    async (text) => {
      const { suggestions } = await find(text, 'price=..100', { suggestions: 8 });
      expect(suggestions).not.toEqual([]);
      for (const suggestion of suggestions)
        expect((await find(suggestion, 'price=..100')).total).toBeGreaterThan(0);
    },
  );

  test('many items with one title do not crowd out other things', async () => {
    const shop = await openStore(titled(...Array(30).fill('Bowl'), 'Hiking Boot'));
    expect((await shop.find('bo', '', { suggestions: 5 })).suggestions).toEqual([
      'boot',
      'bowl',
      'hiking boot',
    ]);
  });

  test('the top hits are the best on any page and under any sort', async () => {
    const { topItems } = await find('phone', 'sort=price:asc&count=1&page=2', { topHits: 2 });
    expect(topItems?.map(({ uuid }) => uuid.id)).toEqual(['15', '16']);
  });
});

describe('campaigns', () => {
  async function applies(type, wanted, typed) {
    const shop = await openStore();
    await shop.repository.putCampaign({
      uid: 'c',
      match_criteria: [{ type, text: wanted }],
      banner: { title: 'Hi' },
    });
    return (await shop.find(typed)).banners !== undefined;
  }

  test.each([
    ['similar', 'jacket', 'jackets', true],
    ['similar', 'jacket', 'jakkets', true],
    ['similar', 'sofa', 'cheap couches', true],
    ['similar', 'sofa', 'green sofa', false],
    ['includes_similar', 'sofa', 'green couch', true],
    ['includes_similar', 'rain jacket', 'red rain jackets', true],
    ['includes_similar', 'rain jacket', 'red jackets', false],
    ['exact', 'jacket', 'jackets', false],
  ])('%s "%s" on "%s": %s', async (type, wanted, typed, expected) => {
    expect(await applies(type, wanted, typed)).toBe(expected);
  });

  test('one that brings items into every search does not stop a correction', async () => {
    const shop = await openStore();
    const boost = { filter: { field: 'brand', values: ['Stride'] }, factor: 1, matching_main_query: false };
    await shop.repository.putCampaign({ uid: 'all', boosting_filters: [boost] });
    expect(await shop.find('sandles')).toMatchObject({ correctedText: 'sandals', set: [7, 26] });
  });
});

test('a hand-built query is not understood', async () => {
  expect((await repository.query(Query.create('couch'))).getTotalHits()).toBe(0);
});

test('the profile can turn off the synonyms, and the config the language', async () => {
  const plain = await openStore(STORE, { profile: { builtInSynonyms: false } });
  const none = await openStore(STORE, { config: { language: 'none' } });
  expect([(await plain.find('couch')).total, (await none.find('sofa under 1000')).phrases]).toEqual([
    0,
    undefined,
  ]);
});

test('any text gets an answer', async () => {
  const words = fc.constantFrom(
    ...'under $ 5 1/2 size m x in " + - on sale coat für 😀 ß İ ½ 箸 é\u0301 ( \\ 9e99'.split(' '),
  );
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.tuple(words, fc.constantFrom('', ' '))).map((parts) => parts.flat().join('')),
  );
  const answers = async (q) =>
    expect((await find(q, '', { suggestions: 3, explain: true })).total).toBeGreaterThanOrEqual(0);
  await fc.assert(
    fc.asyncProperty(text, async (q) => void (await answers(q))),
    { seed: 1, numRuns: 400 },
  );
});
