import { MapFilter } from 'aisle-search/map';
import {
  FacetList,
  FacetTree,
  Hits,
  Pagination,
  RangeSlider,
  SearchBox,
  SearchProvider,
  SortMenu,
  Stats,
} from 'aisle-search/react';
import 'aisle-search/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './layout.css';

function Shop() {
  return (
    <SearchProvider catalog="/products.csv">
      <SearchBox />
      <div className="columns">
        <aside>
          <FacetTree field="category" />
          <FacetList field="brand" />
          <RangeSlider field="price" />
        </aside>
        <main>
          <MapFilter />
          <header>
            <Stats />
            <SortMenu />
          </header>
          <Hits />
          <Pagination />
        </main>
      </div>
    </SearchProvider>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Shop />
  </StrictMode>,
);
