import { describe, expect, it } from 'vitest';
import { fixture, problem, read, refusal } from '../testing/read.js';

const feed = fixture('feed.jsonl');
const lines = (...objects: object[]) => objects.map((object) => JSON.stringify(object)).join('\n');
const deletedIds = ({ deletions }) => deletions.map((uuid) => uuid.getId());

describe('an Apisearch feed', () => {
  it('reads short keys, with one value or many, and numbers as text', async () => {
    const { format, rows, items, profile, problems } = await read(feed);
    expect([format, problems]).toEqual(['Apisearch feed', []]);
    expect(rows).toMatchObject([
      { id: 'A1', title: 'Wool Coat', price: 120.5, old_price: 150, image: '/coat.jpg', tags: ['warm, dry'] },
      { id: '2', title: 'Café Mug', brand: 'Müller', available: false, tags: ['gift', 'stoneware'] },
      { id: 'A3', available: true },
    ]);
    expect(items[0].getExactMatchingMetadata()).toContain('0012345678905');
    expect(profile.ranking).toEqual([{ field: 'priority', order: 'desc' }]);
  });

  it('gives c1 to c5 as filters and as one tree', async () => {
    const { rows, profile } = await read(feed);
    expect(rows[0]).toMatchObject({
      c1: 'Women',
      c2: ['Coats', 'Sale'],
      category: ['Women', 'Women > Coats', 'Women > Sale'],
    });
    expect(profile.fields).toMatchObject({ c3: { kind: 'list' }, category: { kind: 'tree' } });
    expect(profile.facets).not.toContain('c1');
  });

  it('lets the last line about an id win', async () => {
    const [a, b] = ['a', 'b'].map((id) => ({ add: { id, ti: id }, remove: { id, delete: true } }));
    const catalog = await read(lines(a.add, a.remove, b.remove, b.add));
    expect([catalog.column('id'), deletedIds(catalog)]).toEqual([['b'], ['a']]);
    expect(deletedIds(await read(lines(a.remove)))).toEqual(['a']);
  });

  it('overlays the root with the language, then the site', async () => {
    const [spain] = (await read(feed, { site: 'spain' })).rows;
    expect(spain).toMatchObject({ title: 'Abrigo de lana', price: 110, url: '/coat' });
    expect(spain).not.toHaveProperty('formatted_price');
    expect((await read(feed, { site: 'uk' })).rows[0]).toMatchObject({ title: 'Wool Coat', url: '/uk/coat' });
    expect(await refusal(feed, { site: 'mars' })).toContain('one of: spain, uk');
  });

  it("gives a group its own prices and products, and nobody else's", async () => {
    expect((await read(feed, { group: 'trade' })).column('price')).toEqual([77.77, 9.5, 45]);
    expect(deletedIds(await read(feed, { group: 'staff' }))).toEqual(['A1', 'GONE']);
    const { items, column, privateData } = await read(feed, { group: 'unlisted' });
    expect(column('price')).toEqual([120.5, 9.5, 45]);
    expect(JSON.stringify(items)).not.toContain('77.77');
    expect(privateData).toEqual(["other user groups' prices"]);
  });

  it('reports each bad line', async () => {
    const { problems } = await read(
      `${lines({ id: 1, ti: 'Mug' }, { ti: 'Cup' }, { id: 3 })}\n{oops}\n{"id":`,
    );
    expect(problems).toEqual([
      problem(2, 'no id'),
      problem(3, 'no title'),
      problem(4, 'not valid JSON'),
      problem(5, 'cut off'),
    ]);
  });
});

describe('Apisearch wire items', () => {
  it('are taken as they are', async () => {
    const file = fixture('wire-items.json');
    const { format, items, profile } = await read(file);
    expect(format).toBe('Apisearch items');
    expect(items.map((item) => item.toArray())).toEqual(JSON.parse(file.toString()));
    expect(profile).toMatchObject({ located: true, fields: { price: { kind: 'range' } } });
    expect((await read(items)).items.map((item) => item.toArray())).toEqual(JSON.parse(file.toString()));
  });
});
