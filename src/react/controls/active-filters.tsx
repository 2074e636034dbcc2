import { forwardRef, type ReactNode } from 'react';
import type { PhraseJson } from '../../wire/plan-types.js';
import { listFilters, removeFilter, type FilterGroup } from '../../state/search-state.js';
import { listPhrases } from '../../state/text-outcome.js';
import { filterKey } from '../../state/url.js';
import { useLabels } from '../labels/use-labels.js';
import { useAnswer, useSearch, useUpdateSearch } from '../provider/hooks.js';
import { nameKey, useSession } from '../provider/session.js';
import { Icon } from '../shared/icon.js';
import { useFocusRescue } from '../shared/use-focus-rescue.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';
import { useClearFilters } from './use-clear-filters.js';
import { useDescribeFilter } from './use-describe-filter.js';

export interface ActiveFilter {
  side: FilterGroup['side'];
  /** '' for the map's area. */
  field: string;
  value: string;
  label: string;
  /** Set when words of the text made this filter. `value` is then those words. */
  phrase?: PhraseJson;
}

export interface ActiveFiltersProps extends WidgetProps {
  /** Draws the text of a chip. */
  renderItem?: (item: ActiveFilter) => ReactNode;
}

/** The text's phrases and every chosen value, whether or not its widget is mounted. */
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
  const phrases = listPhrases(useAnswer(({ phrases }) => phrases));
  const groups = chosen.map(({ side, field, value }): FilterGroup => ({ side, field, values: [value] }));
  return {
    items: [...phrases, ...groups].map((group): ActiveFilter => {
      const { side, field, values, phrase } = group;
      return {
        side,
        field,
        value: phrase?.text ?? values.join(),
        label: describe(group),
        ...(phrase && { phrase }),
      };
    }),
    remove: ({ side, field, value, phrase }: ActiveFilter) =>
      update((state) => removeFilter(state, { side, field, values: [value], phrase })),
    clear: useClearFilters(),
  };
}

/** A chip for each phrase of the text and each chosen value, and "Clear all". */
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
            key={JSON.stringify([item.side, item.field, item.phrase?.start ?? item.value])}
            type="button"
            className="aisle-chip"
            data-phrase={item.phrase?.kind}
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
