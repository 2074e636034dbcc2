// The types of the script tag's elements: `/// <reference types="aisle-search/elements" />`.
import type { HTMLAttributes, Ref } from 'react';
import type * as api from './api.js';
import type { AisleEventMap } from './events.js';
import type { SearchElement, SearchOptions } from './search-element.js';
import type { WidgetElement } from './widget-element.js';
import type { PropsOf, Tag } from './widgets.js';

export type { AisleEventMap, SearchElement, SearchOptions, WidgetElement };

type Elements = { [Name in Tag]: WidgetElement<PropsOf<Name>> } & { 'aisle-search': SearchElement };

/** TypeScript lets any name with a hyphen through, so only the one-word attributes need listing. */
type InJsx<Element extends HTMLElement, Props> = HTMLAttributes<Element> & {
  [
    Name in Exclude<keyof Props, keyof HTMLAttributes<Element> | 'ref' | 'key'> as Name extends Lowercase<
      Name & string
    >
      ? Name
      : never
  ]?: Extract<Props[Name], number | boolean> | string;
} & { key?: string | number; ref?: Ref<Element>; for?: string };

type JsxElements = { [Name in Tag]: InJsx<Elements[Name], PropsOf<Name>> } & {
  'aisle-search': InJsx<
    SearchElement,
    SearchOptions &
      Pick<PropsOf<'aisle-storefront'>, 'placeholder' | 'layout' | 'infinite' | 'map' | 'closeMatches'>
  >;
};

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- How declarations merge. */
declare global {
  var Aisle: typeof api;
  interface HTMLElementTagNameMap extends Elements {}
  interface GlobalEventHandlersEventMap extends AisleEventMap {}
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends JsxElements {}
  }
}
