import { useId, useMemo } from 'react';
import { toHit, type Hit } from '../../state/hit.js';
import { useLabels } from '../labels/use-labels.js';
import { useSearch } from '../provider/hooks.js';
import { flag, rootClass } from '../shared/widget.js';
import { HitRow, type HitsProps } from './hit-list.js';

/** The items that lack a word. They follow the last result, so an earlier page has none. */
export function useCloseMatches(): Hit[] {
  const items = useSearch(({ answer, error }) =>
    answer && !error && answer.page * answer.pageSize >= answer.total ? answer.closeMatches : undefined,
  );
  return useMemo(() => (items ?? []).map((item) => ({ ...toHit(item), isCloseMatch: true })), [items]);
}

/** A list of its own under a heading, with the cards of the hits and the class that lays them out. */
export function CloseMatches({
  items,
  layout = 'grid',
  renderItem,
  onItemClick,
  labels,
  className,
  style,
}: HitsProps & { items: Hit[] }) {
  const t = useLabels(labels);
  const id = useId();
  const isPictured = useSearch(({ profile }) => profile?.pictured);
  if (items.length === 0) return null;
  return (
    <div role="group" aria-labelledby={id} className="aisle aisle-close-matches">
      <div id={id} role="heading" aria-level={2} className="aisle-close-matches-title">
        {t('closeMatches')}
      </div>
      <div className="aisle-note">{t('closeMatchesHint')}</div>
      <ol
        className={rootClass('aisle-close-matches-list', className)}
        style={style}
        data-layout={layout}
        data-pictured={flag(isPictured)}
      >
        {items.map((hit, index) => (
          <HitRow
            key={`${hit.id}~${hit.type}`}
            {...{ hit, layout, labels, renderItem, onItemClick }}
            position={index + 1}
            source="close-matches"
          />
        ))}
      </ol>
    </div>
  );
}
