import { forwardRef, type ReactNode } from 'react';
import { clearFilters, listFilters, removeFilter, type FilterGroup } from '../../state/search-state.js';
import { filterKey } from '../../state/url.js';
import { useLabels } from '../labels/use-labels.js';
import { useSearch, useUpdateSearch } from '../provider/hooks.js';
import { nameKey, useSession } from '../provider/session.js';
import { Icon } from '../shared/icon.js';
import { useFocusRescue } from '../shared/use-focus-rescue.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';
import { useDescribeFilter } from './use-describe-filter.js';

export interface ActiveFilter {
  side: FilterGroup['side'];
  /** '' for the map's area. */
  field: string;
  value: string;
  label: string;
}

export interface ActiveFiltersProps extends WidgetProps {
  /** Draws the text of a chip. */
  renderItem?: (item: ActiveFilter) => ReactNode;
}

/** Every chosen value, whether or not its widget is mounted. */
export function useActiveFilters({ labels }: Pick<ActiveFiltersProps, 'labels'> = {}) {
  const describe = useDescribeFilter(useLabels(labels));
  const update = useUpdateSearch();
  const { names } = useSession().session;
  // Names come with answers, so they are read here to render again when one arrives.
  const chosen = useSearch(({ state }) =>
    listFilters(state).flatMap(({ side, field, values }) =>
      values.map((value) => ({
        side,
        field,
        value,
        name: side !== 'area' && names.get(nameKey(filterKey(field, side), value)),
      })),
    ),
  );
  return {
    items: chosen.map(({ side, field, value }): ActiveFilter => ({
      side,
      field,
      value,
      label: describe({ side, field, values: [value] }),
    })),
    remove: ({ side, field, value }: ActiveFilter) =>
      update((state) => removeFilter(state, { side, field, values: [value] })),
    clear: () => update(clearFilters),
  };
}

/** A chip for each chosen value, and "Clear all". */
export const ActiveFilters = /* @__PURE__ */ forwardRef<HTMLDivElement, ActiveFiltersProps>(
  function ActiveFilters({ labels, renderItem, className, ...rest }, ref) {
    const t = useLabels(labels);
    const { items, remove, clear } = useActiveFilters({ labels });
    const rescue = useFocusRescue();
    // The root stays when empty, to take the focus from the last chip.
    return (
      <div
        role="group"
        aria-label={t('activeFilters')}
        {...rescue}
        {...rest}
        ref={ref}
        className={rootClass('aisle-active-filters', className)}
      >
        {items.map((item) => (
          <button
            key={JSON.stringify([item.side, item.field, item.value])}
            type="button"
            className="aisle-chip"
            aria-label={t('remove', { name: item.label })}
            onClick={() => remove(item)}
          >
            <span className="aisle-chip-label" dir="auto">
              {renderItem ? renderItem(item) : item.label}
            </span>
            <Icon name="close" />
          </button>
        ))}
        {items.length > 0 && (
          <button type="button" className="aisle-link" onClick={clear}>
            {t('clearAll')}
          </button>
        )}
      </div>
    );
  },
);
