import { forwardRef } from 'react';
import type { Profile, SortProfile } from '../../wire/profile.js';
import { DISTANCE_SORT, getOrigin, refine } from '../../state/search-state.js';
import { formatSort, getField, parseSort } from '../../state/values.js';
import { fieldLabel } from '../labels/format.js';
import type { Translator } from '../labels/translator.js';
import { useLabels } from '../labels/use-labels.js';
import { useProfile, useSearch, useUpdateSearch, useWarning } from '../provider/hooks.js';
import type { WidgetProps } from '../shared/widget.js';
import { Select, type MenuItem } from './select.js';

export interface SortMenuProps extends WidgetProps {
  /** The choices after relevance: `[{ field: 'price', order: 'asc', label: 'Cheapest' }]`. By default the profile's. */
  sorts?: readonly SortProfile[];
}

function describe(t: Translator, profile: Profile, { field, order }: SortProfile): string {
  const kind = getField(profile, field)?.kind;
  const name = fieldLabel(t, profile, field);
  const isRising = order === 'asc';
  if (!isRising && field === 'rating') return t('bestRated');
  if (!isRising && field === 'sales') return t('bestSelling');
  const isOnlyDate =
    kind === 'date' &&
    profile.sorts.every((other) => other.field === field || getField(profile, other.field)?.kind !== 'date');
  if (isOnlyDate) return t(isRising ? 'oldest' : 'newest');
  if (kind === 'date') return t('named', { name, value: t(isRising ? 'oldest' : 'newest') });
  return kind === 'range'
    ? t(isRising ? 'lowToHigh' : 'highToLow', { name })
    : t(isRising ? 'aToZ' : 'zToA', { name });
}

/** The sorts on offer and the chosen one. Relevance is ''; distance is offered once there is a location. */
export function useSortMenu({ sorts, labels }: Pick<SortMenuProps, 'sorts' | 'labels'> = {}) {
  const t = useLabels(labels);
  const profile = useProfile();
  const update = useUpdateSearch();
  const sort = useSearch(({ state }) => state.sort);
  const isLocated = useSearch(({ state }) => getOrigin(state) !== undefined);
  const unknown = profile && sorts?.find((choice) => !parseSort(profile, formatSort(choice)));
  useWarning(unknown && `the catalog has no field "${unknown.field}" to sort by.`);

  const items: MenuItem[] = [{ value: '', label: t('relevance') }];
  if (isLocated && profile?.located) items.push({ value: DISTANCE_SORT, label: t('nearest') });
  // A link may ask for a sort that the menu does not offer.
  for (const choice of profile ? [...(sorts ?? profile.sorts), parseSort(profile, sort) ?? []].flat() : []) {
    const value = formatSort(choice);
    if (!profile || !parseSort(profile, value) || items.some((item) => item.value === value)) continue;
    items.push({ value, label: choice.label ?? describe(t, profile, choice) });
  }
  return {
    items,
    value: items.find((item) => item.value === sort)?.value ?? '',
    setValue: (value: string) => update((state) => refine(state, { sort: value || undefined })),
  };
}

/** The order of the results, in a native menu. */
export const SortMenu = /* @__PURE__ */ forwardRef<HTMLDivElement, SortMenuProps>(function SortMenu(
  { sorts, labels, ...rest },
  ref,
) {
  const t = useLabels(labels);
  const { items, value, setValue } = useSortMenu({ sorts, labels });
  if (items.length < 2) return null;
  return (
    <Select
      {...rest}
      ref={ref}
      name="aisle-sort-menu"
      label={t('sortBy')}
      items={items}
      value={value}
      onValueChange={setValue}
    />
  );
});
