import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { build } from 'vite';
import { expect, test, vi } from 'vitest';
import { getInitialResults } from '../state/initial-results.js';
import { openShop } from '../state/testing/shop.js';
import * as kit from './index.js';
import { english } from './labels/english.js';

test('the exports are these, for good', () => {
  const promised = `
    ActiveFilters Banner Breadcrumb DateRange FacetList FacetTree FilterDrawer Filters Highlight HitCard
    Hits InfiniteHits NoResults PageSize Pagination RangeList RangeSlider RatingFilter Recommendations
    SearchBox SearchDialog SearchError SearchProvider Snippet SortMenu Stats Storefront ToggleFilter
    french german getHighlight getSnippet spanish useActiveFilters useBanner useBreadcrumb useDateRange
    useFacetList useFacetTree useFilterDrawer useHits useInfiniteHits useLabels useNoResults usePageSize
    usePagination useRangeList useRangeSlider useRatingFilter useRecommendations useRepository useSearch
    useSearchBox useSearchDialog useSearchError useSearchEvents useSearchHref useSortMenu useStats
    useSuggestions useToggleFilter useUpdateSearch`;
  expect(Object.keys(kit).sort()).toEqual(promised.trim().split(/\s+/));
});

test.each(['spanish', 'french', 'german'])('%s has every label, with the same placeholders', (language) => {
  const placeholders = (labels) =>
    Object.entries(labels).map(([key, label]) => [key, (label.other ?? label).match(/\{\w+\}/g)?.sort()]);
  expect(Object.fromEntries(placeholders(kit[language]))).toStrictEqual(
    Object.fromEntries(placeholders(english)),
  );
});

test('misuse names its remedy', () => {
  expect(() => renderToString(createElement(kit.Stats))).toThrow(/inside a <SearchProvider>/);
  expect(() => renderToString(createElement(kit.SearchProvider))).toThrow(
    /needs a `catalog` or a `repository`/,
  );
});

test('R2, R7: a server with no window renders 500 times, and loads, warns and waits for nothing', async () => {
  const { repository } = await openShop();
  const initialResults = await getInitialResults(repository, { search: { q: 'wool', brand: ['Brook'] } });
  const spies = [
    vi.spyOn(globalThis, 'fetch'),
    vi.spyOn(globalThis, 'setTimeout'),
    vi.spyOn(console, 'error'),
  ];
  const page = createElement(
    kit.SearchProvider,
    { catalog: '/shop.csv', initialResults },
    ...[kit.SearchBox, kit.Stats, kit.Hits].map((widget) => createElement(widget)),
  );
  const pages = new Set(Array.from({ length: 500 }, () => renderToString(page)));
  const calls = spies.flatMap((spy) => spy.mock.calls);
  vi.restoreAllMocks();
  expect([...pages]).toEqual([expect.stringMatching(/data-total="1" data-query="wool".*data-id="rug"/)]);
  expect(calls).toEqual([]);
});

test('a server with no results renders the search box', () => {
  const html = renderToString(
    createElement(kit.SearchProvider, { catalog: '/shop.csv' }, createElement(kit.Storefront)),
  );
  expect(html).toMatch(/role="search".*Loading the catalog/);
});

test('importing one widget pulls in no other, and no engine or parser', async () => {
  const widgets = [
    'ActiveFilters',
    'FacetList',
    'FacetTree',
    'Hits',
    'Pagination',
    'RangeSlider',
    'SearchBox',
    'SortMenu',
    'Stats',
  ];
  const everyWidget = Object.keys(kit).filter((name) => /^[A-Z]/.test(name));
  const source = new URL('index.ts', import.meta.url).pathname;
  for (const widget of widgets) {
    const entry = {
      name: 'entry',
      resolveId: (id) => (id === 'entry' ? id : undefined),
      load: (id) => (id === 'entry' ? `export { ${widget} } from '${source}';` : undefined),
    };
    const { output } = await build({
      configFile: false,
      logLevel: 'silent',
      plugins: [entry],
      build: {
        write: false,
        minify: false,
        rolldownOptions: {
          input: 'entry',
          external: [/^[^./e]/, /\?worker/],
          preserveEntrySignatures: 'strict',
        },
      },
    });
    const { code, moduleIds } = output[0];
    const parts = widget === 'Hits' ? ['HitCard', 'Hits', 'SearchError'] : [widget];
    expect(everyWidget.filter((name) => code.includes(`function ${name}(`)).sort()).toEqual(parts);
    expect(moduleIds.filter((id) => /src\/(engine|catalog|react\/map)\//.test(id))).toEqual([]);
  }
});
