// The script tag: defines the elements and `window.Aisle`.
import * as api from './api.js';
import { toKebabCase } from './attributes.js';
import { startDrawing } from './base-element.js';
import { drawPage } from './page.js';
import { SearchElement } from './search-element.js';
import { WidgetElement } from './widget-element.js';
import { WIDGETS, type Widget } from './widgets.js';

Object.assign(window, { Aisle: { ...api } });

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
const start = () => startDrawing(drawPage);
if (document.readyState === 'loading') document.addEventListener('readystatechange', start, { once: true });
else start();
