import { WorkerRepository } from 'aisle-search';
import { createSearchClient } from 'aisle-search/algolia';

export const searchClient = createSearchClient(new WorkerRepository({ catalog: 'catalogs/shop.jsonl' }), {
  replicas: ['shop_price_asc', 'shop_price_desc'],
  attributesToSnippet: ['description:10'],
});
