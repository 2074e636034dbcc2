import { readAttributes } from '../attributes.js';
import type { BaseElement } from '../base-element.js';
import { SEARCH_ATTRIBUTES, SearchElement, type SearchOptions } from '../search-element.js';
import { WidgetElement } from '../widget-element.js';

export const propsOf = (element: SearchElement | WidgetElement): Record<string, unknown> => ({
  ...readAttributes(
    element,
    element instanceof WidgetElement ? element.widget.attributes : SEARCH_ATTRIBUTES,
  ),
  ...element.options,
});

/** A box that is empty and closed, which a stand-in can show. */
function isIdleBox(element: WidgetElement): boolean {
  const { inline, autoFocus, defaultOpen, open, input } = propsOf(element);
  // Throws for a bad selector.
  if (input) element.matches(input as string);
  const isBox = element.matches('aisle-search-box, aisle-search-dialog');
  return isBox && !!element.search && !(inline || autoFocus || defaultOpen || open);
}

function isIdleSearch(element: SearchElement): boolean {
  const options: SearchOptions = propsOf(element);
  const { routing = true, urlPrefix = '', initialState, initialResults, onStateChange } = options;
  const hasSource = options.catalog ?? options.token ?? options.repository ?? element.querySelector('script');
  const hasText = routing === true ? new URLSearchParams(location.search).has(`${urlPrefix}q`) : routing;
  const isEager =
    element.isWanted || options.offline || (element.getAttribute('eager') ?? 'false') !== 'false';
  // An empty one is a storefront.
  const hasContent = element.listContent().length > 0;
  return (
    !!hasSource && hasContent && !(hasText || isEager || initialState || initialResults || onStateChange)
  );
}

/** Whether nothing on the page needs a search until a shopper turns to one. */
export function canWait(elements: BaseElement[]): boolean {
  try {
    return elements.every((element) =>
      element instanceof SearchElement ? isIdleSearch(element) : isIdleBox(element as WidgetElement),
    );
  } catch {
    // The full page shows what is wrong with an attribute.
    return false;
  }
}
