// Every widget's element: its tag, its component and the props that attributes can set.
import type { ComponentType } from 'react';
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
import { flag, flagOr, json, listOf, number, oneOf, text, type Attributes } from './attributes.js';
import { onDemand } from './on-demand.js';

interface Traits {
  /** The props that it cannot do without. */
  needs?: string[];
  /** It lists the search's hits. */
  hasHits?: boolean;
  /** A click on one of its hits fires `aisle:hit-click`. */
  hasClicks?: boolean;
  /** A `<template>` in the element shapes each hit. */
  hasCards?: boolean;
  /** The element's children are the component's. */
  hasChildren?: boolean;
}

export interface Widget<Props = Record<string, unknown>> extends Traits {
  Component: ComponentType<Props>;
  attributes: Attributes;
}

const widget = <Props>(
  Component: ComponentType<Props>,
  attributes: Attributes<NoInfer<Props>> = {},
  traits: Traits = {},
): Widget<Props> => ({ Component, attributes: { ...attributes, labels: json }, ...traits });

// What a storefront does not draw is not in its download.
const Breadcrumb = onDemand(async () => (await import('../react/facets/breadcrumb.js')).Breadcrumb);
const MapFilter = onDemand(async () => (await import('../react/map/map-filter.js')).MapFilter);
const PageSize = onDemand(async () => (await import('../react/controls/page-size.js')).PageSize);
const RangeList = onDemand(async () => (await import('../react/range/range-list.js')).RangeList);
const Recommendations = onDemand(
  async () => (await import('../react/merchandising/recommendations.js')).Recommendations,
);
const SearchDialog = onDemand(async () => (await import('./input-dialog.js')).InputDialog);

const layout = oneOf('grid', 'list');
const order = oneOf('count', 'name', 'size');
const display = oneOf('list', 'color', 'size');
const unit = oneOf('km', 'mi');
const hits = { layout, closeMatches: flag };
const box = { placeholder: text, suggestions: flagOr(json) };
const facet = { field: text, label: text, collapsible: flag, defaultOpen: flag };
const list = { ...facet, limit: number, order };
const map = { tiles: json, unit, nearRadius: number, defaultSearchAsIMove: flag };
const model = { publicationPoint: text, campaign: text, signalId: text, model: text };
const dialog = { ...box, suggestions: json, input: text, action: text, shortcut: flagOr(text) };

const FIELD = { needs: ['field'] };
const CARDS = { hasCards: true };
const CLICKS = { ...CARDS, hasClicks: true };
const HITS = { ...CLICKS, hasHits: true };
const CHILDREN = { hasChildren: true };

// prettier-ignore
export const WIDGETS = {
  'aisle-active-filters': widget(ActiveFilters),
  'aisle-banner': widget(Banner, { limit: number }),
  'aisle-breadcrumb': widget(Breadcrumb, { field: text }, FIELD),
  'aisle-date-range': widget(DateRange, { ...facet, presets: listOf(number) }, FIELD),
  'aisle-facet-list': widget(FacetList, { ...list, searchable: flag, exclude: flag, display, swatches: json }, FIELD),
  'aisle-facet-tree': widget(FacetTree, list, FIELD),
  'aisle-filter-drawer': widget(FilterDrawer, { defaultOpen: flag }, CHILDREN),
  'aisle-filters': widget(Filters, { fields: listOf(text), openCount: number }),
  'aisle-hits': widget(Hits, hits, HITS),
  'aisle-infinite-hits': widget(InfiniteHits, { ...hits, autoLoad: flag }, HITS),
  'aisle-map-filter': widget(MapFilter, map, CARDS),
  'aisle-no-results': widget(NoResults, {}, CHILDREN),
  'aisle-page-size': widget(PageSize, { sizes: listOf(number) }),
  'aisle-pagination': widget(Pagination, { siblings: number, scroll: flag }),
  'aisle-range-list': widget(RangeList, { ...facet, ranges: listOf(text) }, { needs: ['field', 'ranges'] }),
  'aisle-range-slider': widget(RangeSlider, { ...facet, histogram: flag, step: number }, FIELD),
  'aisle-rating-filter': widget(RatingFilter, facet),
  'aisle-recommendations': widget(Recommendations, { ...model, similarTo: listOf(text), limit: number, label: text, layout }, CLICKS),
  'aisle-search-box': widget(SearchBox, { ...box, autoFocus: flag, inline: flag }),
  'aisle-search-dialog': widget(SearchDialog, { ...dialog, defaultOpen: flag, defaultText: text }, CHILDREN),
  'aisle-search-error': widget(SearchError),
  'aisle-sort-menu': widget(SortMenu, { sorts: json }),
  'aisle-stats': widget(Stats),
  'aisle-storefront': widget(Storefront, { ...hits, placeholder: text, infinite: flag, map: flag }, { ...HITS, ...CHILDREN }),
  'aisle-toggle-filter': widget(ToggleFilter, { field: text, label: text, value: text }, FIELD),
};
