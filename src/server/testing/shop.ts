import { Item } from '../../index.js';

const COLOURS = ['Red', 'Blue', 'Écru', 'Green'];
const THINGS = ['wool coat', 'T-Shirt', "chef's knife", 'candle', 'candlestick', 'bottle 500 ml', '保温杯'];
const node = (id: string) => {
  const names = id.split(' > ');
  return { id, name: names.at(-1)!, level: names.length, parent: names.slice(0, -1).join(' > ') };
};

/** Products with every kind of value that queries treat apart. */
export const shopItems = (count: number): Item[] =>
  Array.from({ length: count }, (_, at) => {
    const title = `${COLOURS[at % 4]} ${THINGS[at % 7]}`;
    const top = at % 3 === 0 ? 'Home' : 'Wear';
    return Item.createFromArray({
      uuid: { id: `p${at}`, type: 'product' },
      coordinate:
        at % 9 === 0 ? undefined : { lat: ((at * 37) % 120) - 60.5, lon: ((at * 53) % 360) - 179.5 },
      metadata: { title },
      searchable_metadata: { title, notes: { care: at % 2 ? 'wash <cold>' : 'dry clean' } },
      exact_matching_metadata: [`SKU-${at}`],
      suggest: [title],
      indexed_metadata: {
        colour: COLOURS[at % 4],
        // One field with values of several types.
        size: [10, '10', 'XL', true, [8, 'S']][at % 5],
        price: at % 11 === 0 ? undefined : ((at * 7919) % 1000) / 4 - 20,
        released: `2026-0${1 + (at % 9)}-15`,
        group: at % 10 === 0 ? undefined : `g${at >> 2}`,
        category: [node(top), node(`${top} > ${at % 2 ? 'New' : 'Sale'}`)],
        stores: [0, 1].map((nth) => ({ id: `s${(at + nth) % 3}`, stock: (at * (nth + 3)) % 17 })),
        'odd key.*': at % 2,
      },
    });
  });
