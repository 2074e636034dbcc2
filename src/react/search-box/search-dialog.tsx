import { forwardRef, useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { EMPTY_STATE, type SearchState } from '../../state/search-state.js';
import { formatSearch } from '../../state/url.js';
import { TextNotice } from '../controls/text-notice.js';
import { useLabels } from '../labels/use-labels.js';
import { Announcer } from '../provider/announcer.js';
import { useWaitForTouch } from '../provider/demand.js';
import { useAnswer, useProfile } from '../provider/hooks.js';
import { SearchError } from '../provider/search-error.js';
import { SessionRunner } from '../provider/session-runner.js';
import { createSession, useSession } from '../provider/session.js';
import { Icon } from '../shared/icon.js';
import { Modal, useOpen, type OpenProps } from '../shared/modal.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';
import { addRecent } from './recent-searches.js';
import { SearchBox, type SearchBoxProps } from './search-box.js';
import type { SuggestionOptions } from './use-suggestions.js';

type BoxProps = Pick<SearchBoxProps, 'placeholder' | 'renderItem' | 'onItemClick' | 'labels'>;

export interface SearchDialogProps extends WidgetProps<HTMLButtonElement>, OpenProps, BoxProps {
  /** The results page to go to, such as `/search`. By default the search applies to the current page. */
  action?: string;
  /** Takes the finished search in place of `action`, with its query string, as for a router's own navigation. */
  onSearch?: (state: SearchState, search: string) => void;
  /** The key that opens the dialog with Ctrl or ⌘, or `false` for none. */
  shortcut?: string | false;
  /** The text that the box holds when the dialog opens. */
  defaultText?: string;
  /** What to offer, as for `SearchBox`. */
  suggestions?: SuggestionOptions;
  /** The inside of the button. */
  children?: ReactNode;
}

/** Whether a search layer is open, with the shortcut that opens it. */
export function useSearchDialog({
  shortcut = 'k',
  ...props
}: OpenProps & Pick<SearchDialogProps, 'shortcut'> = {}) {
  const [isOpen, setOpen] = useOpen(props);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const isPressed =
        (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey && event.key === shortcut;
      // Another dialog, or an editor on the page, may have taken it.
      if (!isPressed || event.defaultPrevented) return;
      event.preventDefault();
      setOpen(!isOpen);
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
  return { isOpen, setOpen };
}

interface PanelProps extends BoxProps {
  suggestions?: SuggestionOptions;
  onSearch: (state: SearchState) => void;
  onClose: () => void;
}

function Panel({ onClose, suggestions, ...box }: PanelProps) {
  const t = useLabels(box.labels);
  const { store } = useSession().session;
  const shown = useAnswer(({ total, state }) => ({ total, text: state.text.trim() }));
  function seeAll() {
    const { state } = store.getState();
    if (suggestions?.limits?.recent !== 0) addRecent(state.text.trim());
    box.onSearch(state);
  }
  return (
    <div
      className="aisle-dialog-panel"
      onKeyDown={(event) => {
        // A search input would spend the first Escape on clearing itself.
        if (event.key !== 'Escape' || event.nativeEvent.isComposing || event.keyCode === 229) return;
        event.preventDefault();
        onClose();
      }}
    >
      <SearchBox
        {...box}
        className="aisle-dialog-box"
        inline
        suggestions={{ ...suggestions, limits: { hit: 5, query: 4, ...suggestions?.limits } }}
      />
      <button type="button" className="aisle-link aisle-dialog-close" onClick={onClose}>
        {t('close')}
      </button>
      <SearchError labels={box.labels} />
      {shown?.text && (
        <div className="aisle-modal-footer">
          <TextNotice labels={box.labels} className="aisle-dialog-correction aisle-note" />
          {shown.total > 0 ? (
            <button type="button" className="aisle-button" data-primary="" onClick={seeAll}>
              {t('seeAllResults', { count: shown.total })}
            </button>
          ) : (
            <span className="aisle-note">{t('noResultsFor', { text: shown.text })}</span>
          )}
        </div>
      )}
      <Announcer />
    </div>
  );
}

/** A search of its own, so that the page behind and its URL stay as they are until the shopper has finished. */
function Draft({ text, ...props }: PanelProps & { text: string }) {
  const outer = useSession();
  const profile = useProfile();
  const [session] = useState(() =>
    createSession({
      profile,
      state: { ...EMPTY_STATE, text, site: outer.session.store.getState().state.site },
    }),
  );
  return (
    <SessionRunner {...outer} session={session} overrides={profile}>
      <Panel {...props} />
    </SessionRunner>
  );
}

const never = () => () => undefined;

/** A header button, and a shortcut, that open the search in a modal layer: the whole screen on a phone. */
export const SearchDialog = /* @__PURE__ */ forwardRef<HTMLButtonElement, SearchDialogProps>(
  function SearchDialog(
    {
      action,
      onSearch,
      shortcut = 'k',
      open,
      defaultOpen,
      onOpenChange,
      placeholder,
      defaultText = '',
      suggestions,
      renderItem,
      onItemClick,
      labels,
      className,
      children,
      ...rest
    },
    ref,
  ) {
    const t = useLabels(labels);
    const { session, urlPrefix: prefix } = useSession();
    const { isOpen, setOpen } = useSearchDialog({ shortcut, open, defaultOpen, onOpenChange });
    const isApple = useSyncExternalStore(
      never,
      () => /Mac|iPhone|iPad/.test(navigator.userAgent),
      () => false,
    );
    const key = shortcut && shortcut.toUpperCase();
    const close = () => setOpen(false);
    const wake = useWaitForTouch();

    function finish(state: SearchState) {
      const { profile } = session.store.getState();
      close();
      if (onSearch) return onSearch(state, formatSearch(state, { profile, prefix }));
      if (action === undefined)
        return session.store.update(({ location, count }) => ({ ...state, location, count }));
      const url = new URL(action, location.href);
      url.search = formatSearch(state, { profile, prefix, current: url.search });
      location.assign(url);
    }

    return (
      <>
        <button
          type="button"
          aria-haspopup="dialog"
          aria-keyshortcuts={key ? `${isApple ? 'Meta' : 'Control'}+${key}` : undefined}
          {...rest}
          ref={ref}
          className={rootClass('aisle-search-trigger', className)}
          onPointerOver={(event) => {
            rest.onPointerOver?.(event);
            wake();
          }}
          onFocus={(event) => {
            rest.onFocus?.(event);
            wake();
          }}
          onClick={(event) => {
            rest.onClick?.(event);
            setOpen(true);
          }}
        >
          {children ?? (
            <>
              <Icon name="search" /> {t('search')}{' '}
              {key && (
                <kbd className="aisle-shortcut" aria-hidden>
                  {isApple ? '⌘' : 'Ctrl'} {key}
                </kbd>
              )}
            </>
          )}
        </button>
        <Modal className="aisle-search-dialog" label={t('search')} isOpen={isOpen} onClose={close}>
          <Draft
            text={defaultText}
            placeholder={placeholder}
            suggestions={suggestions}
            renderItem={renderItem}
            labels={labels}
            onItemClick={
              onItemClick &&
              ((hit) => {
                close();
                onItemClick(hit);
              })
            }
            onSearch={finish}
            onClose={close}
          />
        </Modal>
      </>
    );
  },
);
