import { getOwn, isObject, type Json } from '../../wire/json.js';
import { getTexts, textsOf, type Hit } from '../../state/hit.js';
import { getField } from '../../state/values.js';
import { fieldLabel, formatValue, formatWords } from '../labels/format.js';
import type { Translator } from '../labels/translator.js';
import { useProfile } from '../provider/hooks.js';
import { HIDDEN } from '../shared/hidden.js';
import { flag } from '../shared/widget.js';
import { getHighlight, Marked } from './highlight.js';

/** The card has a place of its own for these. */
const DRAWN = ['title', 'brand', 'price', 'old_price', 'rating', 'reviews', 'available', 'description'];

/** The first of an item's deepest categories: it may be in a collection or a sale too. */
function deepestName(nodes: Json | undefined): string {
  const levelOf = (node: Json) => (isObject(node) ? Number(node.level ?? 1) : 1);
  const [deepest] = Array.isArray(nodes) ? [...nodes].sort((a, b) => levelOf(b) - levelOf(a)) : [nodes];
  return textsOf(deepest)[0] ?? '';
}

/** A hit's values of a list field, as its facet writes them. */
export function ListValue({ hit, field }: { hit: Hit; field: string }) {
  const described = getField(useProfile(), field);
  const parts = getHighlight(hit, field).map((part) => ({
    ...part,
    text: formatWords(described, part.text),
  }));
  return <Marked parts={parts} />;
}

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
    if (kindOf(field) === 'list') return <ListValue hit={hit} field={field} />;
    const texts = kindOf(field) === 'tree' ? [deepestName(getOwn(hit.fields, field))] : getTexts(hit, field);
    return texts.map((text) => formatValue(t, profile, field, text)).join(', ');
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
            </dt>
            <dd className="aisle-card-fact-value">
              <bdi>{describe(field)}</bdi>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
