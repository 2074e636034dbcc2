import { afterAll, expect, test } from 'vitest';
import { openSearch, removeIndices } from '../testing/opensearch.js';
import { connect, indexName, RECORDS } from './testing/connect.js';

afterAll(removeIndices);

const SEARCHES = [
  { query: 'red la' },
  { query: 'cuoch' },
  { query: 'sofa' },
  { query: 'red -lamp', advancedSyntax: true },
  { query: 'red unknown', removeWordsIfNoResults: 'lastWords' },
  { filters: 'brand:norvik AND (price > 10 OR cost = 9)' },
  { filters: 'NOT brand:Lumo OR objectID:x', optionalFilters: ['brand:Lumo'] },
  { insideBoundingBox: '0,0,2,2' },
  { aroundLatLng: '5,5' },
  { distinct: true },
  { distinct: true, facetingAfterDistinct: true },
];

test('OpenSearch finds and counts the same records as the engine, after the same writes', async () => {
  const backEnds = [await connect(), await connect({ repository: openSearch() })];
  const answers = [];
  for (const { client } of backEnds) {
    const indexSettings = {
      attributesForFaceting: ['brand', 'price'],
      attributeForDistinct: 'brand',
      customRanking: ['asc(price)'],
    };
    await client.setSettings({ indexName, indexSettings });
    await client.saveSynonyms({
      indexName,
      synonymHit: [{ objectID: 's', type: 'synonym', synonyms: ['sofa', 'couch'] }],
    });
    await client.replaceAllObjects({
      indexName,
      objects: [...RECORDS, { objectID: 'x', price: 1 }, { objectID: 'y', price: 2 }],
    });
    await client.partialUpdateObject({
      indexName,
      objectID: 'x',
      attributesToUpdate: { price: { _operation: 'Increment', value: 4 } },
    });
    await client.deleteBy({ indexName, deleteByParams: { filters: 'price = 2' } });
    const { results } = await client.search({
      requests: SEARCHES.map((params) => ({ indexName, facets: ['*'], ...params })),
    });
    const found = results.map(({ hits, nbHits, facets, facets_stats }) => {
      return { hits: hits.toSorted((a, b) => a.price - b.price), nbHits, facets, facets_stats };
    });
    answers.push({ found, all: (await client.browse({ indexName })).hits });
  }
  expect(answers[0].found.map(({ nbHits }) => nbHits)).toEqual([1, 1, 2, 1, 2, 1, 3, 1, 2, 3, 3]);
  expect(answers[1]).toEqual(answers[0]);
});
