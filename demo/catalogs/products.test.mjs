import { describe, expect, it } from 'vitest';
import { readCatalog } from '../../src/catalog/read-catalog.js';
import { drawPicture } from './artwork.mjs';
import { generateProducts } from './products.mjs';

describe('the demo shop', () => {
  it('is the same for one seed, and differs for another', () => {
    const products = generateProducts({ count: 50, seed: 7 });
    expect(generateProducts({ count: 50, seed: 7 })).toEqual(products);
    expect(generateProducts({ count: 50, seed: 8 })).not.toEqual(products);
  });

  it('has over 10,000 products, whose sale prices are lower than their old ones', () => {
    const products = generateProducts();
    const onSale = products.filter((product) => product.on_sale);
    expect(products.length).toBeGreaterThan(10_000);
    expect(onSale.length).toBeGreaterThan(1000);
    expect(onSale.filter((product) => !(product.price < product.old_price))).toEqual([]);
  });

  it('pictures every product in its own colour', () => {
    for (const image of new Set(generateProducts({ artwork: '' }).map((product) => product.image))) {
      const [name, color] = image.split('.svg#');
      const frames = [...drawPicture(name).matchAll(/<view id="(\w+)".*?\)">(.*?)(?=<view|<\/svg>)/g)];
      expect(frames.map(([, id]) => id)).toContain(color);
      expect(new Set(frames.map(([, , body]) => body)).size, name).toBe(frames.length);
    }
  });

  it('is understood with no configuration', async () => {
    const { items, problems, profile } = await readCatalog(generateProducts({ count: 2000 }));
    expect(problems).toEqual([]);
    expect(items).toHaveLength(2000);
    expect(profile).toMatchObject({
      currency: 'USD',
      pictured: true,
      fields: { category: { kind: 'tree' } },
    });
    expect(profile.facets).toEqual(expect.arrayContaining(['category', 'brand', 'price', 'color', 'size']));
  });
});
