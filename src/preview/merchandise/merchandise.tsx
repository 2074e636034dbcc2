import { useStore } from 'zustand';
import {
  ActiveFilters,
  Banner,
  FilterDrawer,
  Hits,
  NoResults,
  Pagination,
  SearchBox,
  SortMenu,
  Stats,
  type Hit,
} from '../../react/index.js';
import type { Workbench } from '../workbench.js';
import { Campaigns } from './campaigns.js';
import { ExplainedHit } from './explained-hit.js';
import { InsightsPanel } from './insights-panel.js';
import './merchandise.css';
import { PlanPanel } from './plan-panel.js';
import './results.css';
import { Synonyms } from './synonyms.js';

const FILE_NAME = 'aisle.config.json';

const renderHit = (hit: Hit) => <ExplainedHit hit={hit} />;

function download(config: object) {
  const text = `${JSON.stringify(config, null, 2)}\n`;
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: FILE_NAME }).click();
  // Safari reads it some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function Editors({ workbench }: { workbench: Workbench }) {
  const { original, edits, events, error } = useStore(workbench.store);
  if (!original) return error && <p role="alert">{error}</p>;
  const rules = { ...original, ...edits };
  return (
    <>
      {error && (
        <p className="page-alert" role="alert">
          {error}
        </p>
      )}
      <Campaigns campaigns={rules.campaigns} onChange={(campaigns) => workbench.edit({ campaigns })} />
      <Synonyms synonyms={rules.synonyms} onChange={(synonyms) => workbench.edit({ synonyms })} />
      <InsightsPanel events={events} onClear={workbench.clearEvents} />
      <section className="merch-section">
        <h2 className="merch-heading">Publish</h2>
        <p className="merch-hint">
          Edits stay in this browser. To publish them, download the config and run{' '}
          <code>aisle build CATALOG -c {FILE_NAME}</code>
        </p>
        <div className="merch-actions">
          <button
            type="button"
            className="aisle-button"
            onClick={() => download({ ...workbench.file, ...rules })}
          >
            Download config
          </button>
          {Object.keys(edits).length > 0 && (
            <button
              type="button"
              className="aisle-link"
              onClick={() => confirm('Discard all your edits?') && workbench.discardEdits()}
            >
              Discard edits
            </button>
          )}
        </div>
      </section>
    </>
  );
}

/** Synonyms and campaigns, edited beside live results that say why they rank as they do. */
export default function Merchandise({ workbench }: { workbench: Workbench }) {
  return (
    <div className="aisle merch">
      <div className="merch-editors">
        <Editors workbench={workbench} />
      </div>
      <section className="merch-results" aria-label="Results">
        <SearchBox placeholder="Try a search" suggestions={false} />
        <Banner />
        <div className="merch-toolbar">
          <Stats className="merch-stats" />
          <FilterDrawer />
          <SortMenu />
        </div>
        <ActiveFilters />
        <PlanPanel />
        <NoResults />
        <Hits layout="list" renderItem={renderHit} />
        <Pagination />
      </section>
    </div>
  );
}
