/**
 * Code that a shopper's search of a snapshot does not run, by the file that each part goes in. A worker
 * fetches a part when it first calls into it, so a module of the engine that is listed by mistake costs a
 * request, which `npm run size` counts. The page cannot do that: list only what it never calls.
 */
export const RARE = {
  building: [
    'catalog/input/sniff.ts',
    'engine/postings/postings-builder.ts',
    'model/read-profile.ts',
    'repository/built-in/',
  ],
  geo: [
    'engine/aggregate/grid.ts',
    'engine/filters/locations.ts',
    'engine/filters/place-index.ts',
    'engine/filters/shape-filter.ts',
    'engine/geo.ts',
  ],
  matching: [
    'engine/search/item-values.ts',
    'engine/search/reduce.ts',
    'engine/search/search-many.ts',
    'engine/terms/criteria.ts',
    'engine/terms/occurrences.ts',
    'engine/terms/term-matches.ts',
    'model/read-match.ts',
  ],
  models: ['model/interaction.ts', 'model/recommendation.ts'],
  scripts: ['engine/changes.ts', 'engine/script.ts', 'node_modules/jsep/'],
  tokens: ['node_modules/@noble/', 'repository/tokens.ts'],
  unused: ['query-core/build/modern/mutation.js', 'query-core/build/modern/infiniteQueryBehavior.js'],
};
