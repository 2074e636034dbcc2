import { forwardRef, type ReactNode } from 'react';
import { useLabels } from '../labels/use-labels.js';
import { useAnswer, useUpdateSearch } from '../provider/hooks.js';
import { Icon } from '../shared/icon.js';
import { SearchLink } from '../shared/search-link.js';
import { useFocusRescue } from '../shared/use-focus-rescue.js';
import { useShowResults } from '../shared/use-show-results.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';

export interface PaginationProps extends WidgetProps {
  /** How many pages show on each side of the current one. */
  siblings?: number;
  /** Whether turning the page scrolls and moves the focus to the top of the hits. */
  scroll?: boolean;
  /** Draws the inside of a page's link. */
  renderItem?: (page: number) => ReactNode;
}

/** The current page, and as `items` the page numbers to offer: the first, the last and those around it. */
export function usePagination({ siblings = 1 }: Pick<PaginationProps, 'siblings'> = {}) {
  const update = useUpdateSearch();
  const shown = useAnswer(({ page, total, pageSize }) => ({ page, pageCount: Math.ceil(total / pageSize) }));
  const { page = 1, pageCount = 0 } = shown ?? {};
  const start = Math.max(1, Math.min(page - siblings, pageCount - 2 * siblings));
  const around = Array.from({ length: 2 * siblings + 1 }, (_, index) => start + index);
  return {
    page,
    pageCount,
    items: [...new Set([1, ...around, pageCount])].filter((number) => number >= 1 && number <= pageCount),
    setPage: (number: number) => update((state) => ({ ...state, page: number })),
  };
}

/** The pages of the results, as real links. */
export const Pagination = /* @__PURE__ */ forwardRef<HTMLDivElement, PaginationProps>(function Pagination(
  { siblings, scroll = true, renderItem, labels, className, ...rest },
  ref,
) {
  const t = useLabels(labels);
  const { page, pageCount, items, setPage } = usePagination({ siblings });
  const showResults = useShowResults();
  const rescue = useFocusRescue();
  if (pageCount < 2) return null;

  const link = (number: number, label: string, content: ReactNode, rel?: string) => (
    <li key={rel ?? number} className="aisle-pages-item">
      {number < 1 || number > pageCount ? (
        <span className="aisle-page" role="link" aria-label={label} aria-disabled>
          {content}
        </span>
      ) : (
        <SearchLink
          className="aisle-page"
          rel={rel}
          aria-label={label}
          aria-current={number === page ? 'page' : undefined}
          to={(state) => ({ ...state, page: number })}
          onFollow={() => {
            setPage(number);
            if (scroll) showResults();
          }}
        >
          {content}
        </SearchLink>
      )}
    </li>
  );

  return (
    <div
      role="navigation"
      aria-label={t('pagination')}
      {...rescue}
      {...rest}
      ref={ref}
      className={rootClass('aisle-pagination', className)}
    >
      <ul className="aisle-row">
        {link(page - 1, t('previousPage'), <Icon name="previous" />, 'prev')}
        {items.flatMap((number, index) => [
          number > (items[index - 1] ?? 0) + 1 && (
            <li key={-number} className="aisle-pages-item" aria-hidden>
              …
            </li>
          ),
          link(number, t('page', { count: number }), renderItem ? renderItem(number) : t.number(number)),
        ])}
        {link(page + 1, t('nextPage'), <Icon name="next" />, 'next')}
      </ul>
    </div>
  );
});
