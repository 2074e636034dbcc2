// The component that draws each element.
import { ActiveFilters } from '../react/controls/active-filters.js';
import { NoResults } from '../react/controls/no-results.js';
import { Pagination } from '../react/controls/pagination.js';
import { SortMenu } from '../react/controls/sort-menu.js';
import { Stats } from '../react/controls/stats.js';
import { FacetList } from '../react/facets/facet-list.js';
import { FacetTree } from '../react/facets/facet-tree.js';
import { ToggleFilter } from '../react/facets/toggle-filter.js';
import { Hits } from '../react/hits/hits.js';
import { InfiniteHits } from '../react/hits/infinite-hits.js';
import { Banner } from '../react/merchandising/banner.js';
import { SearchError } from '../react/provider/search-error.js';
import { DateRange } from '../react/range/date-range.js';
import { RangeSlider } from '../react/range/range-slider.js';
import { RatingFilter } from '../react/range/rating-filter.js';
import { SearchBox } from '../react/search-box/search-box.js';
import { FilterDrawer } from '../react/storefront/filter-drawer.js';
import { Filters } from '../react/storefront/filters.js';
import { Storefront } from '../react/storefront/storefront.js';
import { onDemand } from './on-demand.js';

// What a storefront does not draw is not in its download.
const Breadcrumb = onDemand(async () => (await import('../react/facets/breadcrumb.js')).Breadcrumb);
const MapFilter = onDemand(async () => (await import('../react/map/map-filter.js')).MapFilter);
const PageSize = onDemand(async () => (await import('../react/controls/page-size.js')).PageSize);
const RangeList = onDemand(async () => (await import('../react/range/range-list.js')).RangeList);
const Recommendations = onDemand(
  async () => (await import('../react/merchandising/recommendations.js')).Recommendations,
);
const SearchDialog = onDemand(async () => (await import('./input-dialog.js')).InputDialog);

export const COMPONENTS = {
  'aisle-active-filters': ActiveFilters,
  'aisle-banner': Banner,
  'aisle-breadcrumb': Breadcrumb,
  'aisle-date-range': DateRange,
  'aisle-facet-list': FacetList,
  'aisle-facet-tree': FacetTree,
  'aisle-filter-drawer': FilterDrawer,
  'aisle-filters': Filters,
  'aisle-hits': Hits,
  'aisle-infinite-hits': InfiniteHits,
  'aisle-map-filter': MapFilter,
  'aisle-no-results': NoResults,
  'aisle-page-size': PageSize,
  'aisle-pagination': Pagination,
  'aisle-range-list': RangeList,
  'aisle-range-slider': RangeSlider,
  'aisle-rating-filter': RatingFilter,
  'aisle-recommendations': Recommendations,
  'aisle-search-box': SearchBox,
  'aisle-search-dialog': SearchDialog,
  'aisle-search-error': SearchError,
  'aisle-sort-menu': SortMenu,
  'aisle-stats': Stats,
  'aisle-storefront': Storefront,
  'aisle-toggle-filter': ToggleFilter,
};
