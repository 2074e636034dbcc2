import { forwardRef, type HTMLAttributes } from 'react';
import { parseHighlight, type HighlightPart } from '../../wire/escape.js';
import { getOwn } from '../../wire/json.js';
import { getTexts, type Hit } from '../../state/hit.js';

export interface HighlightProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /** A hit, as `renderItem` and `useHits` give it. */
  hit: Hit;
  /** The field to write. */
  field: string;
}

/** A field's text, cut where the search matched it. */
export function getHighlight(hit: Hit, field: string): HighlightPart[] {
  // An item with no title goes by its name.
  const isNamed = field === 'title' && getTexts(hit, field).length === 0;
  const html = getOwn(hit.highlights, isNamed ? 'name' : field);
  if (html !== undefined) return parseHighlight(html);
  return [{ text: field === 'title' ? hit.title : getTexts(hit, field).join(', '), isMatch: false }];
}

export function Marked({ parts }: { parts: HighlightPart[] }) {
  return parts.map(({ text, isMatch }, index) =>
    isMatch ? (
      <mark key={index} className="aisle-mark">
        {text}
      </mark>
    ) : (
      text
    ),
  );
}

/** A field of a hit with the matching words in `<mark>`. The text is never read as markup. */
export const Highlight = /* @__PURE__ */ forwardRef<HTMLSpanElement, HighlightProps>(function Highlight(
  { hit, field, ...rest },
  ref,
) {
  return (
    <span {...rest} ref={ref}>
      <Marked parts={getHighlight(hit, field)} />
    </span>
  );
});
