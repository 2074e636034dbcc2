import { forwardRef, type ReactNode } from 'react';
import { useLabels } from '../labels/use-labels.js';
import { useBusyRef, useIsUncounted } from '../provider/counts.js';
import { flag, rootClass } from '../shared/widget.js';
import { useFacetLabel, type FacetProps } from './facet.js';
import { OptionText, type FacetItem } from './option.js';
import { useBuckets } from './use-buckets.js';

export interface ToggleFilterProps extends Omit<FacetProps, 'collapsible' | 'defaultOpen'> {
  /** What the switch asks for, as in the URL: `true`, a value of a list, or a range such as `1..`. */
  value?: string;
  /** Draws the text beside the switch. */
  renderItem?: (item: FacetItem) => ReactNode;
}

/** One value of a field, on or off. `item` is undefined until it is counted. */
export function useToggleFilter({
  value = 'true',
  ...facet
}: Pick<ToggleFilterProps, 'field' | 'value' | 'label' | 'labels'>) {
  const { items, toggle } = useBuckets(facet.field, [{ value, label: useFacetLabel(facet) }], {});
  return { item: items[0], toggle: () => toggle(value) };
}

/** A switch, such as "In stock" or "On sale". */
export const ToggleFilter = /* @__PURE__ */ forwardRef<HTMLDivElement, ToggleFilterProps>(
  function ToggleFilter({ field, value, label, labels, renderItem, className, ...rest }, ref) {
    const t = useLabels(labels);
    const { item, toggle } = useToggleFilter({ field, value, label, labels });
    const isUncounted = useIsUncounted(field);
    const isDrawn = Boolean(item) || isUncounted;
    const root = useBusyRef(ref, isDrawn);
    if (!isDrawn) return null;
    return (
      <div {...rest} ref={root} className={rootClass('aisle-toggle-filter', className)} data-field={field}>
        {item ? (
          <label className="aisle-option" data-selected={flag(item.isSelected)}>
            {renderItem ? renderItem(item) : <OptionText item={item} t={t} />}
            <input
              type="checkbox"
              role="switch"
              className="aisle-switch"
              checked={item.isSelected}
              onChange={toggle}
            />
          </label>
        ) : (
          <div className="aisle-facet-placeholder" />
        )}
      </div>
    );
  },
);
