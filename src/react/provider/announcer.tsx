import { useEffect, useRef, useState } from 'react';
import { useLabels } from '../labels/use-labels.js';
import { HIDDEN } from '../shared/hidden.js';
import { useSearch } from './hooks.js';

const PAUSE_MS = 700;

/** Tells a screen reader the count once the shopper pauses. The first answer is not news. */
export function Announcer() {
  const t = useLabels();
  const [announced, setAnnounced] = useState('');
  const shown = useSearch(
    ({ answer }) => answer && { count: answer.total, text: answer.correctedText ?? answer.state.text.trim() },
  );
  const message = shown && t(shown.text ? 'resultsFor' : 'results', shown);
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
