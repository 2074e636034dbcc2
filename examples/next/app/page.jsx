import { getInitialResults, InMemoryRepository } from 'aisle-search';
import { readFile } from 'node:fs/promises';
import { Shop } from './shop.jsx';

// Indexed once, for all requests.
const repository = readFile('public/products.csv').then((file) => InMemoryRepository.fromCatalog(file));

export default async function Page({ searchParams }) {
  const initialResults = await getInitialResults(await repository, { search: await searchParams });
  return <Shop initialResults={initialResults} />;
}
