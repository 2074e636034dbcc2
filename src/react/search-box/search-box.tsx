import {
  forwardRef,
  useEffect,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import type { Hit } from '../../state/hit.js';
import { pickItem, setText, setValues, type SearchState } from '../../state/search-state.js';
import { useLabels } from '../labels/use-labels.js';
import { useSession } from '../provider/session.js';
import { Icon } from '../shared/icon.js';
import { useCommitEffect } from '../shared/use-commit-effect.js';
import { flag, rootClass, type WidgetProps } from '../shared/widget.js';
import { addRecent, readRecent, writeRecent } from './recent-searches.js';
import { keyOf, SuggestionList, type Choice } from './suggestion-list.js';
import { useSearchBox } from './use-search-box.js';
import { useOffers, type Suggestion, type SuggestionOptions } from './use-suggestions.js';

export interface SearchBoxProps extends WidgetProps<HTMLFormElement> {
  /** Shown in the empty box. */
  placeholder?: string;
  /** Focuses the input on mount. */
  autoFocus?: boolean;
  /** `false` for a plain box, or what to offer: `{ limits: { hit: 0, recent: 0 }, fields: ['author'] }`. */
  suggestions?: boolean | SuggestionOptions;
  /** Lays the suggestions out under the box, always shown, and not in a popup. */
  inline?: boolean;
  /** Draws the inside of a suggestion. */
  renderItem?: (suggestion: Suggestion) => ReactNode;
  /** Called when the shopper presses Enter or picks a suggestion, with the state that follows. */
  onSearch?: (state: SearchState) => void;
  /** Called when a suggested product is picked, in place of following its link or, with none, showing it alone. */
  onItemClick?: (hit: Hit) => void;
  /** The `<input>`. The widget's own ref is its form. */
  inputRef?: Ref<HTMLInputElement>;
}

/** The rest of the first search that begins with the text. */
function findCompletion(text: string, searches: string[]): string {
  const start = text.toLowerCase();
  const match = searches.find((search) => search.slice(0, text.length).toLowerCase() === start);
  return (text && match?.slice(text.length)) ?? '';
}

/** The search input: a combobox with suggestions, completion and recent searches. */
export const SearchBox = /* @__PURE__ */ forwardRef<HTMLFormElement, SearchBoxProps>(function SearchBox(
  {
    placeholder,
    autoFocus,
    suggestions = true,
    inline,
    renderItem,
    onSearch,
    onItemClick,
    inputRef,
    labels,
    className,
    ...rest
  },
  ref,
) {
  const t = useLabels(labels);
  const id = useId();
  const { session, reporter, urlPrefix } = useSession();
  const { store, wake } = session;
  const box = useSearchBox();
  const { text } = box;
  const input = useRef<HTMLInputElement>(null);
  useImperativeHandle(inputRef, () => input.current!, []);
  const [isWanted, setIsWanted] = useState(false);
  const [wasOpened, setWasOpened] = useState(false);
  const [activeKey, setActiveKey] = useState<string>();
  const [recent, setRecent] = useState<string[]>([]);

  const options = typeof suggestions === 'object' ? suggestions : {};
  const recentLimit = suggestions ? (options.limits?.recent ?? Infinity) : 0;
  const isOpen = Boolean(suggestions && (isWanted || inline));
  // Still asked for once closed, since leaving them out would cost a query of its own.
  if (isOpen && !wasOpened) setWasOpened(true);
  const offered = useOffers({ ...options, enabled: wasOpened });
  const found = isOpen ? offered.suggestions : [];
  const remembered = isOpen && !text ? recent.slice(0, recentLimit) : [];
  const choices: Choice[] = remembered.length
    ? [
        ...remembered.map((label) => ({ kind: 'recent' as const, label })),
        { kind: 'forget', label: t('clearRecent') },
      ]
    : found;
  const activeIndex = choices.findIndex((choice) => keyOf(choice) === activeKey);
  const activeId = activeIndex < 0 ? undefined : `${id}-${activeIndex}`;
  const completion = isOpen && isWanted && !activeId ? findCompletion(text, offered.searches) : '';

  useCommitEffect(() => {
    // What was typed into server-rendered markup before this code arrived.
    const typed = input.current?.value ?? '';
    if (typed !== store.getInitialState().state.text && typed !== store.getState().state.text) {
      queueMicrotask(() => store.update((state) => setText(state, typed), { replace: true }));
    }
  }, [store]);
  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView?.({ block: 'nearest' });
  }, [activeId]);

  function show(isShown: boolean) {
    setIsWanted(isShown);
    setActiveKey(undefined);
    if (isShown && recentLimit > 0) setRecent(readRecent());
  }

  function type(next: string) {
    box.setText(next);
    show(true);
  }

  function finish() {
    const { state } = store.getState();
    if (recentLimit > 0 && state.text.trim()) setRecent(addRecent(state.text.trim()));
    show(false);
    // On a phone the keyboard would hide the results.
    if (window.matchMedia?.('(pointer: coarse)').matches) input.current?.blur();
    onSearch?.(state);
  }

  function pick(choice: Choice) {
    if (choice.kind === 'forget') return setRecent(writeRecent([]));
    if (choice.kind === 'hit') {
      const position = choices.filter(({ kind }) => kind === 'hit').indexOf(choice) + 1;
      reporter.click(store, choice.hit.id, position, 'suggestions');
    }
    if (choice.kind === 'hit' && (onItemClick ?? choice.hit.url)) {
      if (recentLimit > 0) addRecent(text.trim());
      show(false);
      return onItemClick ? onItemClick(choice.hit) : location.assign(choice.hit.url ?? '');
    }
    store.update((state) => {
      if (choice.kind === 'hit') return pickItem(state, choice.hit);
      if (choice.kind !== 'facet') return setText(state, choice.label);
      return setValues(setText(state, ''), choice.field, [choice.value]);
    });
    finish();
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    // These keys belong to the input method. Safari ends the composition first, and marks the key with 229.
    if (event.nativeEvent.isComposing || event.keyCode === 229) {
      // The input method has had its Escape already. The browser would go on to empty the box.
      if (event.key === 'Escape' && event.keyCode === 229) event.preventDefault();
      return;
    }
    const { key, currentTarget } = event;
    const active = choices[activeIndex];
    // Asked only of arrows, since it makes the browser work out the page's styles.
    const isForward = () =>
      key.startsWith('Arrow') &&
      key === (getComputedStyle(currentTarget).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight');
    if ((key === 'ArrowDown' || key === 'ArrowUp') && suggestions) {
      // One stop more than there are choices: the input itself.
      const stops = choices.length + 1;
      const next = choices[((activeIndex + 1 + (key === 'ArrowDown' ? 1 : -1) + stops) % stops) - 1];
      if (isOpen) setActiveKey(next && keyOf(next));
      else show(true);
    } else if (key === 'Enter' && active) {
      pick(active);
    } else if (key === 'Escape' && !inline && choices.length > 0) {
      show(false);
    } else if (
      (key === 'Tab' || isForward()) &&
      completion &&
      !event.shiftKey &&
      currentTarget.selectionStart === text.length
    ) {
      box.setText(text + completion);
      // Closed, so that the next Tab leaves the box.
      show(false);
    } else {
      return;
    }
    event.preventDefault();
  }

  const combobox = suggestions && {
    role: 'combobox',
    'aria-autocomplete': 'both' as const,
    'aria-expanded': choices.length > 0,
    'aria-controls': id,
    'aria-activedescendant': activeId,
  };
  return (
    <form
      role="search"
      {...rest}
      ref={ref}
      className={rootClass('aisle-search-box', className)}
      data-inline={flag(inline)}
      onSubmit={(event) => {
        event.preventDefault();
        rest.onSubmit?.(event);
        finish();
      }}
    >
      <Icon name="search" />
      <span className="aisle-search-field">
        <input
          {...combobox}
          ref={input}
          type="search"
          name={`${urlPrefix}q`}
          className="aisle-search-input"
          aria-label={rest['aria-label'] ?? t('search')}
          placeholder={placeholder ?? t('searchPlaceholder')}
          autoFocus={autoFocus}
          autoComplete="off"
          autoCorrect="off"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="search"
          dir={text ? 'auto' : undefined}
          value={text}
          onChange={({ currentTarget }) => type(currentTarget.value)}
          onKeyDown={onKeyDown}
          onPointerOver={wake}
          onFocus={() => {
            wake();
            if (!text) show(true);
          }}
          onClick={() => show(true)}
          onBlur={() => show(false)}
        />
        {/* Drawn by CSS, so that it is neither read out nor seen on a page with no stylesheet. */}
        {completion && (
          <span className="aisle-search-ghost" aria-hidden data-typed={text} data-completion={completion} />
        )}
      </span>
      {text && (
        <button
          type="button"
          className="aisle-icon-button"
          aria-label={t('clearSearch')}
          onClick={() => {
            store.update((state) => setText(state, ''));
            input.current?.focus();
            show(true);
          }}
        >
          <Icon name="close" />
        </button>
      )}
      {suggestions && (
        <SuggestionList
          id={id}
          choices={choices}
          activeIndex={activeIndex}
          text={text}
          t={t}
          onPick={pick}
          renderItem={renderItem}
        />
      )}
    </form>
  );
});
