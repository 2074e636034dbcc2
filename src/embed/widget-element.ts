import { BaseElement, createContainer } from './base-element.js';
import { SearchElement } from './search-element.js';
import type { Widget } from './widgets.js';

/** The element of one widget. It joins the `<aisle-search>` that its `for` names, else the one around it. */
export abstract class WidgetElement<Props = object> extends BaseElement<Props> {
  /** @internal */
  abstract readonly widget: Widget;
  /** @internal The host's children, for a widget that shows them at a time and place of its own. */
  readonly content = createContainer('aisle-content');
  #hasView = false;

  /** The search that the widget shows, if it is on the page. */
  get search(): SearchElement | undefined {
    const owner = this.closest('[for]:not(label, output), aisle-search');
    const id = owner?.localName.startsWith('aisle-') && owner.getAttribute('for');
    const found = id ? this.findById(id) : this.closest('aisle-search');
    return found instanceof SearchElement ? found : undefined;
  }

  /** @internal */
  override arrange(): void {
    // The host has replaced all the children.
    if (this.#hasView && this.view.parentNode !== this) this.content.replaceChildren();
    this.#hasView = true;
    if (this.widget.hasChildren && this.listContent().length > 0) {
      const isShown = (node: Node) => !(node instanceof Element && node.matches('.aisle-view, template'));
      this.content.append(...[...this.childNodes].filter(isShown));
    }
    super.arrange();
  }
}
