// Each engine's module exports:
//   prepare(rows, schema)     optional and untimed: rows as the plain documents that it takes
//   build(documents, schema)  and  open(parts, schema), which both give { search, save, replace? }
// search(request) gives { total, hits: [{ id, title }], facets: { field: [[value, count]] }, bounds }.

export const ENGINES = {
  aisle: { label: 'Aisle', package: 'aisle-search' },
  flexsearch: { label: 'FlexSearch', package: 'flexsearch', lacks: ['typo'] },
  minisearch: { label: 'MiniSearch', package: 'minisearch' },
  orama: { label: 'Orama', package: '@orama/orama' },
  itemsjs: { label: 'ItemsJS', package: 'itemsjs' },
};

export const importEngine = (name) => import(/* @vite-ignore */ `./${name}.mjs`);
