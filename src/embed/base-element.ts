import { addStyles } from './styles.js';

/** The elements on the page, and those that have left it since it was last drawn. */
export const elements = new Set<BaseElement>();

let draw: (() => void) | undefined;
let isScheduled = false;

/** Waits for the end of the task, so that an element that is moved keeps its state. */
export function redraw(): void {
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    draw?.();
  });
}

export function startDrawing(drawPage: () => void): void {
  draw = drawPage;
  redraw();
}

/** A container that leaves no box of its own in the layout. */
export function createContainer(className: string): HTMLElement {
  const container = document.createElement('div');
  container.className = className;
  container.style.display = 'contents';
  return container;
}

const VIEW = 'aisle-view';
let count = 0;

/** Tells the page when it must be drawn again, and holds the place where that is done. */
export class BaseElement<Options = object> extends HTMLElement {
  /** @internal */
  readonly key = count++;
  /** @internal Rises with each change of the element's attributes, options or children. */
  revision = 0;
  /** @internal All that Aisle draws is in here. The other children are the host's. */
  readonly view = createContainer(VIEW);
  #options: Partial<Options> = {};
  readonly #observer = new MutationObserver(() => this.attributeChangedCallback());

  /** Props that attributes cannot hold, such as functions. They win over attributes. */
  get options(): Partial<Options> {
    return this.#options;
  }

  set options(options: Partial<Options>) {
    this.#options = options ?? {};
    this.attributeChangedCallback();
  }

  /** @internal */
  connectedCallback(): void {
    // A property that was set before the script arrived hides the class's own.
    for (const name of ['options', 'catalog', 'repository', 'state']) {
      if (!Object.hasOwn(this, name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    addStyles(this);
    this.toggleAttribute('data-aisle-element', true);
    elements.add(this);
    this.#observer.observe(this, { childList: true });
    redraw();
  }

  /** @internal */
  disconnectedCallback(): void {
    redraw();
  }

  /** @internal */
  attributeChangedCallback(): void {
    this.revision++;
    redraw();
  }

  /** @internal Puts the view in the element, whatever the host has done to its children. */
  arrange(): void {
    for (const child of [...this.children]) {
      // A copy of an element, as from a page cache, comes with a dead copy of its view.
      if (child !== this.view && child.className === VIEW) child.remove();
    }
    if (this.view.parentNode !== this) this.append(this.view);
    this.#observer.takeRecords();
  }

  /** @internal The host's children that show something. */
  listContent(): ChildNode[] {
    return [...this.childNodes].filter((node) =>
      node instanceof Element
        ? !node.matches(`.${VIEW}, script, template, noscript`)
        : node instanceof Text && node.data.trim() !== '',
    );
  }

  /** @internal An element with this id, in the same document or shadow tree. */
  findById(id: string): Element | null {
    return (this.getRootNode() as Document).getElementById(id);
  }
}
