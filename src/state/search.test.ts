import { describe, expect, test } from 'vitest';
import { InvalidFormatError } from '../wire/errors.js';
import { toHit } from './hit.js';
import { profileQuery } from './profile-query.js';
import { search } from './search.js';
import { openShop } from './testing/shop.js';
import { parseSearch } from './url.js';

const { repository, profile, queries } = await openShop();

async function answer(url, requests?) {
  queries.length = 0;
  const found = await search(repository, profile, parseSearch(url, profile), requests);
  return { ...found, ids: found.items.map(({ uuid }) => uuid.id) };
}

test.each([
  ['q=ste+sp', ['spade']],
  ['q=norvik+mug', ['mug']],
  ['brand=Alder&brand=Brook&color=Red', ['pot', 'cup']],
  ['q=mug&not.brand=Alder', ['mug']],
  ['category=Garden+>+Tools', ['trowel', 'rake', 'spade']],
  ['price=8..12.5', ['cup', 'beaker', 'whisk']],
  ['price=..6&price=49..', ['mug', 'pot', 'rug', 'blanket']],
  ['price=10', ['beaker']],
  ['released=2026-03-15..2026-06-30', ['beaker', 'whisk']],
  ['available=false', ['beaker', 'trowel']],
  ['count=3&page=2', ['beaker', 'whisk', 'trowel']],
])('?%s takes one query', async (url, ids) => {
  expect((await answer(`${url}&sort=price:asc`)).ids).toEqual(ids);
  expect(queries).toHaveLength(1);
});

test('a page past the end shows the last one', async () => {
  expect(await answer('count=4&page=99&sort=price:asc')).toMatchObject({
    page: 3,
    offset: 8,
    ids: ['rug', 'blanket'],
  });
});

test('a scope holds whatever the shopper filters', async () => {
  const scope = { category: ['Garden'], price: ['..24'], color: [] };
  expect((await answer('brand=Norvik', { scope })).ids).toEqual(['rake']);
});

test('a pasted essay is cut to what a query may hold', async () => {
  expect((await answer(`q=${'wool+'.repeat(5000)}`)).total).toBe(2);
});

describe('an empty answer', () => {
  test('allows typos, and names the spelling that it found', async () => {
    expect(await answer('q=wool+blankit')).toMatchObject({ ids: ['blanket'], correctedText: 'wool blanket' });
    expect(await answer('q=spode&sort=price:asc')).toMatchObject({
      ids: ['trowel', 'spade'],
      correctedText: 'spade',
    });
  });

  test('takes no word of the catalog for a typo, even when the filters hide it', async () => {
    expect(await answer('q=rug&category=Kitchen')).toMatchObject({
      total: 0,
      correctedText: undefined,
      relaxations: [{ field: 'category', total: 1 }],
    });
  });

  test('offers the largest parts of the text that find something', async () => {
    const { alternatives } = await answer('q=steel+spade+xylophone+wool');
    expect(alternatives.map(({ text, total }) => [text, total])).toEqual([
      ['steel spade', 1],
      ['wool', 2],
    ]);
  });
});

describe('a profile query', () => {
  test('answers with ids and counts', async () => {
    const body = {
      q: 'mug',
      brand: ['Alder'],
      price: { from: '8', to: 10 },
      sort: { field: 'price', order: 'desc' },
    };
    expect(await profileQuery(repository, body)).toMatchObject({
      items: ['beaker', 'cup'],
      n: 2,
      aggregations: { brand: { Alder: 2 }, color: { Red: 1, Blue: 1 }, price: { min: 8, max: 10 } },
    });
  });

  test('strikes out dropped words, and escapes them', async () => {
    const { alternatives } = await profileQuery(repository, { q: 'rake <with> flowers' });
    expect(alternatives).toEqual({
      rake: { formatted_query: 'rake <del>&lt;with&gt; flowers</del>', items: ['rake'], n: 1 },
    });
  });

  test.each([
    [{ weight: 1 }, /"weight" is not a field/],
    [{ price: { from: 9, to: 1 } }, /"price" must be a number or a rising range/],
    [{ page: 0 }, /"page" must be a whole number/],
    [{ sort: { field: 'weight' } }, /"sort.field"/],
    [[], /"body" must be an object/],
  ])('refuses %j', async (body, message) => {
    const refusal = profileQuery(repository, body);
    await expect(refusal).rejects.toThrow(InvalidFormatError);
    await expect(refusal).rejects.toThrow(message);
  });
});

test.each([
  ['/p/1', true, true],
  ['https://shop.test/a.png', true, true],
  ['data:image/png;base64,AAAA', false, true],
  ['data:text/html,hello', false, false],
  ['java\nscript:void(0)', false, false],
  ['http://', false, false],
])('the link %j: followed %s, shown as a picture %s', (link, isUrl, isImage) => {
  const { url, image } = toHit({ uuid: { id: '1', type: 'item' }, metadata: { url: link, image: link } });
  expect([url === link, image === link]).toEqual([isUrl, isImage]);
});
