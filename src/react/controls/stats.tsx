import { forwardRef } from 'react';
import { getSearchedText } from '../../state/text-outcome.js';
import { useLabels } from '../labels/use-labels.js';
import { useAnswer } from '../provider/hooks.js';
import { useIsNoticeShown, useShowNotice } from '../provider/notices.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';

/** The total of the answer on screen, the text that was typed, and what became of that text. */
export function useStats() {
  return useAnswer((answer) => ({
    total: answer.total,
    text: answer.state.text,
    /** What the results are for: the text corrected, and without its dropped words. */
    searchedText: getSearchedText(answer),
    correctedText: answer.correctedText,
    offeredText: answer.offeredText,
    droppedWords: answer.droppedWords ?? [],
  }));
}

/** How many results there are. When no other widget does, it also tells that they are for another text. */
export const Stats = /* @__PURE__ */ forwardRef<HTMLDivElement, WidgetProps>(function Stats(
  { labels, className, ...rest },
  ref,
) {
  const t = useLabels(labels);
  const stats = useStats();
  const isToldByAdvice = useIsNoticeShown('correction');
  const isToldByHits = useIsNoticeShown('hitsCorrection');
  useShowNotice('stats');
  const text = stats?.text.trim() ?? '';
  const isChanged = stats && (stats.correctedText !== undefined || stats.droppedWords.length > 0);
  return (
    <div
      {...rest}
      ref={ref}
      className={rootClass('aisle-stats', className)}
      data-total={stats?.total}
      data-query={stats?.text}
    >
      <bdi>
        {stats && t(text ? 'resultsFor' : 'results', { count: stats.total, text: stats.searchedText })}
        {isChanged && !isToldByAdvice && !isToldByHits && (
          <span className="aisle-note"> {t('insteadOf', { text })}</span>
        )}
      </bdi>
    </div>
  );
});
