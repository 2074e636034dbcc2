import { getTexts, type Hit } from '../../state/hit.js';
import { getField } from '../../state/values.js';
import { fieldLabel, formatValue } from '../labels/format.js';
import type { Translator } from '../labels/translator.js';
import { useProfile } from '../provider/hooks.js';
import { HIDDEN } from '../shared/hidden.js';
import { flag } from '../shared/widget.js';
import { getHighlight, Marked } from './highlight.js';

/** The card has a place of its own for these. */
const DRAWN = ['title', 'brand', 'price', 'old_price', 'rating', 'reviews', 'available', 'description'];

interface FactsProps {
  hit: Hit;
  /** By default the profile's `details`. */
  fields?: readonly string[];
  /** One quiet line under a product, in place of a table. */
  isBrief: boolean;
  t: Translator;
}

/** A hit's most telling fields, with their names. */
export function Facts({ hit, fields, isBrief, t }: FactsProps) {
  const profile = useProfile();
  const kindOf = (field: string) => getField(profile, field)?.kind ?? 'list';
  const isUsual = (field: string) => !DRAWN.includes(field) && !(isBrief && kindOf(field) === 'date');
  const shown = (fields ?? profile?.details.filter(isUsual) ?? []).filter(
    (field) => getTexts(hit, field).length > 0,
  );
  if (shown.length === 0) return null;

  function describe(field: string) {
    if (kindOf(field) === 'list') return <Marked parts={getHighlight(hit, field)} />;
    const texts = getTexts(hit, field);
    return (kindOf(field) === 'tree' ? texts.slice(-1) : texts)
      .map((text) => formatValue(t, profile, field, text))
      .join(', ');
  }

  return (
    <dl className="aisle-card-facts" data-brief={flag(isBrief)}>
      {shown.map((field) => {
        // "Navy" speaks for itself, where "240" does not.
        const isPlain = isBrief && ['list', 'tree'].includes(kindOf(field));
        return (
          <div key={field} className="aisle-card-fact">
            <dt className="aisle-card-fact-name" style={isPlain ? HIDDEN : undefined}>
              {fieldLabel(t, profile, field)}
            </dt>{' '}
            <dd className="aisle-card-fact-value">
              <bdi>{describe(field)}</bdi>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
