export const OPENING_EVENTS = ['click', 'input', 'compositionend', 'keydown', 'submit'];

/** The input from which an event asks for the dialog. Focus alone does not, or Tab could never get past. */
export function findOpener(event: Event, selector: string): HTMLInputElement | undefined {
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

/** Tells assistive technology that the inputs open a dialog. Returns the way to undo it. */
export function markOpeners(selector: string): () => void {
  const inputs = [...document.querySelectorAll(selector)].filter((input) => !input.closest('.aisle'));
  for (const input of inputs) input.setAttribute('aria-haspopup', 'dialog');
  return () => inputs.forEach((input) => input.removeAttribute('aria-haspopup'));
}
