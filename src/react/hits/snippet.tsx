import { forwardRef } from 'react';
import type { HighlightPart } from '../../wire/escape.js';
import type { Hit } from '../../state/hit.js';
import { getHighlight, Marked, type HighlightProps } from './highlight.js';

export interface SnippetProps extends HighlightProps {
  /** About how many words to keep. */
  words?: number;
}

/** A word with the space after it. In scripts with no spaces, two characters stand for one. */
const WORD =
  /\s*(?:[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}]{1,2}|(?:\p{sc=Thai}\p{M}*){1,4}|[^\s\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}]+)\s*|\s+/gu;

/** The stretch of a field around its first match, or its start. */
export function getSnippet(hit: Hit, field: string, length = 20): HighlightPart[] {
  const words = getHighlight(hit, field).flatMap((part) =>
    part.isMatch ? part : (part.text.match(WORD) ?? []).map((text) => ({ text, isMatch: false })),
  );
  const first = words.findIndex((word) => word.isMatch);
  const start = Math.max(0, Math.min(first - Math.floor(length / 3), words.length - length));
  const kept = words.slice(start, start + length);
  const ellipsis = (isCut: boolean) => (isCut ? [{ text: '…', isMatch: false }] : []);
  const isCut = start + length < words.length;
  const last = kept.at(-1);
  if (last && isCut) last.text = last.text.trimEnd();
  return [...ellipsis(start > 0), ...kept, ...ellipsis(isCut)];
}

/** Like `Highlight`, cut down to the words around the first match. */
export const Snippet = /* @__PURE__ */ forwardRef<HTMLSpanElement, SnippetProps>(function Snippet(
  { hit, field, words, ...rest },
  ref,
) {
  return (
    <span {...rest} ref={ref}>
      <Marked parts={getSnippet(hit, field, words)} />
    </span>
  );
});
