import { useEffect, useRef, useState } from 'react';
import { useSession } from '../react/provider/session.js';
import { SearchDialog, type SearchDialogProps } from '../react/search-box/search-dialog.js';

export interface InputDialogProps extends SearchDialogProps {
  /** A CSS selector for a theme's own search inputs, which then open the dialog in place of its button. */
  input?: string;
}

const EVENTS = ['click', 'input', 'compositionend', 'keydown', 'submit'];

/** The input from which an event asks for the dialog. Focus alone does not, or Tab could never get past. */
function findOpener(event: Event, selector: string): HTMLInputElement | undefined {
  const [target] = event.composedPath();
  const { isComposing, key } = event as KeyboardEvent;
  if (isComposing || (event.type === 'keydown' && key !== 'ArrowDown' && key !== 'Enter')) return undefined;
  const candidates = event.type === 'submit' ? [...(target as HTMLFormElement).elements] : [target];
  return candidates.find(
    (candidate): candidate is HTMLInputElement =>
      // A broad selector also fits the dialog's own box.
      candidate instanceof HTMLInputElement && candidate.matches(selector) && !candidate.closest('.aisle'),
  );
}

function TakeOver({ input: selector, ...props }: SearchDialogProps & { input: string }) {
  const { store } = useSession().session;
  const [text, setText] = useState(props.defaultOpen ? '' : undefined);
  const opener = useRef<HTMLInputElement>(undefined);

  useEffect(() => {
    const inputs = [...document.querySelectorAll(selector)].filter((input) => !input.closest('.aisle'));
    for (const input of inputs) input.setAttribute('aria-haspopup', 'dialog');
    return () => inputs.forEach((input) => input.removeAttribute('aria-haspopup'));
  }, [selector]);

  useEffect(() => {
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
    for (const type of EVENTS) addEventListener(type, open, true);
    return () => EVENTS.forEach((type) => removeEventListener(type, open, true));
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
