import type { SearchEvent } from '../wire/search-event.js';
import type { OfflineStatus } from '../repository/status.js';
import type { Hit } from '../state/hit.js';
import type { SearchState } from '../state/search-state.js';

/** The events of `<aisle-search>`. They bubble. */
export interface AisleEventMap {
  /** The results of a new search are on screen. */
  'aisle:search': CustomEvent<{ state: SearchState; total: number; hits: Hit[] }>;
  /** A hit was clicked. Its `position` counts from 1, across pages. */
  'aisle:hit-click': CustomEvent<{ hit: Hit; position: number }>;
  /** For analytics, as `onEvent` gives it: a search that has settled, a click or a conversion. */
  'aisle:event': CustomEvent<SearchEvent>;
  /** With the `offline` attribute: how far the download is. `phase: 'ready'` means that it is complete. */
  'aisle:offline': CustomEvent<OfflineStatus>;
  /** The catalog or a search failed. */
  'aisle:error': CustomEvent<{ error: Error }>;
}

export function fire<Type extends keyof AisleEventMap>(
  element: Element,
  type: Type,
  detail: AisleEventMap[Type]['detail'],
): void {
  element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
