import type { CSSProperties, ReactNode } from 'react';
import type { Translator } from '../labels/translator.js';
import { flag } from '../shared/widget.js';

/** One choice of a filter, as every filter's hook gives it. */
export interface FacetItem {
  /** As it is written in the URL. */
  value: string;
  label: string;
  /** How many results choosing it would show. */
  count: number;
  isSelected: boolean;
}

export function OptionText({ item, t, children }: { item: FacetItem; t: Translator; children?: ReactNode }) {
  return (
    <>
      <span className="aisle-option-label" dir="auto">
        {children ?? item.label}
      </span>{' '}
      <small className="aisle-option-count">{t.number(item.count)}</small>
    </>
  );
}

interface OptionProps {
  item: FacetItem;
  onToggle: (value: string) => void;
  isMixed?: boolean;
  /** A CSS colour for the box. */
  swatch?: string;
  children: ReactNode;
}

export function Option({ item, onToggle, isMixed = false, swatch, children }: OptionProps) {
  return (
    <label className="aisle-option" data-selected={flag(item.isSelected)} data-empty={flag(item.count === 0)}>
      <input
        ref={(input) => void (input && (input.indeterminate = isMixed))}
        type="checkbox"
        className="aisle-checkbox"
        style={swatch ? ({ '--aisle-swatch': swatch } as CSSProperties) : undefined}
        value={item.value}
        checked={item.isSelected}
        onChange={() => onToggle(item.value)}
      />
      {children}
    </label>
  );
}

interface OptionListProps {
  items: FacetItem[];
  onToggle: (value: string) => void;
  t: Translator;
  renderItem?: (item: FacetItem) => ReactNode;
  display?: 'list' | 'color' | 'size';
  getSwatch?: (item: FacetItem) => string | undefined;
}

export function OptionList({ items, onToggle, t, renderItem, display = 'list', getSwatch }: OptionListProps) {
  return (
    <ul className="aisle-options" data-display={display}>
      {items.map((item) => (
        <li key={item.value} className="aisle-options-item">
          <Option item={item} onToggle={onToggle} swatch={getSwatch?.(item)}>
            {renderItem ? renderItem(item) : <OptionText item={item} t={t} />}
          </Option>
        </li>
      ))}
    </ul>
  );
}

interface MoreProps {
  t: Translator;
  /** Each button shows only when it has a handler. */
  onMore?: () => void;
  onLess?: () => void;
}

export function MoreButtons({ t, onMore, onLess }: MoreProps) {
  const first = onMore ?? onLess;
  // One button changes its wording, so that it keeps the focus when the list runs out.
  return (
    first && (
      <div className="aisle-more">
        <button type="button" className="aisle-link" onClick={first}>
          {t(onMore ? 'showMore' : 'showLess')}
        </button>
        {onMore && onLess && (
          <button type="button" className="aisle-link" onClick={onLess}>
            {t('showLess')}
          </button>
        )}
      </div>
    )
  );
}
