import type { SearchEvent } from '../wire/search-event.js';
import type { LoggedEvent } from './event-repository.js';

export interface SearchInsight {
  /** Trimmed and in lower case. */
  query: string;
  count: number;
  /** The share of these searches that led to a click, from 0 to 1. */
  clickThrough: number;
}

export interface Insights {
  searchCount: number;
  clickThrough: number;
  conversionCount: number;
  /** Both lists lead with the most frequent, and leave out searches with no text. */
  topSearches: SearchInsight[];
  searchesWithoutResults: SearchInsight[];
}

interface Search {
  query: string;
  isEmpty: boolean;
  isClicked: boolean;
}

const normalize = (query: string) => query.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
const clickThroughOf = (searches: Search[]) =>
  searches.filter(({ isClicked }) => isClicked).length / (searches.length || 1);

/** A server's log has no widget events, so its queries and interactions stand in for them. */
function toSearchEvents(events: readonly (SearchEvent | LoggedEvent)[]): SearchEvent[] {
  const all = events.map((event) =>
    'payload' in event ? { ...event.payload, type: event.name, of: event.payload } : event,
  );
  if (all.some(({ type }) => type === 'search')) return all as SearchEvent[];
  return all.map((event) => {
    if (!('of' in event)) return event;
    if (event.type === 'QueryWasMade') return { ...event, type: 'search', query: event.of.text };
    if (event.type !== 'InteractionWasAdded') return event;
    return {
      type: event.of.type === 'cli' ? 'click' : event.of.type === 'buy' && 'conversion',
      query: event.of.query_string,
    };
  }) as SearchEvent[];
}

function rank(searches: Search[], limit: number): SearchInsight[] {
  const byQuery = new Map<string, Search[]>();
  for (const search of searches) {
    if (search.query === '') continue;
    if (!byQuery.get(search.query)?.push(search)) byQuery.set(search.query, [search]);
  }
  return [...byQuery]
    .map(([query, same]) => ({ query, count: same.length, clickThrough: clickThroughOf(same) }))
    .sort((a, b) => b.count - a.count || (a.query < b.query ? -1 : 1))
    .slice(0, limit);
}

/** Sums up events, oldest first, as `onEvent` gave them or as an `EventRepository` keeps them. */
export function insights(
  events: readonly (SearchEvent | LoggedEvent)[],
  { limit = 20 }: { limit?: number } = {},
): Insights {
  const searches: Search[] = [];
  const byId = new Map<string | undefined, Search>();
  const latestByQuery = new Map<string, Search>();
  let conversionCount = 0;
  for (const event of toSearchEvents(events)) {
    const query = normalize(String(event.query ?? ''));
    if (event.type === 'search') {
      const search = { query, isEmpty: event.total === 0, isClicked: false };
      searches.push(search);
      byId.set(event.searchId, search);
      latestByQuery.set(query, search);
    } else if (event.type === 'click' && event.source !== 'recommendations') {
      const search = event.searchId === undefined ? latestByQuery.get(query) : byId.get(event.searchId);
      if (search) search.isClicked = true;
    } else if (event.type === 'conversion') {
      conversionCount++;
    }
  }
  return {
    searchCount: searches.length,
    clickThrough: clickThroughOf(searches),
    conversionCount,
    topSearches: rank(searches, limit),
    searchesWithoutResults: rank(
      searches.filter(({ isEmpty }) => isEmpty),
      limit,
    ),
  };
}
