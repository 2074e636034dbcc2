import Papa from 'papaparse';
import { generateProducts } from '../../demo/catalogs/products.mjs';
import { createRandom } from '../../demo/catalogs/random.mjs';

export const toCsv = (rows) => Papa.unparse(rows);

/** Products of the demo shop, each sold somewhere in western Europe. */
export function locatedProducts(count) {
  const random = createRandom(2);
  return generateProducts({ count }).map(({ id, title, brand, category, color, price }) => ({
    id,
    title,
    brand,
    category,
    color,
    price,
    latitude: Number(random.between(42, 54).toFixed(4)),
    longitude: Number(random.between(-5, 25).toFixed(4)),
  }));
}
