import { generateProducts } from '../../demo/catalogs/products.mjs';
import { PLACES, SHOP } from '../../demo/sources.js';
import { WorkerRepository } from '../../src/index.js';
import type { Plugin } from '../../src/repository/plugins.js';
import { merchandise } from './merchandising.js';

export const lengthenBrand = (brand: string) => `${brand} Handwerksmanufakturgesellschaft & Daughters`;
export const lengthenPath = (path: string) =>
  path.replace(/( > |$)/g, ', with accessories and replacement parts$1');

function listWordyProducts() {
  return generateProducts({ count: 600 }).map((product, index) => ({
    ...product,
    title: `${product.title}, limited anniversary edition in a Geschenkverpackungsschachtel with spare parts`,
    brand: lengthenBrand(product.brand),
    category: lengthenPath(product.category),
    price: product.price * 1000,
    old_price: undefined,
    latitude: 44 + (index % 23) * 0.4,
    longitude: (index % 29) * 0.7,
  }));
}

const withholdCounts: Plugin = {
  name: 'withhold counts',
  async execute(message, next) {
    if (message.type !== 'Query') return next(message);
    if (!message.query.defer_counts) return new Promise(() => {});
    const result = await next({ ...message, query: { ...message.query, aggregations: {} } });
    return { ...(result as object), metadata: { counts_deferred: true } };
  },
};

const CATALOGS = {
  shop: () => new WorkerRepository(SHOP),
  merchandised: () => {
    const repository = new WorkerRepository({ catalog: generateProducts({ count: 2000 }) });
    void merchandise(repository);
    return repository;
  },
  places: () => new WorkerRepository(PLACES),
  wordy: () => new WorkerRepository({ catalog: listWordyProducts() }),
  /** Its plugin passes no message on, which holds the widgets where a slow download would. */
  slow: () => new WorkerRepository({ ...SHOP, plugins: [{ execute: () => new Promise(() => {}) }] }),
  /** Its plugin gives the hits and withholds their counts, as a split index does while it fetches those. */
  counting: () => new WorkerRepository({ ...SHOP, plugins: [withholdCounts] }),
  broken: () => new WorkerRepository({ catalog: new Blob(['<!doctype html><title>Sign in</title>']) }),
};

export type CatalogName = keyof typeof CATALOGS;

const opened = new Map<CatalogName, WorkerRepository>();

/** Stories share one worker for each catalog, so only the first of them waits for it. */
export function openCatalog(name: CatalogName): WorkerRepository {
  const repository = opened.get(name) ?? CATALOGS[name]();
  opened.set(name, repository);
  return repository;
}
