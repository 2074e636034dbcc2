import { forwardRef } from 'react';
import { useLabels } from '../labels/use-labels.js';
import { useAnswer } from '../provider/hooks.js';
import { useIsNoticeShown } from '../provider/notices.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';

/** The total of the answer on screen, the text it answers, and that text's spelling if it was corrected. */
export function useStats() {
  return useAnswer(({ total, state, correctedText }) => ({ total, text: state.text, correctedText }));
}

/** How many results there are. With no `NoResults` on the page, it also tells of a corrected spelling. */
export const Stats = /* @__PURE__ */ forwardRef<HTMLDivElement, WidgetProps>(function Stats(
  { labels, className, ...rest },
  ref,
) {
  const t = useLabels(labels);
  const stats = useStats();
  const isCorrectionShown = useIsNoticeShown('correction');
  const text = stats?.text.trim() ?? '';
  const corrected = stats?.correctedText;
  return (
    <div
      {...rest}
      ref={ref}
      className={rootClass('aisle-stats', className)}
      data-total={stats?.total}
      data-query={stats?.text}
    >
      <bdi>
        {stats && t(text ? 'resultsFor' : 'results', { count: stats.total, text: corrected ?? text })}
        {corrected !== undefined && !isCorrectionShown && (
          <span className="aisle-note"> {t('insteadOf', { text })}</span>
        )}
      </bdi>
    </div>
  );
});
