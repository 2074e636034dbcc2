// Bundles small React pages over dist/, as a shop's own build would.
import { build } from 'vite';
import { fromProject } from '../page-config.mjs';
import { gzipSize } from './gzip.mjs';

const ENTRY = fromProject('page.jsx').replaceAll('\\', '/');

const pageOf = (imports, tree) => `${imports}
  import { createRoot } from 'react-dom/client';
  createRoot(document.body).render(${tree});`;

const BARE = pageOf('', '<p />');
const AISLE = pageOf(
  `import * as A from 'aisle-search/react'; import 'aisle-search/styles.css';`,
  `<A.SearchProvider catalog="/products.csv">
    <A.SearchBox /> <A.FacetTree field="category" /> <A.FacetList field="brand" /> <A.RangeSlider field="price" />
    <A.SortMenu /> <A.Stats /> <A.Hits /> <A.Pagination />
  </A.SearchProvider>`,
);
const INSTANT_SEARCH = pageOf(
  `import * as I from 'react-instantsearch';`,
  `<I.InstantSearch searchClient={window.client} indexName="products" routing>
    <I.SearchBox /> <I.HierarchicalMenu attributes={['category']} /> <I.RefinementList attribute="brand" />
    <I.RangeInput attribute="price" /> <I.SortBy items={[]} /> <I.Stats /> <I.Hits /> <I.Pagination />
  </I.InstantSearch>`,
);

/** The files that a page loads before it can draw: its entry, what that imports, and their styles. */
async function bundle(code, external = []) {
  const { output } = await build({
    configFile: false,
    root: fromProject('.'),
    publicDir: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'page',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? code : null),
      },
    ],
    build: { write: false, reportCompressedSize: false, rolldownOptions: { input: ENTRY, external } },
  });
  const first = new Set(output.filter(({ isEntry, fileName }) => isEntry || fileName.endsWith('.css')));
  for (const { imports = [] } of first)
    for (const file of output) if (imports.includes(file.fileName)) first.add(file);
  return [...first];
}

async function weigh(page) {
  const files = await bundle(page);
  const sumOf = (ending) =>
    files
      .filter(({ fileName }) => fileName.endsWith(ending))
      .reduce((sum, { code, source }) => sum + gzipSize(code ?? source), 0);
  return { code: sumOf('.js'), styles: sumOf('.css') };
}

/** What each kit adds to a page that has React already. */
export async function weighReactPages() {
  const bare = await weigh(BARE);
  const { code, styles } = await weigh(AISLE);
  return { aisle: code - bare.code, styles, instantSearch: (await weigh(INSTANT_SEARCH)).code - bare.code };
}

const FACETS = ['DateRange', 'FacetList', 'FacetTree', 'RangeSlider', 'RatingFilter', 'ToggleFilter'];
/** The widgets that each one draws as a part of itself. `Storefront` draws nearly all. */
const PARTS = {
  FilterDrawer: ['Filters', ...FACETS],
  Filters: FACETS,
  Hits: ['HitCard', 'SearchError'],
  InfiniteHits: ['HitCard', 'SearchError'],
  Recommendations: ['HitCard'],
  SearchDialog: ['SearchBox', 'SearchError'],
};
const HEAVY = /leaflet|papaparse|saxes|fflate|hono|\/dist\/(catalog|engine|server|cli|react\/map)\//;

/** Bundles each widget alone, and lists what came with it that should not have. */
export async function findStowaways() {
  const widgets = Object.keys(await import('aisle-search/react')).filter((name) => /^[A-Z]/.test(name));
  const faults = [];
  for (const widget of widgets) {
    const files = await bundle(`import { ${widget} } from 'aisle-search/react'; window.used = ${widget};`, [
      /^react/,
    ]);
    const modules = files
      .flatMap((file) => Object.entries(file.modules ?? {}))
      .filter(([, { renderedLength }]) => renderedLength > 0);
    const declares = (name) =>
      modules.some(
        ([id, { code }]) =>
          id.includes('/dist/react/') && new RegExp(`\\b(var|const|function) ${name}\\b`).test(code),
      );
    const allowed = widget === 'Storefront' ? widgets : [widget, ...(PARTS[widget] ?? [])];
    const stowaways = [
      ...widgets.filter((other) => !allowed.includes(other) && declares(other)),
      ...modules.map(([id]) => id).filter((id) => HEAVY.test(id)),
    ];
    if (!declares(widget)) faults.push(`${widget} was not found in its own bundle, so this check is blind.`);
    if (stowaways.length > 0) faults.push(`Importing ${widget} also bundles ${stowaways.join(', ')}.`);
  }
  return faults;
}
