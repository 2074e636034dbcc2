import { forwardRef, useState, type ReactNode } from 'react';
import { DAY_MS } from '../../wire/date.js';
import { Facet, useFacetLabel, type FacetProps } from '../facets/facet.js';
import { OptionList, type FacetItem } from '../facets/option.js';
import { useBuckets } from '../facets/use-buckets.js';
import { useLabels } from '../labels/use-labels.js';
import { useIsUncounted } from '../provider/counts.js';
import { EndInput } from './end-input.js';
import { useRange } from './use-range.js';

export interface DateRangeProps extends FacetProps {
  /** Quick choices: a number of days up to today, or `{ value: '2026-06-01..2026-08-31', label: 'Summer' }`. */
  presets?: readonly (number | { value: string; label: string })[];
  /** Draws what follows a preset's checkbox. */
  renderItem?: (item: FacetItem) => ReactNode;
}

const YEAR = 365;
const toDay = (text: string) => text.slice(0, 'YYYY-MM-DD'.length);

/** A date's chosen range, as ISO dates where an open end is '', and its presets as `items`. */
export function useDateRange({
  field,
  presets = [7, 30, 90, YEAR],
  labels,
}: Pick<DateRangeProps, 'field' | 'presets' | 'labels'>) {
  const t = useLabels(labels);
  const [now] = useState(Date.now);
  const daysAgo = (days: number) => toDay(new Date(now - days * DAY_MS).toISOString());
  const buckets = presets.map((preset) =>
    typeof preset === 'number'
      ? {
          value: `${daysAgo(preset - 1)}..${daysAgo(0)}`,
          label: preset === YEAR ? t('lastYear') : t('lastDays', { count: preset }),
        }
      : preset,
  );
  const { from, to, min, isActive, setRange } = useRange(field, 'date');
  const { items, toggle } = useBuckets(field, buckets, { kinds: ['date'], isSingle: true });
  return { from, to, isActive, hasDates: min !== undefined, setRange, items, toggle };
}

/** A from and a to date, with presets such as the last 30 days. */
export const DateRange = /* @__PURE__ */ forwardRef<HTMLDivElement, DateRangeProps>(function DateRange(
  { presets, renderItem, ...frame },
  ref,
) {
  const t = useLabels(frame.labels);
  const name = useFacetLabel(frame);
  const { from, to, isActive, hasDates, setRange, items, toggle } = useDateRange({ ...frame, presets });
  const isUncounted = useIsUncounted(frame.field);
  if (!hasDates && !isActive && !isUncounted) return null;
  const useful = items.filter((item) => item.count > 0 || item.isSelected);
  return (
    <Facet {...frame} ref={ref} name="aisle-date-range" isActive={isActive}>
      {useful.length > 0 && <OptionList items={useful} onToggle={toggle} t={t} renderItem={renderItem} />}
      <label className="aisle-field">
        <span className="aisle-date-label">{t('from')}</span>
        <EndInput
          type="date"
          max="9999-12-31"
          aria-label={t('valueFrom', { name })}
          value={toDay(from)}
          onCommit={(day) => setRange(day, to)}
        />
      </label>
      <label className="aisle-field">
        <span className="aisle-date-label">{t('to')}</span>
        <EndInput
          type="date"
          max="9999-12-31"
          aria-label={t('valueTo', { name })}
          value={toDay(to)}
          onCommit={(day) => setRange(from, day)}
        />
      </label>
    </Facet>
  );
});
