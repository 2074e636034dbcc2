import { useEffect, useRef, useState } from 'react';
import type { Answer } from '../../state/answer.js';
import { getSearchedText } from '../../state/text-outcome.js';
import type { Translator } from '../labels/translator.js';
import { useLabels } from '../labels/use-labels.js';
import { HIDDEN } from '../shared/hidden.js';
import { usePeek } from './hooks.js';

const PAUSE_MS = 700;

function describeAnswer(t: Translator, answer: Answer): string {
  const { total: count, droppedWords = [], offeredText, closeMatches = [] } = answer;
  const text = getSearchedText(answer);
  const lacking = droppedWords.length > 0 ? ` ${t('insteadOf', { text: answer.state.text.trim() })}` : '';
  return [
    t(text ? 'resultsFor' : 'results', { count, text }) + lacking,
    closeMatches.length > 0 && t('named', { name: t('closeMatches'), value: closeMatches.length }),
    offeredText && t('didYouMean', { text: offeredText }),
  ]
    .filter(Boolean)
    .join('. ');
}

/** Tells a screen reader what was found once the shopper pauses. The first answer is not news. */
export function Announcer() {
  const t = useLabels();
  const [announced, setAnnounced] = useState('');
  const message = usePeek(({ answer }) => answer && describeAnswer(t, answer));
  const previous = useRef(message);

  useEffect(() => {
    const before = previous.current;
    previous.current = message;
    if (!message || !before || before === message) return;
    const timer = setTimeout(() => setAnnounced(message), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [message]);

  return (
    <span role="status" style={HIDDEN}>
      {announced}
    </span>
  );
}
