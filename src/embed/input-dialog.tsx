import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useSession } from '../react/provider/session.js';
import { SearchDialog, type SearchDialogProps } from '../react/search-box/search-dialog.js';
import { findOpener, markOpeners, OPENING_EVENTS } from './header/opener.js';

export interface InputDialogProps extends SearchDialogProps {
  /** A CSS selector for a theme's own search inputs, which then open the dialog in place of its button. */
  input?: string;
}

function TakeOver({ input: selector, ...props }: SearchDialogProps & { input: string }) {
  const { store } = useSession().session;
  const [text, setText] = useState(props.defaultOpen ? '' : undefined);
  const opener = useRef<HTMLInputElement>(undefined);

  useEffect(() => markOpeners(selector), [selector]);

  // At once, since a click that came while this code loaded is repeated as soon as it has drawn.
  useLayoutEffect(() => {
    function open(event: Event) {
      const input = findOpener(event, selector);
      if (!input) return;
      // The theme's own suggestions and results page must not answer too.
      event.preventDefault();
      event.stopPropagation();
      opener.current = input;
      input.focus();
      setText(input.value);
    }
    // On the window, since themes replace their headers.
    for (const type of OPENING_EVENTS) addEventListener(type, open, true);
    return () => OPENING_EVENTS.forEach((type) => removeEventListener(type, open, true));
  }, [selector]);

  useEffect(() => {
    if (text === undefined && opener.current) opener.current.value = store.getState().state.text;
  }, [store, text]);

  return (
    <SearchDialog
      {...props}
      hidden
      open={text !== undefined}
      defaultText={text}
      onOpenChange={(isOpen) => {
        setText(isOpen ? '' : undefined);
        props.onOpenChange?.(isOpen);
      }}
    />
  );
}

/** `SearchDialog`, which a theme's own input can open. */
export function InputDialog({ input, ...props }: InputDialogProps) {
  return input ? <TakeOver {...props} input={input} /> : <SearchDialog {...props} />;
}
