// Compiled against the installed package, with its declarations checked too.
/// <reference types="aisle-search/elements" />
import { InMemoryRepository, Query } from 'aisle-search';
import { MapFilter } from 'aisle-search/map';
import { FacetList, Hits, SearchProvider } from 'aisle-search/react';

const repository = new InMemoryRepository();
export const total: number = (await repository.query(Query.create('tea'))).getTotalHits();

export const widgets = (
  <SearchProvider repository={repository}>
    <MapFilter unit="mi" />
    <Hits renderItem={(hit) => hit.title.toUpperCase()} />
    {/* @ts-expect-error A facet needs its field. */}
    <FacetList />
  </SearchProvider>
);

export const elements = (
  <aisle-search catalog="/products.csv" url-prefix="a.">
    <aisle-facet-list field="brand" limit={5} default-open="false" />
    {/* @ts-expect-error There is no such attribute. */}
    <aisle-stats colour="red" />
  </aisle-search>
);

const search = Aisle.mount('#shop', { catalog: '/products.csv' });
search.state = { text: search.state.text.trim() };
search.addEventListener('aisle:search', ({ detail }) => detail.total.toFixed());
await document.querySelector('aisle-search')?.repository?.query(window.Aisle.Query.create('tea'));
document.createElement('aisle-range-slider').options = { format: (value) => value.toFixed() };
// @ts-expect-error A page is a number.
search.state = { page: 'two' };
