import { InvalidFormatError } from '../wire/errors.js';
import { SearchElement, type SearchOptions } from './search-element.js';

/**
 * Starts a search in an element, or in the first that a selector finds: a whole storefront, unless that is
 * an `<aisle-search>` with widgets of its own. Removing the returned element ends the search.
 */
export function mount(target: Element | string, options: SearchOptions): SearchElement {
  const host = typeof target === 'string' ? document.querySelector(target) : target;
  if (!(host instanceof Element)) {
    throw new InvalidFormatError(
      `Aisle.mount() found no element${typeof target === 'string' ? ` at "${target}"` : ''}.`,
    );
  }
  const existing = host.matches('aisle-search') ? host : host.querySelector(':scope > aisle-search');
  const search = existing instanceof SearchElement ? existing : host.appendChild(new SearchElement());
  search.options = options;
  return search;
}
