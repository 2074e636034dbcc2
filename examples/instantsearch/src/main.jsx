import 'instantsearch.css/themes/satellite.css';
import { createRoot } from 'react-dom/client';
import {
  CurrentRefinements,
  HierarchicalMenu,
  Highlight,
  InfiniteHits,
  InstantSearch,
  Menu,
  Pagination,
  RangeInput,
  RefinementList,
  SearchBox,
  Snippet,
  SortBy,
  Stats,
  ToggleRefinement,
} from 'react-instantsearch';
import './layout.css';
import { searchClient } from './search-client.js';

const SORTS = [
  { value: 'shop', label: 'Relevance' },
  { value: 'shop_price_asc', label: 'Price, low to high' },
  { value: 'shop_price_desc', label: 'Price, high to low' },
];

function Product({ hit }) {
  return (
    <article data-id={hit.objectID}>
      <img src={hit.image} alt="" width="72" height="72" />
      <div>
        <h2>
          <Highlight hit={hit} attribute="title" />
        </h2>
        <Snippet hit={hit} attribute="description" />
      </div>
      <strong>${hit.price}</strong>
    </article>
  );
}

createRoot(document.getElementById('root')).render(
  <InstantSearch
    searchClient={searchClient}
    indexName="shop"
    routing
    future={{ preserveSharedStateOnUnmount: true }}
  >
    <SearchBox placeholder="Search the shop" />
    <aside>
      <h2>Category</h2>
      <HierarchicalMenu attributes={['category.lvl0', 'category.lvl1', 'category.lvl2']} />
      <h2>Brand</h2>
      <RefinementList attribute="brand" searchable searchablePlaceholder="Search brands" limit={6} />
      <h2>Colour</h2>
      <Menu attribute="color" limit={6} />
      <h2>Price</h2>
      <RangeInput attribute="price" />
      <h2>Offers</h2>
      <ToggleRefinement attribute="on_sale" label="On sale" />
    </aside>
    <main>
      <header>
        <Stats />
        <SortBy items={SORTS} />
      </header>
      <CurrentRefinements />
      <InfiniteHits hitComponent={Product} showPrevious={false} />
      <Pagination padding={1} />
    </main>
  </InstantSearch>,
);
