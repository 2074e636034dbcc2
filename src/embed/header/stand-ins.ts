// Plain copies of the search box and the dialog's button. What a shopper does to one is repeated on the real one.
import { elements, type BaseElement } from '../base-element.js';
import { WidgetElement } from '../widget-element.js';
import { propsOf } from './can-wait.js';
import { create, fill } from './create.js';
import { findOpener, markOpeners, OPENING_EVENTS } from './opener.js';
import { wordsFor } from './words.js';

interface Props {
  placeholder?: string;
  labels?: { search?: string; searchPlaceholder?: string };
  shortcut?: string | boolean;
  input?: string;
}

interface StandIn {
  node: HTMLElement;
  handOver(real: HTMLElement): void;
}

interface Place {
  element: WidgetElement;
  props: Props;
  label: string;
  wake: () => void;
  /** Aborts when the stand-in goes. */
  signal: AbortSignal;
}

const TOUCHES = ['pointerover', 'focusin'];
const placed = new Map<WidgetElement, AbortController>();
const revisions = new WeakMap<WidgetElement, number>();
let isTouched = false;

function createIcon(): Element {
  const svg = (name: string) => document.createElementNS('http://www.w3.org/2000/svg', name);
  const d = 'M17.5 10.75a6.75 6.75 0 1 1-13.5 0 6.75 6.75 0 0 1 13.5 0M15.75 15.75 20 20';
  const path = fill(svg('path'), { d, fill: 'none', stroke: 'currentColor', 'stroke-width': '1.8' });
  return fill(
    svg('svg'),
    { class: 'aisle-icon', 'aria-hidden': 'true', viewBox: '0 0 24 24', width: '18' },
    path,
  );
}

function createBox({ element, props, label, wake }: Place): StandIn {
  const placeholder =
    props.placeholder ?? props.labels?.searchPlaceholder ?? wordsFor(element.search!).search;
  const input = create('input', {
    type: 'search',
    class: 'aisle-search-input',
    'aria-label': label,
    placeholder,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'search',
  });
  const field = create('span', { class: 'aisle-search-field' }, input);
  const node = create('form', { role: 'search', class: 'aisle aisle-search-box' }, createIcon(), field);
  let submitted: string | undefined;
  input.oninput = wake;
  node.onsubmit = (event) => {
    event.preventDefault();
    submitted = input.value;
    wake();
  };
  return {
    node,
    handOver(form) {
      const real = form.querySelector('input');
      if (!real) return;
      if (input.matches(':focus')) real.focus();
      if (!input.value) return;
      real.value = input.value;
      real.setSelectionRange(input.selectionStart, input.selectionEnd);
      real.dispatchEvent(new Event('input', { bubbles: true }));
      if (submitted === input.value) real.form?.requestSubmit();
    },
  };
}

function createButton({ element, props: { shortcut = 'k', input }, label, wake, signal }: Place): StandIn {
  const node = create('button', {
    type: 'button',
    class: 'aisle aisle-search-trigger',
    'aria-haspopup': 'dialog',
  });
  const key = typeof shortcut === 'string' && shortcut.toUpperCase();
  const hint = `${/Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl'} ${key}`;
  if (element.content.hasChildNodes()) node.append(element.content);
  else
    node.append(
      createIcon(),
      ` ${label} `,
      key ? create('kbd', { class: 'aisle-shortcut', 'aria-hidden': 'true' }, hint) : '',
    );
  node.hidden = !!input;

  let opener: HTMLElement | undefined;
  function open(event: Event, by: HTMLElement) {
    // With the search broken, a theme's own form is the shopper's way on.
    if (by !== node && [element, element.search].some((host) => host?.view.querySelector('.aisle-error')))
      return;
    event.preventDefault();
    if (by !== node) event.stopPropagation();
    opener = by;
    wake();
  }
  node.onclick = (event) => open(event, node);
  function onKeyDown(event: KeyboardEvent) {
    const isPressed =
      (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey && event.key === shortcut;
    if (isPressed && !event.defaultPrevented) open(event, node);
  }
  addEventListener('keydown', onKeyDown, { signal });
  if (input) {
    signal.addEventListener('abort', markOpeners(input));
    const onEvent = (event: Event) => {
      const found = findOpener(event, input);
      if (found && OPENING_EVENTS.includes(event.type)) open(event, found);
      else if (found && !element.view.querySelector('.aisle-error')) wake();
    };
    for (const type of [...TOUCHES, ...OPENING_EVENTS])
      addEventListener(type, onEvent, { capture: true, signal });
  }
  return {
    node,
    handOver(real) {
      if (node.matches(':focus')) real.focus();
      (opener === node ? real : opener)?.click();
    },
  };
}

function place(element: WidgetElement, wake: () => void): void {
  const done = new AbortController();
  const { signal } = done;
  const search = element.search!;
  const own: Props = propsOf(element);
  const props = { ...own, labels: { ...(propsOf(search) as Props).labels, ...own.labels } };
  const label = props.labels.search ?? wordsFor(search).search;
  const createStandIn = element.localName === 'aisle-search-box' ? createBox : createButton;
  const standIn = createStandIn({ element, props, label, wake, signal });
  const { node } = standIn;
  for (const type of TOUCHES) node.addEventListener(type, wake, { once: true });
  element.view.append(node);

  const observer = new MutationObserver(() => {
    const real = [...element.view.children].find((child) => child !== node && child.matches('form, button'));
    if (!real) return;
    // The listeners go first, and the node last: a phone's keyboard stays up only if the focus moves directly.
    placed.delete(element);
    done.abort('relieved');
    standIn.handOver(real as HTMLElement);
    node.remove();
  });
  observer.observe(element.view, { childList: true });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    if (signal.reason !== 'relieved') node.remove();
  });
  placed.set(element, done);
  revisions.set(element, element.revision + search.revision);
}

/** While the page waits, each of its boxes has a stand-in. That stays until the real one is drawn. */
export function placeStandIns(isWaiting: boolean, load: (touched: BaseElement) => void): void {
  for (const [element, done] of placed) {
    const { search } = element;
    const isOutdated =
      isWaiting && !isTouched && revisions.get(element) !== element.revision + (search?.revision ?? 0);
    if (element.isConnected && search && !isOutdated) continue;
    placed.delete(element);
    done.abort();
  }
  if (!isWaiting) return;
  for (const element of [...elements].filter((one): one is WidgetElement => one instanceof WidgetElement)) {
    if (placed.has(element)) continue;
    place(element, () => {
      isTouched = true;
      load(element);
    });
  }
}
