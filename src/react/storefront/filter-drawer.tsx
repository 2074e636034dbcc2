import { forwardRef, type ReactNode } from 'react';
import { listFilters } from '../../state/search-state.js';
import { useClearFilters } from '../controls/use-clear-filters.js';
import { useLabels } from '../labels/use-labels.js';
import { Announcer } from '../provider/announcer.js';
import { useAnswer, useSearch } from '../provider/hooks.js';
import { Icon } from '../shared/icon.js';
import { Modal, useOpen, type OpenProps } from '../shared/modal.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';
import { Filters } from './filters.js';

export interface FilterDrawerProps extends WidgetProps<HTMLButtonElement>, OpenProps {
  /** The filters inside. By default `<Filters />`. They go on filtering while the drawer is closed. */
  children?: ReactNode;
}

/** Whether a drawer is open, and how many values and phrases filter the results. */
export function useFilterDrawer(props: OpenProps = {}) {
  const [isOpen, setOpen] = useOpen(props);
  const count = useSearch(
    ({ state, answer }) =>
      listFilters(state).flatMap(({ values }) => values).length + (answer?.phrases?.length ?? 0),
  );
  return { isOpen, setOpen, count, clear: useClearFilters() };
}

function ShowResults({ labels, onClick }: Pick<FilterDrawerProps, 'labels' | 'onClick'>) {
  const t = useLabels(labels);
  const count = useAnswer(({ total }) => total);
  return (
    <button type="button" className="aisle-button" data-primary="" onClick={onClick}>
      {count === undefined ? t('close') : t('showResults', { count })}
    </button>
  );
}

/** A "Filters" button that opens them in a panel at the side of the screen. */
export const FilterDrawer = /* @__PURE__ */ forwardRef<HTMLButtonElement, FilterDrawerProps>(
  function FilterDrawer({ open, defaultOpen, onOpenChange, labels, className, children, ...rest }, ref) {
    const t = useLabels(labels);
    const { isOpen, setOpen, count, clear } = useFilterDrawer({ open, defaultOpen, onOpenChange });
    const close = () => setOpen(false);
    return (
      <>
        <button
          type="button"
          aria-haspopup="dialog"
          {...rest}
          ref={ref}
          className={rootClass('aisle-drawer-trigger', className)}
          onClick={(event) => {
            rest.onClick?.(event);
            setOpen(true);
          }}
        >
          <Icon name="filters" /> {t('filters')}{' '}
          {count > 0 && <span className="aisle-badge">{t.number(count)}</span>}
        </button>
        <Modal className="aisle-drawer" label={t('filters')} isOpen={isOpen} onClose={close}>
          <div className="aisle-drawer-header">
            {t('filters')}
            <button type="button" className="aisle-icon-button" aria-label={t('close')} onClick={close}>
              <Icon name="close" />
            </button>
          </div>
          <div className="aisle-drawer-body">{children ?? <Filters labels={labels} />}</div>
          <div className="aisle-modal-footer">
            <button type="button" className="aisle-button" aria-disabled={count === 0} onClick={clear}>
              {t('clearAll')}
            </button>
            <ShowResults labels={labels} onClick={close} />
          </div>
          <Announcer />
        </Modal>
      </>
    );
  },
);
