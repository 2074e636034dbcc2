// Every widget's element: its tag and the props that attributes can set. `components.ts` says what draws it.
import type { ComponentProps } from 'react';
import { flag, flagOr, json, listOf, number, oneOf, text, type Attributes } from './attributes.js';
import type { COMPONENTS } from './components.js';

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

export type Tag = keyof typeof COMPONENTS;
export type PropsOf<Name extends Tag> = ComponentProps<(typeof COMPONENTS)[Name]>;

export interface Widget<Props = Record<string, unknown>> extends Traits {
  attributes: Attributes<Props>;
}

const widget = <Props>(attributes: Attributes<NoInfer<Props>> = {}, traits: Traits = {}): Widget<Props> => ({
  attributes: { ...attributes, labels: json },
  ...traits,
});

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
export const WIDGETS: { [Name in Tag]: Widget<PropsOf<Name>> } = {
  'aisle-active-filters': widget(),
  'aisle-banner': widget({ limit: number }),
  'aisle-breadcrumb': widget({ field: text }, FIELD),
  'aisle-date-range': widget({ ...facet, presets: listOf(number) }, FIELD),
  'aisle-facet-list': widget({ ...list, searchable: flag, exclude: flag, display, swatches: json }, FIELD),
  'aisle-facet-tree': widget(list, FIELD),
  'aisle-filter-drawer': widget({ defaultOpen: flag }, CHILDREN),
  'aisle-filters': widget({ fields: listOf(text), openCount: number }),
  'aisle-hits': widget(hits, HITS),
  'aisle-infinite-hits': widget({ ...hits, autoLoad: flag }, HITS),
  'aisle-map-filter': widget(map, CARDS),
  'aisle-no-results': widget({}, CHILDREN),
  'aisle-page-size': widget({ sizes: listOf(number) }),
  'aisle-pagination': widget({ siblings: number, scroll: flag }),
  'aisle-range-list': widget({ ...facet, ranges: listOf(text) }, { needs: ['field', 'ranges'] }),
  'aisle-range-slider': widget({ ...facet, histogram: flag, step: number }, FIELD),
  'aisle-rating-filter': widget(facet),
  'aisle-recommendations': widget({ ...model, similarTo: listOf(text), limit: number, label: text, layout }, CLICKS),
  'aisle-search-box': widget({ ...box, autoFocus: flag, inline: flag }),
  'aisle-search-dialog': widget({ ...dialog, defaultOpen: flag, defaultText: text }, CHILDREN),
  'aisle-search-error': widget(),
  'aisle-sort-menu': widget({ sorts: json }),
  'aisle-stats': widget(),
  'aisle-storefront': widget({ ...hits, placeholder: text, infinite: flag, map: flag }, { ...HITS, ...CHILDREN }),
  'aisle-toggle-filter': widget({ field: text, label: text, value: text }, FIELD),
};
