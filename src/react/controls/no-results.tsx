import { forwardRef, Fragment, type ReactNode } from 'react';
import { listFilters, removeFilter, setText, type FilterGroup } from '../../state/search-state.js';
import { useLabels } from '../labels/use-labels.js';
import { useSearch, useUpdateSearch } from '../provider/hooks.js';
import { useShowNotice } from '../provider/notices.js';
import { Icon } from '../shared/icon.js';
import { useShowResults } from '../shared/use-show-results.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';
import { Offer, TextNotice } from './text-notice.js';
import { useClearFilters } from './use-clear-filters.js';
import { useDescribeFilter } from './use-describe-filter.js';

export interface NoResultsProps extends WidgetProps {
  /** Shown under the advice when nothing is found: popular categories, a way to get in touch. */
  children?: ReactNode;
}

/** What to tell a shopper whose search, as typed, found nothing. `advice` is undefined when it found something. */
export function useNoResults() {
  const update = useUpdateSearch();
  const advice = useSearch(({ answer, error }) => {
    if (!answer || error || (answer.total > 0 && answer.correctedText === undefined)) return undefined;
    const { total, state, correctedText, offeredText, alternatives, relaxations, phrases = [] } = answer;
    return {
      isEmpty: total === 0,
      text: state.text.trim(),
      correctedText,
      offeredText,
      alternatives,
      relaxations,
      isFiltered: listFilters(state).length + phrases.length > 0,
    };
  });
  return {
    advice,
    setText: (text: string) => update((state) => setText(state, text)),
    remove: (filter: FilterGroup) => update((state) => removeFilter(state, filter)),
    clear: useClearFilters(),
  };
}

/** Tells of a corrected spelling and of dropped words. With no results, offers fewer words or filters that have some. */
export const NoResults = /* @__PURE__ */ forwardRef<HTMLDivElement, NoResultsProps>(function NoResults(
  { labels, className, children, ...rest },
  ref,
) {
  const t = useLabels(labels);
  const describe = useDescribeFilter(t);
  const { advice, ...actions } = useNoResults();
  const showResults = useShowResults();
  useShowNotice('correction');
  if (!advice?.isEmpty) return <TextNotice {...rest} ref={ref} labels={labels} className={className} />;

  const { text, correctedText: corrected, offeredText, alternatives, relaxations } = advice;
  const choice = (key: string, name: string, total: number, act: () => void, content: ReactNode) => (
    <button
      key={key}
      type="button"
      className="aisle-chip"
      aria-label={`${name}, ${t('results', { count: total })}`}
      onClick={() => {
        act();
        showResults();
      }}
    >
      <span className="aisle-chip-label" dir="auto">
        {content}
      </span>{' '}
      <span className="aisle-note">{t('results', { count: total })}</span>
    </button>
  );

  return (
    <div {...rest} ref={ref} className={rootClass('aisle-no-results', className)}>
      <Icon name="search" />
      <div className="aisle-no-results-title" dir="auto">
        {text ? t('noResultsFor', { text }) : t('noResults')}
      </div>
      {corrected !== undefined && <div className="aisle-note">{t('correctedNone', { corrected })}</div>}
      {offeredText && <Offer text={offeredText} t={t} />}
      {text && !offeredText && alternatives.length + relaxations.length === 0 && (
        <div className="aisle-note">{t('noResultsHint')}</div>
      )}
      {alternatives.length > 0 && (
        <div className="aisle-advice" role="group" aria-label={t('tryFewerWords')}>
          <div className="aisle-advice-title">{t('tryFewerWords')}</div>
          {alternatives.map(({ text, parts, total }) =>
            choice(
              text,
              t('searchFor', { text }),
              total,
              () => actions.setText(text),
              parts.map((part, index) => (
                <Fragment key={index}>
                  {index > 0 && ' '}
                  {part.isDropped ? <del className="aisle-dropped">{part.text}</del> : part.text}
                </Fragment>
              )),
            ),
          )}
        </div>
      )}
      {relaxations.length > 0 && (
        <div className="aisle-advice" role="group" aria-label={t('tryFewerFilters')}>
          <div className="aisle-advice-title">{t('tryFewerFilters')}</div>
          {relaxations.map((filter) =>
            choice(
              JSON.stringify([filter.side, filter.field, filter.phrase?.start]),
              t('remove', { name: describe(filter) }),
              filter.total,
              () => actions.remove(filter),
              <del className="aisle-dropped">{describe(filter)}</del>,
            ),
          )}
        </div>
      )}
      {advice.isFiltered && relaxations.length === 0 && (
        <button
          type="button"
          className="aisle-button"
          onClick={() => {
            actions.clear();
            showResults();
          }}
        >
          {t('clearFilters')}
        </button>
      )}
      {children}
    </div>
  );
});
