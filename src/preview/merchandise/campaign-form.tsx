import { useState, type FormEvent } from 'react';
import { errorToJson } from '../../wire/errors.js';
import { compact, mapValues } from '../../wire/json.js';
import { readCampaign } from '../../wire/read-campaign.js';
import type { BannerJson, BoostJson, CampaignJson, CriterionJson } from '../../wire/types.js';
import { useProfile } from '../../react/provider/hooks.js';
import { safeImage, safeUrl } from '../../state/hit.js';
import { BoostFields, isBlankBoost } from './boost-fields.js';
import { CRITERION_TYPES, describeFilters, idOf, NEW_CRITERION } from './describe.js';
import { Choice, Field, Rows } from './fields.js';

const MODES = { must_all: 'all of the conditions', at_least_one: 'any of the conditions' };
const CRITERION_CHOICES = mapValues(CRITERION_TYPES, ({ choice }) => choice);
const BANNER_FIELDS = { title: 'Title', text: 'Text', url: 'Link', image: 'Picture address' };

/** Unix seconds as the value of a `datetime-local` input. */
function toLocalTime(seconds: number | null | undefined): string {
  const date = new Date((seconds ?? NaN) * 1000);
  if (Number.isNaN(date.getTime())) return '';
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, -8);
}

const toSeconds = (localTime: string) => (localTime ? new Date(localTime).getTime() / 1000 : undefined);

/** The draft less its blank rows. What the form has no field for stays as it was. */
function finish(draft: CampaignJson, takenIds: string[]): CampaignJson {
  const id = idOf(draft).trim();
  const banner = compact<BannerJson>({ ...draft.banner });
  const campaign = compact({
    ...draft,
    uid: id,
    match_criteria: draft.match_criteria?.filter(
      ({ text, filters }) => String(text ?? '').trim() || filters?.length,
    ),
    boosting_filters: draft.boosting_filters?.filter((boost) => !isBlankBoost(boost)),
    banner,
  });
  const faults: [unknown, string][] = [
    [!id, 'Give the campaign a name.'],
    [takenIds.includes(id), `Another campaign is called “${id}”.`],
    [!campaign.boosting_filters && !campaign.banner && !campaign.modifiers, 'Give it a boost or a banner.'],
    [campaign.banner && !banner.title && !banner.image, 'The banner needs a title or a picture.'],
    [banner.url && !safeUrl(banner.url), 'The link must be an http(s) or relative address.'],
    [banner.image && !safeImage(banner.image), 'The picture must be an http(s) or relative address.'],
    [(campaign.from ?? -Infinity) >= (campaign.to ?? Infinity), 'The campaign must end after it starts.'],
  ];
  const fault = faults.find(([isAtFault]) => isAtFault);
  if (fault) throw new Error(fault[1]);
  readCampaign(campaign);
  return campaign;
}

interface CampaignFormProps {
  campaign: CampaignJson;
  takenIds: string[];
  onSave: (campaign: CampaignJson) => void;
  onDelete?: () => void;
  onCancel: () => void;
}

export function CampaignForm({ campaign, takenIds, onSave, onDelete, onCancel }: CampaignFormProps) {
  const profile = useProfile();
  const [draft, setDraft] = useState(campaign);
  const [error, setError] = useState<string>();
  const change = (changes: Partial<CampaignJson>) => setDraft({ ...draft, ...changes });
  const criteria = draft.match_criteria ?? [];

  function save(event: FormEvent) {
    event.preventDefault();
    try {
      onSave(finish(draft, takenIds));
    } catch (fault) {
      setError(errorToJson(fault).message);
    }
  }

  return (
    <form className="merch-form" aria-label="Campaign" onSubmit={save}>
      <Field label="Name" autoFocus value={idOf(draft)} onChange={(uid) => change({ uid })} />

      <fieldset className="merch-group">
        <legend>When</legend>
        <p className="merch-hint">Commas separate alternatives. With no words, it applies to every search.</p>
        <Rows<CriterionJson>
          name="condition"
          isWide
          rows={criteria}
          blank={NEW_CRITERION}
          onChange={(match_criteria) => change({ match_criteria })}
        >
          {({ type, text, filters }, set) => (
            <>
              <Choice
                label="The search"
                value={type ?? 'exact'}
                options={CRITERION_CHOICES}
                onChange={(type) => set({ type })}
              />
              <Field label="Words" value={text ?? ''} onChange={(text) => set({ text })} />
              <p className="merch-hint">{CRITERION_TYPES[type ?? 'exact'].example}</p>
              {filters?.[0] && <p className="merch-hint">Filtered by {describeFilters(profile, filters)}</p>}
            </>
          )}
        </Rows>
        {criteria.length > 1 && (
          <Choice
            label="It needs"
            value={draft.match_criteria_mode === 'at_least_one' ? 'at_least_one' : 'must_all'}
            options={MODES}
            onChange={(match_criteria_mode) => change({ match_criteria_mode })}
          />
        )}
        <div className="merch-fields" data-wide="">
          {(['from', 'to'] as const).map((end) => (
            <Field
              key={end}
              label={end === 'from' ? 'Starts' : 'Ends'}
              type="datetime-local"
              max="9999-12-31T23:59"
              defaultValue={toLocalTime(campaign[end])}
              onChange={(time) => change({ [end]: toSeconds(time) })}
            />
          ))}
        </div>
      </fieldset>

      <fieldset className="merch-group">
        <legend>Boosts</legend>
        <p className="merch-hint">Points are added to the score. Negative ones lower it.</p>
        <Rows<BoostJson>
          name="boost"
          rows={draft.boosting_filters ?? []}
          blank={{ factor: 5 }}
          onChange={(boosting_filters) => change({ boosting_filters })}
        >
          {(boost, set) => <BoostFields boost={boost} onChange={set} />}
        </Rows>
      </fieldset>

      <fieldset className="merch-group">
        <legend>Banner</legend>
        <div className="merch-fields" data-wide="">
          {(Object.keys(BANNER_FIELDS) as (keyof typeof BANNER_FIELDS)[]).map((key) => (
            <Field
              key={key}
              label={BANNER_FIELDS[key]}
              value={draft.banner?.[key] ?? ''}
              onChange={(value) => change({ banner: { ...draft.banner, [key]: value || undefined } })}
            />
          ))}
        </div>
      </fieldset>

      {error && (
        <p className="merch-error" role="alert">
          {error}
        </p>
      )}
      <div className="merch-actions">
        <button className="aisle-button" data-primary="">
          Save
        </button>
        <button type="button" className="aisle-link" onClick={onCancel}>
          Cancel
        </button>
        {onDelete && (
          <button type="button" className="aisle-link merch-delete" onClick={onDelete}>
            Delete
          </button>
        )}
      </div>
    </form>
  );
}
