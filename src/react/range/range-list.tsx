import { forwardRef, type ReactNode } from 'react';
import { Facet, type FacetProps } from '../facets/facet.js';
import { OptionList, type FacetItem } from '../facets/option.js';
import { isWorthShowing, useBuckets } from '../facets/use-buckets.js';
import { formatFilter } from '../labels/format.js';
import { useLabels } from '../labels/use-labels.js';
import { useIsUncounted } from '../provider/counts.js';
import { useProfile } from '../provider/hooks.js';

export interface RangeListProps extends FacetProps {
  /** As in the URL, both ends included: `['..24.99', '25..49.99', { value: '50..', label: 'Premium' }]`. */
  ranges: readonly (string | { value: string; label: string })[];
  /** Draws what follows a range's checkbox. */
  renderItem?: (item: FacetItem) => ReactNode;
}

/** Fixed ranges of a number or date with their counts. Any of the chosen ones may hold. */
export function useRangeList({ field, ranges, labels }: Pick<RangeListProps, 'field' | 'ranges' | 'labels'>) {
  const t = useLabels(labels);
  const profile = useProfile();
  const buckets = ranges.map((range) =>
    typeof range === 'string' ? { value: range, label: formatFilter(t, profile, field, range) } : range,
  );
  return useBuckets(field, buckets, { kinds: ['range', 'date'] });
}

/** Price bands, or any other ranges, as checkboxes with counts. */
export const RangeList = /* @__PURE__ */ forwardRef<HTMLDivElement, RangeListProps>(function RangeList(
  { ranges, renderItem, ...frame },
  ref,
) {
  const t = useLabels(frame.labels);
  const { items, toggle } = useRangeList({ ...frame, ranges });
  const isUncounted = useIsUncounted(frame.field);
  if (!isWorthShowing(items) && !isUncounted) return null;
  return (
    <Facet {...frame} ref={ref} name="aisle-range-list" isActive={items.some((item) => item.isSelected)}>
      <OptionList items={items} onToggle={toggle} t={t} renderItem={renderItem} />
    </Facet>
  );
});
