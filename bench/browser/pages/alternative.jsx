// The same page from React InstantSearch, over ItemsJS as the adapter's manual sets it up.
import { createIndex, getSearchClient } from 'instantsearch-itemsjs-adapter';
import 'instantsearch.css/themes/satellite.css';
import { createRoot } from 'react-dom/client';
import {
  Configure,
  CurrentRefinements,
  HierarchicalMenu,
  Hits,
  InstantSearch,
  Pagination,
  RangeInput,
  RefinementList,
  SearchBox,
  useStats,
} from 'react-instantsearch';

const LISTS = ['brand', 'color', 'size', 'rating'];
const LEVELS = ['level1', 'level2', 'level3'];

const rows = await (await fetch(new URLSearchParams(location.search).get('catalog'))).json();
const aggregations = Object.fromEntries(
  [...LISTS, ...LEVELS].map((name) => [name, { size: 20, conjunction: false }]),
);
const index = createIndex(rows, {
  searchableFields: ['title', 'description'],
  aggregations: { ...aggregations, price: { show_facet_stats: true } },
});

/** Carries the attributes that the benchmark watches on Aisle's own Stats. */
function Stats() {
  const { nbHits, query } = useStats();
  return (
    <p className="aisle-stats" data-query={query} data-total={nbHits}>
      {nbHits} results
    </p>
  );
}

const Hit = ({ hit }) => (
  <article>
    <h2>{hit.title}</h2>
    <p>
      {hit.brand} {hit.price}
    </p>
  </article>
);

createRoot(document.getElementById('root')).render(
  <InstantSearch searchClient={getSearchClient(index)} indexName="products">
    <Configure hitsPerPage={24} page={0} />
    <SearchBox />
    <HierarchicalMenu attributes={LEVELS} />
    {LISTS.map((name) => (
      <RefinementList key={name} attribute={name} />
    ))}
    <RangeInput attribute="price" />
    <Stats />
    <CurrentRefinements />
    <Hits hitComponent={Hit} />
    <Pagination />
  </InstantSearch>,
);
