// One tree for the whole page, which keeps generated ids apart. Each element is a portal in it.
import { createRoot } from 'react-dom/client';
import rules from '../react/widgets.css?inline';
import { elements } from './base-element.js';
import { Boundary } from './boundary.js';
import { SearchElement } from './search-element.js';
import { SearchView } from './search-view.js';
import { addRules } from './styles.js';
import { WidgetElement } from './widget-element.js';
import { WidgetView } from './widget-view.js';
import type { Tag } from './widgets.js';

addRules(rules, elements);

const root = createRoot(document.createElement('div'));
const warned = new WeakSet<Element>();

function drawWidget(element: WidgetElement, search: SearchElement) {
  const { key, revision, options, content } = element;
  return (
    <Boundary key={key} element={element} revision={revision}>
      <WidgetView tag={element.localName as Tag} {...{ element, revision, search, options, content }} />
    </Boundary>
  );
}

function drawSearch(element: SearchElement, widgets: WidgetElement[]) {
  const { key, revision } = element;
  // With its hits elsewhere on the page, an empty element only holds the search.
  const isStorefront = element.listContent().length === 0 && !widgets.some(({ widget }) => widget.hasHits);
  return (
    <Boundary key={key} element={element} revision={revision}>
      <SearchView element={element}>
        {isStorefront && (
          <WidgetView tag="aisle-storefront" element={element} revision={revision} search={element} />
        )}
        {widgets.map((widget) => drawWidget(widget, element))}
      </SearchView>
    </Boundary>
  );
}

export function drawPage(): void {
  const searches = [...elements].filter((element) => element instanceof SearchElement);
  const widgets = [...elements].filter(
    (element): element is WidgetElement => element instanceof WidgetElement,
  );

  for (const widget of widgets) {
    if (widget.search || warned.has(widget)) continue;
    warned.add(widget);
    console.warn(
      `Aisle: <${widget.localName}> must be inside an <aisle-search>, or name its id with for="…".`,
    );
  }
  root.render(
    searches.map((search) =>
      drawSearch(
        search,
        widgets.filter((widget) => widget.search === search),
      ),
    ),
  );
}
