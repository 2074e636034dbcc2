import type { SearchEvent } from '../../wire/search-event.js';
import { insights, type SearchInsight } from '../../merchandising/insights.js';
import { TrySearch } from './try-search.js';

const percent = (share: number) => share.toLocaleString('en', { style: 'percent' });

function Searches({
  title,
  searches,
  hasClicks,
}: {
  title: string;
  searches: SearchInsight[];
  hasClicks?: boolean;
}) {
  if (searches.length === 0) return null;
  return (
    <table className="merch-table" aria-label={title}>
      <thead>
        <tr>
          <th>{title}</th>
          {hasClicks && <th>Clicked</th>}
          <th>Times</th>
        </tr>
      </thead>
      <tbody>
        {searches.map(({ query, count, clickThrough }) => (
          <tr key={query}>
            <td>
              <TrySearch text={query}>{query}</TrySearch>
            </td>
            {hasClicks && <td>{percent(clickThrough)}</td>}
            <td>{count}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function InsightsPanel({ events, onClear }: { events: SearchEvent[]; onClear: () => void }) {
  const { searchCount, clickThrough, topSearches, searchesWithoutResults } = insights(events, { limit: 8 });
  return (
    <section className="merch-section">
      <div className="merch-card-head">
        <h2 className="merch-heading">Insights</h2>
        {searchCount > 0 && (
          <button type="button" className="aisle-link" aria-label="Clear insights" onClick={onClear}>
            Clear
          </button>
        )}
      </div>
      <p className="merch-hint">
        {searchCount === 0
          ? 'Search and click here or in the storefront, and it is summed up. Nothing leaves this browser.'
          : `${searchCount} ${searchCount === 1 ? 'search' : 'searches'} in this browser, ${percent(clickThrough)} with a click.`}
      </p>
      <Searches title="Top searches" searches={topSearches} hasClicks />
      <Searches title="Without results" searches={searchesWithoutResults} />
    </section>
  );
}
