// Fills a host's <template> with a hit. Values only ever become text nodes and checked attribute values.
import type { HighlightPart } from '../wire/escape.js';
import { safeImage, safeUrl } from '../state/hit.js';

export interface CardValues {
  /** A field as the shopper reads it, cut where the search matched. */
  parts(field: string): HighlightPart[];
  /** A field as it is stored, for an attribute. */
  raw(field: string): string;
}

type Binding = (values: CardValues) => void;

/** `{title}`. Liquid and Twig claim `{{title}}` for themselves, but where it arrives it means the same. */
const FIELD = /\{\{?\s*([\p{L}\p{N}_][\p{L}\p{N}_ .-]*?)\s*\}\}?/gu;
/** What a browser or a framework would run. */
const CODE_ATTRIBUTE = /^(on|srcdoc$|[@:]|x-|v-|(data-)?hx-on)/i;
const CODE_ELEMENT = 'script, style';
const LINK_ATTRIBUTE = /^((xlink:)?href|src|(form)?action|poster|data)$/i;
const PLAIN_CSS = /^[\w\s#.,%-]*$/;

const hasField = (source: string) => source.search(FIELD) >= 0;

function bindText(node: Text): Binding {
  const pieces = node.data.split(FIELD);
  let shown: ChildNode[] = [];
  let last: string | undefined;
  node.data = '';
  return (values) => {
    const parts = pieces.flatMap((piece, at) =>
      at % 2 ? values.parts(piece) : { text: piece, isMatch: false },
    );
    if (JSON.stringify(parts) === last) return;
    last = JSON.stringify(parts);
    for (const old of shown) old.remove();
    shown = parts.map(({ text, isMatch }) =>
      isMatch
        ? Object.assign(document.createElement('mark'), { className: 'aisle-mark', textContent: text })
        : new Text(text),
    );
    node.after(...shown);
  };
}

function fillLink(element: Element, source: string, values: CardValues): string | undefined {
  const link = source.replace(FIELD, (_, field: string, at: number) =>
    /[?#]/.test(source.slice(0, at)) ? encodeURIComponent(values.raw(field)) : values.raw(field),
  );
  // These schemes pass only where the template itself has written them.
  if (/^(mailto|tel|sms):/.test(source)) return link;
  return element.localName === 'img' ? safeImage(link) : safeUrl(link);
}

function bindAttribute(element: HTMLElement, attribute: Attr): Binding {
  const { name, value: source } = attribute;
  const fill = (read: (field: string) => string) => source.replace(FIELD, (_, field: string) => read(field));
  return (values) => {
    if (name === 'style') {
      // A Content Security Policy allows this, and not the attribute.
      element.style.cssText = fill((field) => (PLAIN_CSS.test(values.raw(field)) ? values.raw(field) : ''));
      return;
    }
    const value = LINK_ATTRIBUTE.test(name)
      ? fillLink(element, source, values)
      : fill((field) => values.raw(field));
    if (value === undefined) return element.removeAttribute(name);
    if (attribute.value !== value) attribute.value = value;
    if (!attribute.ownerElement) element.setAttributeNode(attribute);
  };
}

/** `data-if="old_price"` keeps an element only for hits that have the field, and `!` turns that round. */
function bindCondition(element: Element, condition: string): Binding {
  const marker = new Text();
  element.before(marker);
  return (values) => {
    const isSet = !['', 'false'].includes(values.raw(condition.replace(/^!/, '')));
    if (isSet === condition.startsWith('!')) element.remove();
    else if (!element.parentNode) marker.after(element);
  };
}

function bind(node: Node): Binding[] {
  if (node.nodeType === Node.TEXT_NODE) return hasField(node.nodeValue!) ? [bindText(node as Text)] : [];
  const element = node as HTMLElement;
  if (node.nodeType !== Node.ELEMENT_NODE || element.matches(CODE_ELEMENT)) return [];
  const condition = element.getAttribute('data-if');
  return [
    ...[...element.attributes]
      .filter(({ name, value }) => hasField(value) && !CODE_ATTRIBUTE.test(name))
      .map((attribute) => bindAttribute(element, attribute)),
    ...[...element.childNodes].flatMap(bind),
    ...(condition ? [bindCondition(element, condition)] : []),
  ];
}

/** A copy of the template. Filling it again touches only what changed, so pictures and focus stay. */
export function createCard(template: HTMLTemplateElement) {
  // In the template's own document nothing loads, as `src="{image}"` would.
  const nodes = template.content.cloneNode(true) as DocumentFragment;
  // React puts a template's children beside its content.
  for (const child of template.childNodes) nodes.append(nodes.ownerDocument.importNode(child, true));
  const bindings = [...nodes.childNodes].flatMap(bind);
  return { nodes, fill: (values: CardValues) => bindings.forEach((binding) => binding(values)) };
}
