import type { ReactNode } from 'react';
import { getTexts } from '../../state/hit.js';
import { cutAtMatches, findTypedWords } from '../../text/highlight.js';
import { getHighlight, Marked } from '../hits/highlight.js';
import { Picture } from '../hits/picture.js';
import { formatPrice } from '../hits/price.js';
import { fieldLabel, formatPath } from '../labels/format.js';
import type { Translator } from '../labels/translator.js';
import { usePeek } from '../provider/hooks.js';
import { Icon } from '../shared/icon.js';
import type { Suggestion } from './use-suggestions.js';

/** A suggestion, or the row that forgets the recent searches: a listbox can hold no button. */
export type Choice = Suggestion | { kind: 'forget'; label: string };

/** Stays the same while answers come and go, so that the active row does too. */
export function keyOf(choice: Choice): string {
  const identity =
    choice.kind === 'hit'
      ? [choice.hit.id, choice.hit.type]
      : choice.kind === 'facet'
        ? [choice.field, choice.value]
        : choice.label;
  return JSON.stringify([choice.kind, identity]);
}

/** Marks the words of a label that begin with a typed word. */
function markWords(label: string, text: string) {
  return cutAtMatches(label, findTypedWords(label, text)).map((part, index) => ({
    text: part,
    isMatch: index % 2 === 1,
  }));
}

interface SuggestionListProps {
  id: string;
  choices: Choice[];
  activeIndex: number;
  text: string;
  t: Translator;
  onPick: (choice: Choice) => void;
  renderItem?: (suggestion: Suggestion) => ReactNode;
}

export function SuggestionList({
  id,
  choices,
  activeIndex,
  text,
  t,
  onPick,
  renderItem,
}: SuggestionListProps) {
  const profile = usePeek(({ profile }) => profile);

  function titleOf(choice: Choice): string {
    if (choice.kind === 'facet') return fieldLabel(t, profile, choice.field);
    return t(
      choice.kind === 'hit' ? 'topResults' : choice.kind === 'query' ? 'suggestions' : 'recentSearches',
    );
  }

  function draw(choice: Choice): ReactNode {
    if (choice.kind === 'forget') return <span className="aisle-note">{choice.label}</span>;
    if (renderItem) return renderItem(choice);
    const hit = choice.kind === 'hit' ? choice.hit : undefined;
    const note =
      choice.kind === 'facet'
        ? choice.context && formatPath(choice.context)
        : hit && formatPrice(t, profile, hit);
    return (
      <>
        {hit ? (
          profile?.pictured && <Picture src={hit.image} />
        ) : (
          <Icon name={choice.kind === 'facet' ? 'tag' : choice.kind === 'recent' ? 'recent' : 'search'} />
        )}
        <span className="aisle-suggestion-label">
          <bdi>
            <Marked parts={hit ? getHighlight(hit, 'title') : markWords(choice.label, text)} />
          </bdi>
          {hit && getTexts(hit, 'brand').length > 0 && (
            <span className="aisle-suggestion-brand">
              {' '}
              <Marked parts={getHighlight(hit, 'brand')} />
            </span>
          )}
        </span>{' '}
        {note && <span className="aisle-suggestion-note">{note}</span>}
      </>
    );
  }

  const titles = choices.map(titleOf);
  return (
    // The focus stays in the input, even when a row is pressed.
    <div
      id={id}
      role="listbox"
      className="aisle-suggestions"
      aria-label={t('suggestions')}
      hidden={choices.length === 0}
      onMouseDown={(event) => event.preventDefault()}
    >
      {[...new Set(titles)].map((title) => (
        <div key={title} role="group" className="aisle-suggestion-group" aria-label={title}>
          <div className="aisle-suggestion-title" aria-hidden>
            {title}
          </div>
          {choices.map(
            (choice, index) =>
              titles[index] === title && (
                <div
                  key={keyOf(choice)}
                  id={`${id}-${index}`}
                  role="option"
                  className="aisle-suggestion"
                  data-kind={choice.kind}
                  aria-selected={index === activeIndex}
                  onClick={() => onPick(choice)}
                >
                  {draw(choice)}
                </div>
              ),
          )}
        </div>
      ))}
    </div>
  );
}
