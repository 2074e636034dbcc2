import { parseDistance, KM_PER_UNIT } from '../../wire/quantity.js';
import type { Area } from '../../state/area.js';
import { PICKED, type FilterGroup } from '../../state/search-state.js';
import { PATH_SEPARATOR } from '../../state/tree.js';
import { filterKey } from '../../state/url.js';
import { getField } from '../../state/values.js';
import { fieldLabel, formatFilter } from '../labels/format.js';
import type { Translator } from '../labels/translator.js';
import { useProfile, useSearch } from '../provider/hooks.js';
import { nameKey, useSession } from '../provider/session.js';

function describeArea(t: Translator, area: Area | undefined): string {
  if (area?.type !== 'near') return t('mapArea');
  const km = parseDistance(area.distance);
  const [unit, amount] = /mi$/i.test(area.distance)
    ? ['mile', km / KM_PER_UNIT.mi]
    : km < 1
      ? ['meter', km * 1000]
      : ['kilometer', km];
  return t('within', { distance: t.number(amount, { style: 'unit', unit, maximumFractionDigits: 1 }) });
}

/** Returns a function that words a filter for a shopper: "Brand: Norvik", "In stock", "Within 5 km". */
export function useDescribeFilter(t: Translator): (group: FilterGroup) => string {
  const profile = useProfile();
  const { names } = useSession().session;
  const area = useSearch(({ state }) => state.area);
  const pickedTitle = useSearch(({ state }) => state.filters[PICKED] && state.text);
  return ({ side, field, values, phrase }) => {
    if (side === 'area') return describeArea(t, area);
    if (field === PICKED) return t('onlyItem', { name: pickedTitle || values.join() });
    if (phrase?.kind === 'stock') return t('inStock');
    if (phrase?.kind === 'sale') return t('onSale');
    const name = fieldLabel(t, profile, field);
    if (side === 'filters' && getField(profile, field)?.kind === 'toggle' && values.join() === 'true')
      return name;
    const nameOf = (value: string) =>
      (value.includes(PATH_SEPARATOR) ? undefined : names.get(nameKey(filterKey(field, side), value))) ??
      formatFilter(t, profile, field, value);
    const value = values.map(nameOf).join(', ');
    return t('named', { name, value: side === 'excluded' ? t('not', { name: value }) : value });
  };
}
