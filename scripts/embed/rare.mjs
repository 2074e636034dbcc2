/**
 * Code that a shopper's search of a snapshot does not run, by the file that each part goes in. A worker
 * fetches a part when it first calls into it, so engine code that is listed by mistake costs a request,
 * which `npm run size` counts. The page cannot do that: of its code, list only what it never calls.
 *
 * `path#a,b` takes only those functions. The part gets its own copy of the module, which must have no state.
 */
export const RARE = {
  building: [
    'catalog/input/chunks.ts#concat,gunzip,peek,readChunks',
    'catalog/input/sniff.ts',
    'catalog/limits.ts#checkColumnCount,checkNesting,checkRecordLength,checkUnpackedSize',
    'engine/postings/postings-builder.ts',
    'engine/postings/span-cache.ts',
    'engine/snapshot.ts#packSnapshot',
    'wire/read-item.ts#readItem',
    'wire/read-profile.ts',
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
    'engine/query/search-many.ts',
    'engine/terms/criteria.ts',
    'engine/terms/occurrences.ts',
    'engine/terms/term-matches.ts',
    'engine/terms/tie-break.ts#rankByTieBreaking',
    'wire/read-match.ts#readBands,readCriterion,readMatch',
    'text/join-pieces.ts',
  ],
  models: ['wire/interaction.ts', 'merchandising/recommendation.ts'],
  scoring: ['engine/query/item-values.ts', 'engine/query/reduce.ts', 'wire/read-ranking.ts#readStrategy'],
  scripts: ['engine/changes.ts', 'engine/script.ts', 'node_modules/jsep/'],
  tokens: ['node_modules/@noble/', 'repository/tokens.ts'],
  unused: ['query-core/build/modern/mutation.js', 'query-core/build/modern/infiniteQueryBehavior.js'],
};

const ENTRIES = Object.entries(RARE).flatMap(([part, paths]) =>
  paths.map((entry) => entry.split('#')).map(([path, names]) => ({ part, path: `/${path}`, names })),
);

export const rarePartOf = (id) =>
  ENTRIES.find(({ path, names }) => id.includes(names ? `${path}?rare` : path))?.part;

/** Puts two copies behind a module that has rare exports. Each sheds what only the other is asked for. */
export const splitRareExports = {
  name: 'split-rare-exports',
  enforce: 'pre',
  load(id) {
    const { names } = ENTRIES.find(({ path }) => id.endsWith(path)) ?? {};
    // Wrapped, so that passing a function around does not fetch it.
    const wrappers = names
      ?.split(',')
      .map((name) => `export const ${name} = (...args) => rare.${name}(...args);`);
    return (
      wrappers && `export * from '${id}?common'; import * as rare from '${id}?rare'; ${wrappers.join('')}`
    );
  },
};
