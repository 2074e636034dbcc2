import { forwardRef } from 'react';
import { setText } from '../../state/search-state.js';
import { getSearchedText } from '../../state/text-outcome.js';
import type { Translator } from '../labels/translator.js';
import { useLabels } from '../labels/use-labels.js';
import { useSearch, useUpdateSearch } from '../provider/hooks.js';
import { useShowResults } from '../shared/use-show-results.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';

/** "Did you mean …?", as a button that searches for it. */
export function Offer({ text, t }: { text: string; t: Translator }) {
  const update = useUpdateSearch();
  const showResults = useShowResults();
  return (
    <button
      type="button"
      className="aisle-link aisle-offer"
      dir="auto"
      onClick={() => {
        update((state) => setText(state, text));
        showResults();
      }}
    >
      {t('didYouMean', { text })}
    </button>
  );
}

/** How the results differ from what was typed, and a spelling to try. With neither, it draws nothing. */
export const TextNotice = /* @__PURE__ */ forwardRef<HTMLDivElement, WidgetProps>(function TextNotice(
  { labels, className, ...rest },
  ref,
) {
  const t = useLabels(labels);
  const { message, offered } = useSearch(({ answer, error }) => {
    if (!answer || error) return {};
    const { total, state, correctedText: corrected, droppedWords = [], offeredText: offered } = answer;
    if (total === 0) return { offered };
    const message =
      droppedWords.length > 0
        ? t('dropped', { words: [...new Set(droppedWords)].join(', '), text: getSearchedText(answer) })
        : corrected && t('corrected', { text: state.text.trim(), corrected });
    return { message, offered };
  });
  if (!message && !offered) return null;
  return (
    <div {...rest} ref={ref} className={rootClass('aisle-correction', className)}>
      {message && <bdi>{message}</bdi>}
      {message && offered && ' '}
      {offered && <Offer text={offered} t={t} />}
    </div>
  );
});
