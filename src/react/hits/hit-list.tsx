import { forwardRef, memo, useImperativeHandle, useRef, type ReactNode } from 'react';
import type { Hit } from '../../state/hit.js';
import type { ClickSource } from '../../state/reporter.js';
import { isEqual } from '../../state/share.js';
import { TextNotice } from '../controls/text-notice.js';
import { useLabels } from '../labels/use-labels.js';
import { useSearchEvents } from '../merchandising/use-search-events.js';
import { useAnswer, useSearch, useSetHovered } from '../provider/hooks.js';
import { useIsNoticeShown, useShowNotice } from '../provider/notices.js';
import { SearchError } from '../provider/search-error.js';
import { useSession } from '../provider/session.js';
import { useCommitEffect } from '../shared/use-commit-effect.js';
import { flag, rootClass, type WidgetProps } from '../shared/widget.js';
import { HitCard } from './hit-card.js';

export interface HitsProps extends WidgetProps<HTMLOListElement> {
  /** Cards side by side, or one to a row. */
  layout?: 'grid' | 'list';
  /** Draws a hit in place of the default `HitCard`. Keep its identity, and only changed hits render again. */
  renderItem?: (hit: Hit) => ReactNode;
  /** Called for a click anywhere on a hit. `position` counts from 1, across pages, and anew for close matches. */
  onItemClick?: (hit: Hit, position: number) => void;
  /** `false` leaves out the close matches, which otherwise follow a short list of results. */
  closeMatches?: boolean;
}

type RowProps = Pick<HitsProps, 'layout' | 'renderItem' | 'labels'> & { hit: Hit };

const Content = /* @__PURE__ */ memo(function Content({ hit, layout, labels, renderItem }: RowProps) {
  return renderItem ? renderItem(hit) : <HitCard hit={hit} layout={layout} labels={labels} />;
}, isEqual);

interface HitRowProps extends RowProps, Pick<HitsProps, 'onItemClick'> {
  position: number;
  source?: ClickSource;
}

export function HitRow({ position, source, onItemClick, ...content }: HitRowProps) {
  const { id } = content.hit;
  const { reportClick } = useSearchEvents();
  const isHovered = useSearch(({ hoveredId }) => hoveredId === id);
  const setHovered = useSetHovered();
  const enter = () => setHovered(id);
  const leave = () => setHovered(undefined);
  return (
    <li
      className="aisle-hit"
      data-id={id}
      data-hovered={flag(isHovered)}
      onPointerEnter={enter}
      onPointerLeave={leave}
      onFocus={enter}
      onBlur={leave}
      // Captured, so that a custom card which stops the click cannot hide it.
      onClickCapture={() => reportClick(id, position, source)}
      onAuxClick={({ button }) => button === 1 && reportClick(id, position, source)}
      onClick={() => onItemClick?.(content.hit, position)}
    >
      <Content {...content} />
    </li>
  );
}

const SKELETONS = 8;

/** The progress of the catalog, and grey cards where the first hits will be. */
function Loading({ labels, layout }: Pick<HitsProps, 'labels' | 'layout'>) {
  const t = useLabels(labels);
  const loading = useSearch(
    ({ answer, error, status }) => !answer && !error && !status?.error && { ...status?.progress },
  );
  if (!loading) return null;
  return (
    <div className="aisle aisle-loading">
      <label className="aisle-loading-label">
        {t('loading')}
        <progress key={loading.step} className="aisle-progress" value={loading.fraction} />
      </label>
      <div className="aisle-skeletons" data-layout={layout}>
        {Array.from({ length: SKELETONS }, (_, index) => (
          <div key={index} className="aisle-skeleton" />
        ))}
      </div>
    </div>
  );
}

/** Stands in for `NoResults`. A correction alone is left to `Stats`, which tells it in fewer words. */
function Correction({ labels }: Pick<HitsProps, 'labels'>) {
  const isTold = useIsNoticeShown('correction');
  const hasStats = useIsNoticeShown('stats');
  const isMore = useAnswer(({ droppedWords, offeredText }) => Boolean(droppedWords?.length || offeredText));
  const isShown = !isTold && (isMore || !hasStats);
  useShowNotice('hitsCorrection', isShown);
  return isShown && <TextNotice labels={labels} className="aisle-hits-correction" />;
}

/** The list behind `Hits` and `InfiniteHits`. `offset` is how many hits come before the first. */
export const HitList = /* @__PURE__ */ forwardRef<
  HTMLOListElement,
  Omit<HitsProps, 'closeMatches'> & { items: Hit[]; offset: number }
>(function HitList(
  { items, offset, layout = 'grid', renderItem, onItemClick, labels, className, ...rest },
  ref,
) {
  const { store, results } = useSession().session;
  const list = useRef<HTMLOListElement>(null);
  const isPictured = useSearch(({ profile }) => profile?.pictured);
  const hasFailed = useSearch(({ error }) => error !== undefined);
  useImperativeHandle(ref, () => list.current!, []);

  useCommitEffect(() => {
    const element = list.current!;
    results.add(element);
    // Set by hand: it flips twice a keystroke, which is no reason to render the list.
    const stop = store.subscribe(({ isStale }) => element.setAttribute('aria-busy', String(isStale)));
    return () => {
      results.delete(element);
      stop();
    };
  }, [store, results]);

  return (
    <>
      <SearchError labels={labels} />
      <Loading labels={labels} layout={layout} />
      <Correction labels={labels} />
      <ol
        tabIndex={-1}
        start={offset + 1}
        {...rest}
        ref={list}
        className={rootClass('aisle-hits', className)}
        data-layout={layout}
        data-pictured={flag(isPictured)}
      >
        {/* The hits of an earlier search would pass for those of the one that failed. */}
        {(hasFailed ? [] : items).map((hit, index) => (
          <HitRow
            key={`${hit.id}~${hit.type}`}
            hit={hit}
            layout={layout}
            labels={labels}
            renderItem={renderItem}
            position={offset + index + 1}
            onItemClick={onItemClick}
          />
        ))}
      </ol>
    </>
  );
});
