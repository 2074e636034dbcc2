import kit from '../react/base.css?inline';
import own from './elements.css?inline';

const script = document.currentScript as HTMLScriptElement | null;
/** For the document, and each shadow tree that holds an element. */
const sheets = new WeakMap<Node, Element>();
let rules = kit + own;

/** Gives the document, or the shadow tree that an element is in, one copy of the styles. */
export function addStyles(element: Element): void {
  const root = element.getRootNode();
  const present = sheets.get(root);
  const isCurrent = present?.isConnected && (present.localName === 'link' || present.textContent === rules);
  if (isCurrent || !element.isConnected || script?.dataset.styles === 'false') return;
  const style = document.createElement('style');
  style.nonce = script?.nonce ?? '';
  style.textContent = rules;
  // Last, since a framework's `[type=button]` weighs as much as a part's class.
  if (present?.isConnected) present.replaceWith(style);
  else (root instanceof ShadowRoot ? root : document.head).append(style);
  sheets.set(root, style);
  if (style.sheet || !script?.src) return;

  // The page's Content Security Policy has refused it.
  const link = document.createElement('link');
  link.rel = 'stylesheet';
  link.href = new URL('aisle.css', script.src).href;
  style.replaceWith(link);
  sheets.set(root, link);
}

/** For code that loads later, and brings styles of its own. `aisle.css` has them already. */
export function addRules(more: string, elements: Iterable<Element>): void {
  rules += more;
  for (const element of elements) addStyles(element);
}
