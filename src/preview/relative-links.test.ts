import { expect, it } from 'vitest';
import { Query } from '../apisearch/query.js';
import { InMemoryRepository } from '../repository/in-memory-repository.js';
import { mendRelativeLinks } from './relative-links.js';

const CATALOG = 'id,title,url\n1,Mug,/p/mug\n2,Cup,https://other.example/cup\n';

it.each([
  [undefined, undefined],
  ['https://shop.example', 'https://shop.example/p/mug'],
])('with the address %s, a preview shows a relative link as %s', async (baseUrl, link) => {
  const repository = await InMemoryRepository.fromCatalog(CATALOG, { plugins: [mendRelativeLinks(baseUrl)] });
  const items = (await repository.query(Query.createMatchAll())).getItems();
  expect(items.map((item) => item.get('url') ?? undefined)).toEqual([link, 'https://other.example/cup']);
});
