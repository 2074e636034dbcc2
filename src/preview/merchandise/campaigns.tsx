import { useEffect, useRef, useState } from 'react';
import type { CampaignJson } from '../../wire/types.js';
import { useProfile } from '../../react/provider/hooks.js';
import { CampaignForm } from './campaign-form.js';
import { describeCampaign, describeWindow, idOf, NEW_CRITERION } from './describe.js';
import { TrySearch } from './try-search.js';

const BLANK: CampaignJson = {
  uid: '',
  match_criteria: [NEW_CRITERION],
  boosting_filters: [{ factor: 5 }],
};

function Summary({ campaign, onEdit }: { campaign: CampaignJson; onEdit?: () => void }) {
  const profile = useProfile();
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const { phase, note } = describeWindow(campaign, now / 1000);
  const id = idOf(campaign);
  const [example = ''] = String(campaign.match_criteria?.[0]?.text ?? '').split(',');
  return (
    <>
      <div className="merch-card-head">
        <h3 className="merch-card-title">{id}</h3>
        <span className="merch-phase" data-phase={phase}>
          {phase}
        </span>
      </div>
      <div className="merch-hint">
        {[...describeCampaign(profile, campaign), note].map((line, at) => line && <div key={at}>{line}</div>)}
      </div>
      <div className="merch-actions">
        {onEdit && (
          <button type="button" className="aisle-link" aria-label={`Edit ${id}`} onClick={onEdit}>
            Edit
          </button>
        )}
        {example && <TrySearch text={example.trim()}>Try “{example.trim()}”</TrySearch>}
      </div>
    </>
  );
}

interface CampaignsProps {
  campaigns: CampaignJson[];
  onChange: (campaigns: CampaignJson[]) => void;
}

export function Campaigns({ campaigns, onChange }: CampaignsProps) {
  /** The id of the campaign whose form is open. A new one has the empty id. */
  const [opened, setOpen] = useState<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  const ids = campaigns.map(idOf);
  // Discarding the edits may take that campaign away.
  const open = opened && !ids.includes(opened) ? undefined : opened;

  function close(changed = campaigns) {
    onChange(changed);
    setOpen(undefined);
    // The form had the focus.
    heading.current?.focus();
  }

  return (
    <section className="merch-section">
      <div className="merch-card-head">
        <h2 ref={heading} className="merch-heading" tabIndex={-1}>
          Campaigns
        </h2>
        {open === undefined && (
          <button type="button" className="aisle-button" data-primary="" onClick={() => setOpen('')}>
            New campaign
          </button>
        )}
      </div>
      {campaigns.length === 0 && open !== '' && (
        <p className="merch-hint">
          A campaign lifts products or shows a banner, for some searches and some time.
        </p>
      )}
      {(open === '' ? [...campaigns, BLANK] : campaigns).map((campaign, at) => (
        <div key={idOf(campaign)} className="merch-card">
          {idOf(campaign) === open ? (
            <CampaignForm
              campaign={campaign}
              takenIds={ids.filter((id) => id !== open)}
              onSave={(saved) => close(campaigns.toSpliced(at, 1, saved))}
              onDelete={open ? () => close(campaigns.toSpliced(at, 1)) : undefined}
              onCancel={() => close()}
            />
          ) : (
            <Summary campaign={campaign} onEdit={open === undefined ? () => setOpen(ids[at]) : undefined} />
          )}
        </div>
      ))}
    </section>
  );
}
