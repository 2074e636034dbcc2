import { forwardRef, useState, type ReactNode } from 'react';
import { ActiveFilters } from '../controls/active-filters.js';
import { NoResults } from '../controls/no-results.js';
import { Pagination } from '../controls/pagination.js';
import { SortMenu } from '../controls/sort-menu.js';
import { Stats } from '../controls/stats.js';
import type { HitsProps } from '../hits/hit-list.js';
import { Hits } from '../hits/hits.js';
import { InfiniteHits } from '../hits/infinite-hits.js';
import { useLabels } from '../labels/use-labels.js';
import { Banner } from '../merchandising/banner.js';
import { useSearch } from '../provider/hooks.js';
import { KnownNotice } from '../provider/notices.js';
import { SearchBox } from '../search-box/search-box.js';
import { flag, rootClass, type WidgetProps } from '../shared/widget.js';
import { FilterDrawer } from './filter-drawer.js';
import { Filters } from './filters.js';
import { LazyMap } from './lazy-map.js';

export interface StorefrontProps
  extends WidgetProps, Pick<HitsProps, 'layout' | 'renderItem' | 'onItemClick' | 'closeMatches'> {
  /** Shown in the empty search box. */
  placeholder?: string;
  /** One growing list in place of pages. */
  infinite?: boolean;
  /** `false` leaves the map out, and an element replaces it. By default, items with coordinates get one. */
  map?: ReactNode;
  /** Shown above the results, such as a category's introduction. */
  children?: ReactNode;
}

/** The whole search page, laid out from the profile. Under a provider's `scope` it is a category page. */
export const Storefront = /* @__PURE__ */ forwardRef<HTMLDivElement, StorefrontProps>(function Storefront(
  {
    placeholder,
    infinite,
    map = true,
    layout,
    renderItem,
    onItemClick,
    closeMatches,
    labels,
    className,
    children,
    ...rest
  },
  ref,
) {
  const t = useLabels(labels);
  const [isDrawerOpen, setIsDrawerOpen] = useState(false);
  const isLocated = useSearch(({ profile }) => profile?.located);
  // Most catalogs have facets, so their column is kept free while this one loads.
  const hasFacets = useSearch(({ profile, error }) => (profile ? profile.facets.length > 0 : !error));
  const isLoading = useSearch(({ answer, error }) => !answer && !error);
  const List = infinite ? InfiniteHits : Hits;

  return (
    <div {...rest} ref={ref} className={rootClass('aisle-storefront', className)}>
      <div className="aisle-storefront-layout" data-facets={flag(hasFacets)} data-loading={flag(isLoading)}>
        <SearchBox className="aisle-storefront-search" placeholder={placeholder} labels={labels} />
        {hasFacets && (
          <div className="aisle-storefront-sidebar" role="group" aria-label={t('filters')}>
            {!isDrawerOpen && <Filters labels={labels} />}
          </div>
        )}
        <KnownNotice.Provider value="correction">
          <div className="aisle-storefront-results">
            {children}
            <Banner labels={labels} />
            <div className="aisle-storefront-toolbar">
              <Stats className="aisle-storefront-stats" labels={labels} />
              {hasFacets && (
                <FilterDrawer
                  className="aisle-storefront-drawer"
                  labels={labels}
                  open={isDrawerOpen}
                  onOpenChange={setIsDrawerOpen}
                />
              )}
              <SortMenu className="aisle-storefront-sort" labels={labels} />
            </div>
            {map === true ? isLocated && <LazyMap labels={labels} /> : map}
            {/* Under the map, which a new chip would otherwise push away from the pointer. */}
            <ActiveFilters labels={labels} />
            <NoResults labels={labels} />
            <List {...{ layout, renderItem, onItemClick, closeMatches, labels }} />
            {!infinite && <Pagination labels={labels} />}
          </div>
        </KnownNotice.Provider>
      </div>
    </div>
  );
});
