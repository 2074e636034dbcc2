'use client';

export type { Area } from '../state/area.js';
export type { Answer } from '../state/answer.js';
export type { Hit } from '../state/hit.js';
export type { RoutingAdapter } from '../state/routing.js';
export type { Scope } from '../state/scope.js';
export type { SearchState } from '../state/search-state.js';
export type { SearchSnapshot } from '../state/store.js';

export { SearchProvider, type SearchProviderProps } from './provider/search-provider.js';
export { useRepository, useSearch, useUpdateSearch } from './provider/hooks.js';
export { SearchError, useSearchError } from './provider/search-error.js';
export { useSearchHref } from './shared/search-link.js';

export type { Labels } from './labels/english.js';
export { french } from './labels/french.js';
export { german } from './labels/german.js';
export { spanish } from './labels/spanish.js';
export { useLabels } from './labels/use-labels.js';

export { SearchBox, type SearchBoxProps } from './search-box/search-box.js';
export { SearchDialog, useSearchDialog, type SearchDialogProps } from './search-box/search-dialog.js';
export { useSearchBox } from './search-box/use-search-box.js';
export { useSuggestions, type Suggestion } from './search-box/use-suggestions.js';

export { Breadcrumb, useBreadcrumb, type BreadcrumbProps } from './facets/breadcrumb.js';
export { FacetList, type FacetListProps } from './facets/facet-list.js';
export { FacetTree, type FacetTreeProps } from './facets/facet-tree.js';
export type { FacetItem } from './facets/option.js';
export { ToggleFilter, useToggleFilter, type ToggleFilterProps } from './facets/toggle-filter.js';
export { useFacetList } from './facets/use-facet-list.js';
export { useFacetTree, type TreeItem } from './facets/use-facet-tree.js';

export { DateRange, useDateRange, type DateRangeProps } from './range/date-range.js';
export { RangeList, useRangeList, type RangeListProps } from './range/range-list.js';
export { RangeSlider, useRangeSlider, type RangeSliderProps } from './range/range-slider.js';
export { RatingFilter, useRatingFilter, type RatingFilterProps } from './range/rating-filter.js';

export { getHighlight, Highlight, type HighlightProps } from './hits/highlight.js';
export { HitCard, type HitCardProps } from './hits/hit-card.js';
export type { HitsProps } from './hits/hit-list.js';
export { Hits, useHits } from './hits/hits.js';
export { InfiniteHits, useInfiniteHits, type InfiniteHitsProps } from './hits/infinite-hits.js';
export { getSnippet, Snippet, type SnippetProps } from './hits/snippet.js';

export { ActiveFilters, useActiveFilters, type ActiveFiltersProps } from './controls/active-filters.js';
export { NoResults, useNoResults, type NoResultsProps } from './controls/no-results.js';
export { PageSize, usePageSize, type PageSizeProps } from './controls/page-size.js';
export { Pagination, usePagination, type PaginationProps } from './controls/pagination.js';
export { SortMenu, useSortMenu, type SortMenuProps } from './controls/sort-menu.js';
export { Stats, useStats } from './controls/stats.js';

export { Banner, useBanner, type BannerItem, type BannerProps } from './merchandising/banner.js';
export {
  Recommendations,
  useRecommendations,
  type RecommendationsProps,
} from './merchandising/recommendations.js';
export { useSearchEvents } from './merchandising/use-search-events.js';

export { FilterDrawer, useFilterDrawer, type FilterDrawerProps } from './storefront/filter-drawer.js';
export { Filters, type FiltersProps } from './storefront/filters.js';
export { Storefront, type StorefrontProps } from './storefront/storefront.js';
