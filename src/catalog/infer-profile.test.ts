import { describe, expect, it } from 'vitest';
import { fixture, read } from './testing/read.js';

const rowsOf = (count: number, make: (at: number) => object) =>
  Array.from({ length: count }, (_, at) => make(at));
const cycle = (at: number, ...values: unknown[]) => values[at % values.length];
const profileOf = async (make: (at: number) => object) =>
  (await read(rowsOf(60, (at) => ({ title: `Thing ${at}`, ...make(at) })))).profile;

describe('the inferred profile', () => {
  it('has a kind and a label for each field, and the facets and sorts of a shop', async () => {
    const { profile } = await read(fixture('plain.csv'));
    expect(profile.fields).toMatchObject({
      price: { kind: 'range', display: 'currency' },
      category: { kind: 'tree' },
      released: { kind: 'date' },
      available: { kind: 'toggle', label: 'In stock' },
      'weight (kg)': { kind: 'range', label: 'Weight', unit: 'kg', step: 0.01 },
    });
    expect(profile.facets).toEqual(['category', 'price', 'brand', 'available', 'released', 'weight (kg)']);
    expect(profile.sorts.map(({ field, order }) => `${field}:${order}`)).toEqual([
      'price:asc',
      'price:desc',
      'released:desc',
      'weight (kg):desc',
      'title:asc',
    ]);
    expect(profile.searchable.title).toBeGreaterThan(profile.searchable.description);
  });

  it('offers no facet that is constant, unique or internal, yet keeps them as filters', async () => {
    const { facets, fields } = await profileOf((at) => ({
      shop: 'Main',
      nickname: `n${at}`,
      zip: cycle(at, '01234', '98765'),
      finish: cycle(at, 'Matt', 'Gloss'),
    }));
    expect(facets).toEqual(['finish']);
    expect(Object.keys(fields)).toEqual(['title', 'shop', 'nickname', 'zip', 'finish']);
  });

  it('offers the stock switch among many other facets, however few items are sold out', async () => {
    const names = ['category', 'brand', 'color', 'size', 'material', 'genre', 'gender', 'tags'];
    const { facets } = await profileOf((at) => ({
      ...Object.fromEntries(names.map((name) => [name, cycle(at, 'a', 'b', 'c', 'd')])),
      available: at > 0,
    }));
    expect(facets).toContain('available');
  });

  it('prefers colour families to shades', async () => {
    const { facets } = await profileOf((at) => ({
      color: cycle(at, 'Onyx', 'Ruby', 'Sky', 'Jet', 'Rust', 'Ink'),
      colorFamily: cycle(at, 'Black', 'Red', 'Blue', 'Green', 'Grey'),
    }));
    expect(facets).toEqual(['colorFamily']);
  });

  it('draws only short sizes as boxes', async () => {
    expect((await profileOf((at) => ({ size: cycle(at, 'S', 'XXL') }))).fields.size.display).toBe('size');
    expect(
      (await profileOf((at) => ({ size: cycle(at, 'S', 'Queen size') }))).fields.size.display,
    ).toBeUndefined();
  });

  it('writes years plainly under any name, and does not sort by them as by a measure', async () => {
    const { fields, sorts } = await profileOf((at) => ({ edition: cycle(at, 2021, 2024) }));
    expect([fields.edition.display, sorts]).toEqual(['plain', [{ field: 'title', order: 'asc' }]]);
  });

  it('offers an option that only some products have', async () => {
    const csv = 'Handle,Title,Option1 Name,Option1 Value\na,Cap,Fit,Wide\nb,Mug,,\n';
    expect((await read(csv)).profile.facets).toEqual(['Fit']);
  });

  it('groups variants, but not a "group" that is a label', async () => {
    const variants = await profileOf((at) => ({ group: `g${at >> 1}`, title: `Coat${at >> 1} size${at}` }));
    const labels = await profileOf((at) => ({ group: cycle(at, 'Dairy', 'Fruit'), title: `Food${at}` }));
    expect([variants.group, labels.group]).toEqual(['group', undefined]);
  });
});

describe('inferred fields', () => {
  it('join level columns into one tree', async () => {
    const { rows, profile } = await read('Name,Range,Subrange\nShip,Space,Classic\nCar,Town,NA\n');
    expect(rows.map(({ category }) => category)).toEqual([['Space', 'Space > Classic'], ['Town']]);
    expect(profile.fields.category).toEqual({ kind: 'tree', label: 'Range' });
  });

  it('split lists, but not values that hold a comma', async () => {
    const { rows } = await read('title,tags,aisle\nMix,"a, b","Nuts, Seeds"\nOats,b,Cereal\n');
    expect(rows[0]).toMatchObject({ tags: ['a', 'b'], aisle: 'Nuts, Seeds' });
  });

  it('give titles to items that have none', async () => {
    const { rows, profile } = await read(
      rowsOf(40, (at) => ({
        type: cycle(at, 'Town_House', 'Flat'),
        district: cycle(at, 'Docks', 'Hill', 'Park'),
      })),
    );
    expect(rows[0].title).toBe('Town House · Docks');
    expect([Object.keys(profile.searchable), profile.details]).toEqual([['type', 'district', 'title'], []]);
  });

  it('never take the cost for a price that is omitted or unreadable', async () => {
    const omitted = await read('title,price,cost\nSoup,9,4\n', { omit: ['price'] });
    const unreadable = await read('title,price,cost\nSoup,Ask us,4\n');
    expect([...omitted.column('price'), ...unreadable.column('price')]).toEqual([undefined, 'Ask us']);
  });

  it('warn when the only price is called a cost', async () => {
    const { rows, columns } = await read('title,cost\nSoup,4\n');
    expect([rows[0].price, columns[1].warning]).toEqual([4, 'may not be meant for the public']);
  });
});
