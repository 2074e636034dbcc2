// Loads the code that draws the elements, unless all that the page has is a header's box that nobody has touched.
import { elements, redraw, type BaseElement } from './base-element.js';
import { canWait } from './header/can-wait.js';
import { create } from './header/create.js';
import { placeStandIns } from './header/stand-ins.js';
import { wordsFor } from './header/words.js';
import { SearchElement } from './search-element.js';

let drawPage: (() => void) | undefined;
let isLoading = false;
let alerts: Element[] = [];

function showFailure(element: BaseElement, { message }: Error): Element {
  const { searchFailed, retry } = wordsFor(element);
  const button = create('button', { type: 'button', class: 'aisle-button' }, retry);
  button.onclick = () => load(element);
  return element.view.appendChild(
    create(
      'div',
      { class: 'aisle aisle-error', role: 'alert' },
      create('strong', { class: 'aisle-error-title' }, searchFailed),
      create('p', { class: 'aisle-error-cause' }, message),
      button,
    ),
  );
}

/** A failure shows in the element that was touched, or else in each search. */
function load(touched?: BaseElement): void {
  if (isLoading) return;
  isLoading = true;
  for (const alert of alerts.splice(0)) alert.remove();
  import('./page.js').then(
    (page) => {
      drawPage = page.drawPage;
      redraw();
    },
    (error: Error) => {
      isLoading = false;
      const searches = [...elements].filter((element) => element instanceof SearchElement);
      alerts = (touched ? [touched] : searches).map((element) => showFailure(element, error));
    },
  );
}

export function draw(): void {
  for (const element of elements) if (element.isConnected) element.arrange();
  for (const element of elements) if (!element.isConnected) elements.delete(element);
  const isWaiting = !drawPage && canWait([...elements]);
  placeStandIns(isWaiting, load);
  if (drawPage) drawPage();
  else if (!isWaiting) load();
}
