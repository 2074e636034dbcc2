// Everything here is promised for good, so each name is listed by hand.
export { createSearchClient, type SearchClient } from './client.js';
export type { ClientSettings } from './client-settings.js';
export { recordToItem } from './records.js';
