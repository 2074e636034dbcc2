import { InMemoryRepository } from '../../repository/in-memory-repository.js';

const COLUMNS = [
  'id',
  'title',
  'brand',
  'category',
  'color',
  'tags',
  'price',
  'rating',
  'available',
  'released',
];

// prettier-ignore
const ROWS = [
  ['mug', 'Stone Mug', 'Norvik', 'Kitchen > Mugs', 'Red', ['gift', 'eco'], 2.49, 4.5, true, '2026-01-10'],
  ['cup', 'Tin Mug', 'Alder', 'Kitchen > Mugs', 'Red', ['gift'], 8, 3.2, true, '2026-02-01'],
  ['beaker', 'Glass Mug', 'Alder', 'Kitchen > Mugs', 'Blue', ['eco'], 10, 2.1, false, '2026-03-15'],
  ['whisk', 'Steel Whisk', 'Norvik', 'Kitchen > Tools', 'Gray', ['gift', 'eco'], 12.5, 4, true, '2026-06-30T18:00:00Z'],
  ['spade', 'Steel Spade', 'Norvik', 'Garden > Tools > Spades', 'Green', ['eco'], 30, 4.8, true, '2026-07-01'],
  ['trowel', 'Ash Spade', 'Brook', 'Garden > Tools > Spades', 'Green', [], 19.99, 3.9, false, '2025-05-05'],
  ['rake', 'Leaf Rake', 'Norvik', 'Garden > Tools > Rakes', 'Red', [], 24, 1.5, true, '2025-09-09'],
  ['pot', 'Clay Pot', 'Brook', 'Garden > Pots', 'Red', ['gift'], 6, 5, true, '2024-12-24'],
  ['blanket', 'Wool Blanket', 'Norvik', 'Home > Textiles', 'Blue', [], 64.95, 4.2, true, '2026-11-11'],
  ['rug', 'Wool Rug', 'Brook', 'Home > Textiles', 'Gray', [], 49, 3, true, '2026-10-01'],
];

/** Ten products, few enough to count by eye. */
export const PRODUCTS = ROWS.map((row) => Object.fromEntries(row.map((value, at) => [COLUMNS[at], value])));

const PROFILE = {
  currency: 'USD',
  facets: ['category', 'brand', 'color', 'price', 'rating', 'available', 'released'],
  sorts: [
    { field: 'price', order: 'asc' },
    { field: 'price', order: 'desc' },
  ],
};

/** The real engine over some rows. `queries` collects every query that reaches it. */
export async function openShop(rows = PRODUCTS, { plugins = [], ...options } = {}) {
  const queries = [];
  function record(message, next) {
    if (message.type === 'Query') queries.push(message.query);
    return next(message);
  }
  const repository = await InMemoryRepository.fromCatalog(rows, {
    profile: rows === PRODUCTS ? PROFILE : undefined,
    ...options,
    plugins: [{ execute: record }, ...plugins],
  });
  return { repository, queries, profile: await repository.getProfile() };
}
