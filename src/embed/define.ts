import { toKebabCase } from './attributes.js';
import { startDrawing } from './base-element.js';
import { draw } from './draw.js';
import { SearchElement } from './search-element.js';
import { WidgetElement } from './widget-element.js';
import { WIDGETS, type Widget } from './widgets.js';

/** Defines the elements, and offers `api` as `window.Aisle`. */
export function defineElements(api: object): void {
  // A theme and a plugin may both add the script. The first stays in charge.
  const isSecond = customElements.get('aisle-search');
  Object.assign(window, { Aisle: { ...api, ...(isSecond && (Reflect.get(window, 'Aisle') as object)) } });
  if (isSecond) return;

  customElements.define('aisle-search', SearchElement);
  for (const [tag, widget] of Object.entries(WIDGETS) as [string, Widget][]) {
    customElements.define(
      tag,
      class extends WidgetElement {
        static observedAttributes = ['for', ...Object.keys(widget.attributes).map(toKebabCase)];
        readonly widget = widget;
      },
    );
  }

  // Until the page is parsed, an element that looks empty may yet get children.
  const start = () => startDrawing(draw);
  if (document.readyState === 'loading') document.addEventListener('readystatechange', start, { once: true });
  else start();
}
