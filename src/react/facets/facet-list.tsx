import { forwardRef, useState, type ReactNode } from 'react';
import { useLabels } from '../labels/use-labels.js';
import { useIsUncounted } from '../provider/counts.js';
import { useField } from '../provider/hooks.js';
import { Icon } from '../shared/icon.js';
import { flag } from '../shared/widget.js';
import { Facet, useFacetLabel, type FacetProps } from './facet.js';
import { MoreButtons, OptionList, type FacetItem } from './option.js';
import { findSwatch } from './swatch.js';
import { useFacetList, type FacetListOptions } from './use-facet-list.js';

export interface FacetListProps extends FacetProps, FacetListOptions {
  /** Shows a box that searches the values. By default, when a plain list has more than 15. */
  searchable?: boolean;
  /** Rows, colour swatches or a grid of sizes. By default as the profile says. */
  display?: 'list' | 'color' | 'size';
  /** CSS backgrounds for colour names that Aisle does not know: `{ Oatmeal: '#d8cfc0' }`. */
  swatches?: Record<string, string>;
  /** Draws what follows a value's checkbox. */
  renderItem?: (item: FacetItem) => ReactNode;
}

const SEARCHABLE_FROM = 16;

/** A field's values as checkboxes with counts. */
export const FacetList = /* @__PURE__ */ forwardRef<HTMLDivElement, FacetListProps>(function FacetList(
  { limit, order, exclude, searchable, display: wanted, swatches, renderItem, ...frame },
  ref,
) {
  const t = useLabels(frame.labels);
  const name = useFacetLabel(frame);
  const field = useField(frame.field);
  const display =
    wanted ?? (field?.display === 'color' || field?.display === 'size' ? field.display : 'list');
  const list = useFacetList({
    field: frame.field,
    limit,
    exclude,
    order: order ?? (display === 'size' ? display : undefined),
  });
  // Once used the box stays, however few values are left.
  const [wasSearched, setWasSearched] = useState(false);
  const isUncounted = useIsUncounted(frame.field);
  if (!field || (list.items.length === 0 && !wasSearched && !isUncounted)) return null;

  const hasSearch =
    searchable ?? (wasSearched || (display === 'list' && list.totalValues >= SEARCHABLE_FROM));
  return (
    <Facet
      {...frame}
      ref={ref}
      name="aisle-facet-list"
      label={frame.label ?? (exclude ? t('without', { name }) : name)}
      isActive={list.items.some((item) => item.isSelected)}
      data-display={display}
      data-exclude={flag(exclude)}
    >
      {hasSearch && (
        <label className="aisle-field">
          <Icon name="search" />
          <input
            className="aisle-field-input"
            type="text"
            inputMode="search"
            autoComplete="off"
            aria-label={t('searchValues', { name })}
            placeholder={t('search')}
            value={list.search}
            onChange={({ currentTarget }) => {
              setWasSearched(true);
              list.setSearch(currentTarget.value);
            }}
          />
        </label>
      )}
      <OptionList
        items={list.items}
        onToggle={list.toggle}
        t={t}
        renderItem={renderItem}
        display={display}
        getSwatch={display === 'color' ? (item) => findSwatch(item.label, swatches) : undefined}
      />
      {list.items.length === 0 && (
        <div className="aisle-note" role="status">
          {t('noValues')}
        </div>
      )}
      <MoreButtons
        t={t}
        onMore={list.hasMore ? list.showMore : undefined}
        onLess={list.isExpanded ? list.showLess : undefined}
      />
    </Facet>
  );
});
