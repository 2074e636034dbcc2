import { SHELVES } from './assortment.mjs';
import { createRandom } from './random.mjs';
import { RANGES } from './vocabulary.mjs';

const DAY = 24 * 60 * 60 * 1000;
const NEWEST_RELEASE = Date.UTC(2026, 11, 15);

/**
 * A made-up department store, as the plain rows that a shop would export.
 * The same options give the same rows. `artwork` is the address of the folder of pictures.
 */
export function generateProducts({ count = 12_000, seed = 1, artwork = 'catalogs/artwork/' } = {}) {
  const random = createRandom(seed);
  // Departments with sizes are stocked deeper.
  const shelves = SHELVES.flatMap((shelf) => (shelf.sizes ? [shelf, shelf] : [shelf]));
  return Array.from({ length: count }, (_, index) => {
    const shelf = random.pick(shelves);
    const brand = random.favour(shelf.brands);
    const color = random.favour(shelf.colors);
    const name = `${random.pick(shelf.styles)} ${random.pick(shelf.nouns)}`;
    const features = new Set([random.pick(shelf.features), random.pick(shelf.features)]);
    const number = 10_001 + index;
    return {
      id: String(number),
      sku: `${shelf.picture.replace('-', '').slice(0, 3).toUpperCase()}-${number}`,
      title: `${random.pick(RANGES)} ${name}`,
      description: `${name} in ${color.toLowerCase()}, by ${brand}. ${[...features].join(' ')}`,
      brand,
      category: shelf.category,
      color,
      ...(shelf.sizes && { size: pickSizes(random, shelf.sizes) }),
      ...pickPrices(random, shelf),
      currency: 'USD',
      ...pickReputation(random),
      available: random.chance(0.92),
      released: new Date(NEWEST_RELEASE - random.between(0, 1) ** 1.5 * 1000 * DAY)
        .toISOString()
        .slice(0, 10),
      image: `${artwork}${shelf.picture}.svg#${color.toLowerCase()}`,
    };
  });
}

function pickSizes(random, sizes) {
  const sure = random.pick(sizes);
  return sizes.filter((size) => size === sure || random.chance(0.65));
}

function pickPrices(random, { minPrice, maxPrice }) {
  const full = toPriceTag(minPrice * (maxPrice / minPrice) ** random.between(0, 1));
  const reduced = toPriceTag(full * random.pick([0.5, 0.6, 0.7, 0.75, 0.8]));
  const isOnSale = random.chance(0.2) && reduced < full;
  return isOnSale ? { price: reduced, old_price: full, on_sale: true } : { price: full, on_sale: false };
}

/** 24.99 below a hundred, 249 above. */
function toPriceTag(amount) {
  return amount < 100 ? (Math.round(amount) * 100 - 1) / 100 : Math.round(amount / 10) * 10 - 1;
}

/** Products that sell more have more reviews, and better ones. */
function pickReputation(random) {
  const appeal = random.normal();
  const sales = Math.round(Math.exp(5 + 1.2 * appeal));
  const reviews = Math.floor(sales * random.between(0.02, 0.2));
  const stars = Math.min(random.between(4.5, 5), 4.1 + 0.2 * appeal + 0.55 * random.normal());
  return reviews ? { rating: Math.round(Math.max(1, stars) * 10) / 10, reviews, sales } : { sales };
}
