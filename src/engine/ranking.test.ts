import { describe, expect, test } from 'vitest';
import { ask } from './testing/expect-plain-answer.js';
import { countsOf, idsOf, openShop } from './testing/shop.js';

describe('relevance', () => {
  test('a title comes before a brand, and that before a description', async () => {
    const shop = await openShop([
      { title: 'Mat', description: 'Linen' },
      { title: 'Mug', brand: 'Linen' },
      { title: 'Large washed linen table cloth with fringes' },
    ]);
    expect(await shop.find('linen')).toEqual(['Large washed linen table cloth with fringes', 'Mug', 'Mat']);
  });

  test('a whole word anywhere comes before a prefix in a title', async () => {
    const shop = await openShop(['Pencil', { title: 'Gift set', description: 'With a pen' }]);
    expect(await shop.find('pen')).toEqual(['Gift set', 'Pencil']);
  });

  test('words side by side come before words apart', async () => {
    const shop = await openShop(['Red dry wine', 'Big wine red', 'Old dry red wine']);
    expect(await shop.find('red wine')).toEqual(['Old dry red wine', 'Big wine red', 'Red dry wine']);
  });

  test('more words matched count most, then shorter fields', async () => {
    const long = `Oak ${'plain '.repeat(18)}desk`;
    const shop = await openShop(['Oak', long, 'Oak oak oak oak', 'Small oak desk']);
    expect((await shop.find('oak desk', { query_operator: 'or' })).slice(0, 2)).toEqual([
      'Small oak desk',
      long,
    ]);
  });

  test('an exact value leads, and is never matched in part', async () => {
    const shop = await openShop(['Case for AX100', { title: 'Camera', exact: ['AX100'] }]);
    expect(await shop.find('ax100')).toEqual(['Camera', 'Case for AX100']);
    expect(await shop.find('ax10')).toEqual(['Case for AX100']);
  });

  test('one plain word scores between 0.5 and 2, and min_score cuts below it', async () => {
    const { repository } = await openShop(['Lamp', 'Lampshade', 'Rug']);
    const { items } = await ask(repository, { q: 'lamp' });
    for (const { score } of items) expect(score).toSatisfy((value) => value > 0.5 && value < 2);
    expect(idsOf(await ask(repository, { q: 'lamp', min_score: items[0].score }))).toEqual(['Lamp']);
  });
});

describe('sorts', () => {
  const byName = (order) => ({ sort: [{ field: 'name', order }] });
  const named = (names) => names.map((name) => ({ title: 'Cake', id: name ?? 'none', name }));

  test('S4: follow the alphabet, with missing values last both ways', async () => {
    const shop = await openShop(named(['Zest', undefined, 'Éclair', 'apple']));
    expect(await shop.find('cake', byName('asc'))).toEqual(['apple', 'Éclair', 'Zest', 'none']);
    expect(await shop.find('cake', byName('desc'))).toEqual(['Zest', 'Éclair', 'apple', 'none']);
  });

  test('S4: use the alphabet of the language', async () => {
    const entries = named(['Zon', 'Äpple', 'Bär']);
    expect(await (await openShop(entries, { language: 'sv' })).find('', byName('asc'))).toEqual([
      'Bär',
      'Zon',
      'Äpple',
    ]);
    expect(await (await openShop(entries, { language: 'de' })).find('', byName('asc'))).toEqual([
      'Äpple',
      'Bär',
      'Zon',
    ]);
  });

  test('S4: let relevance break ties only', async () => {
    const shop = await openShop([
      { title: 'Cakestand', name: 'b' },
      { title: 'Cake', name: 'b' },
      { title: 'Cakebox', name: 'a' },
    ]);
    expect(await shop.find('cake', byName('asc'))).toEqual(['Cakebox', 'Cake', 'Cakestand']);
  });

  test('take a script', async () => {
    const shop = await openShop([1, 2, 3].map((n) => ({ title: `n${n}`, n })));
    const sort = [
      { type: 'function', function: "Math.abs(doc['indexed_metadata.n'].value - 2.4)", order: 'asc' },
    ];
    expect(await shop.find('', { sort })).toEqual(['n2', 'n3', 'n1']);
  });
});

describe('suggestions', () => {
  const entries = [
    { title: 'a', suggest: ['Wool scarf', 'Norvik'], shop: 'north' },
    { title: 'b', suggest: ['Wool socks', 'Merino wool hat'] },
    { title: 'c', suggest: ['Wool socks', 'wool'] },
  ];
  const suggest = async (more) =>
    (await openShop(entries)).answer('Wool', { number_of_suggestions: 5, ...more });

  test('lead with those that most items carry, and leave out the text itself', async () => {
    expect(await suggest({ autocomplete_enabled: true })).toMatchObject({
      suggests: ['Wool socks', 'Wool scarf'],
      autocomplete: 'Wool socks',
    });
  });

  test('match at any word when asked to', async () => {
    expect((await suggest({ suggestion_mode: 'words' })).suggests).toEqual([
      'Wool socks',
      'Wool scarf',
      'Merino wool hat',
    ]);
  });

  test('come from the universe alone', async () => {
    const universe_filters = { shop: { field: 'shop', values: ['north'] } };
    expect((await suggest({ universe_filters })).suggests).toEqual(['Wool scarf']);
  });
});

test('F5: two nodes of one name stay apart, and an item in both counts once', async () => {
  const branch = (top) => [
    { id: top, name: top, level: 1 },
    { id: `${top} > Tools`, name: 'Tools', level: 2, parent: top },
  ];
  const shop = await openShop([
    { title: 'Spade', category: branch('Garden') },
    { title: 'Shears', category: [...branch('Garden'), ...branch('Kitchen')] },
    { title: 'Whisk', category: branch('Kitchen') },
    { title: 'Seeds', category: branch('Garden').slice(0, 1) },
  ]);
  const answer = await shop.answer('', {
    filters: { category: { field: 'category', values: ['Garden > Tools', 'Kitchen > Tools'] } },
    aggregations: { category: { field: 'category' } },
  });
  expect(idsOf(answer)).toEqual(['Spade', 'Shears', 'Whisk']);
  expect(countsOf(answer, 'category')).toEqual([
    'Garden 3',
    'Garden > Tools 2',
    'Kitchen 2',
    'Kitchen > Tools 2',
  ]);
});

test('F6: grouped variants count once, and one variant must pass every filter', async () => {
  const variant = (color, size) => ({ title: 'Coat', id: `${color}-${size}`, group: 'coat', color, size });
  const shop = await openShop([
    variant('blue', 'XS'),
    ...['S', 'M', 'L', 'XL', '2XL', '3XL'].map((size) => variant('red', size)),
  ]);
  const grouped = (filters) =>
    shop.answer('', { group_by: 'group', filters, aggregations: { color: { field: 'color' } } });
  const red = { color: { field: 'color', values: ['red'] } };
  expect(countsOf(await grouped({}), 'color')).toEqual(['blue 1', 'red 1']);
  expect(idsOf(await grouped(red))).toEqual(['red-S']);
  expect((await grouped({ ...red, size: { field: 'size', values: ['XS'] } })).total_hits).toBe(0);
});
