import type { SearchProviderProps } from '../react/provider/search-provider.js';
import type { Repository } from '../repository/repository.js';
import type { Answer } from '../state/answer.js';
import type { Reporter } from '../state/reporter.js';
import { EMPTY_STATE, refine, type SearchState } from '../state/search-state.js';
import type { SearchStore } from '../state/store.js';
import { flag, json, oneOf, text, toKebabCase, type Attributes } from './attributes.js';
import { BaseElement, redraw } from './base-element.js';
import { WIDGETS } from './widgets.js';

/** The props of `SearchProvider`, and where to find `aisle serve`. */
export interface SearchOptions extends Omit<SearchProviderProps, 'children'> {
  /** The address of a server, to search in place of a `catalog`. */
  endpoint?: string;
  app?: string;
  index?: string;
  /** A token that may only search: every shopper can read it. */
  token?: string;
}

/** @internal */
export const SEARCH_ATTRIBUTES: Attributes<SearchOptions> = {
  catalog: text,
  catalogOptions: json,
  config: json,
  workerUrl: text,
  offline: flag,
  endpoint: text,
  app: text,
  index: text,
  token: text,
  profile: json,
  scope: json,
  routing: flag,
  urlPrefix: text,
  initialState: json,
  labels: json,
  locale: text,
  theme: oneOf('light', 'dark'),
};

interface Running {
  store: SearchStore;
  repository: Repository;
  reporter: Reporter;
}

/** `<aisle-search>`: one search, for the widgets inside it and those that name its id. */
export class SearchElement extends BaseElement<SearchOptions> {
  /** @internal */
  static observedAttributes = [
    'id',
    'lang',
    'eager',
    ...Object.keys({ ...SEARCH_ATTRIBUTES, ...WIDGETS['aisle-storefront'].attributes }).map(toKebabCase),
  ];

  /** @internal A script has shown interest, so the search starts without waiting for a touch. */
  isWanted = false;
  #running?: Running;
  /** What was asked before the search had started. */
  #waiting?: Partial<SearchState>;

  /** A URL, `#id` of a script that holds the catalog, a file, or a list of objects. */
  get catalog(): SearchOptions['catalog'] {
    return this.options.catalog ?? this.getAttribute('catalog') ?? undefined;
  }

  set catalog(catalog: SearchOptions['catalog']) {
    if (typeof catalog === 'string') this.setAttribute('catalog', catalog);
    this.options = { ...this.options, catalog: typeof catalog === 'string' ? undefined : catalog };
  }

  /** What answers the search. Undefined until it has started. Set it to search one of your own. */
  get repository(): Repository | undefined {
    this.#want();
    return this.options.repository ?? this.#running?.repository;
  }

  set repository(repository: Repository | undefined) {
    this.options = { ...this.options, repository };
  }

  /** What the shopper asked for. Setting it changes the parts given, and returns to page 1 unless told. */
  get state(): SearchState {
    return { ...(this.#running?.store.getState().state ?? EMPTY_STATE), ...this.#waiting };
  }

  set state(changes: Partial<SearchState>) {
    if (this.#running) this.#running.store.update((state) => refine(state, changes));
    else this.#waiting = { ...this.#waiting, ...changes };
    this.#want();
  }

  /** The results on screen. */
  get answer(): Answer | undefined {
    this.#want();
    return this.#running?.store.getState().answer;
  }

  /** Fires an `aisle:event` that credits the search with a conversion, such as `add-to-cart`. */
  reportConversion(id: string, name?: string): void {
    this.#running?.reporter.convert(this.#running.store, id, name);
  }

  /** @internal */
  override addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void {
    if (args[0] === 'aisle:search') this.#want();
    super.addEventListener(...args);
  }

  #want(): void {
    if (!this.isWanted) redraw();
    this.isWanted = true;
  }

  /** @internal */
  override arrange(): void {
    const { theme } = this.options;
    if (theme && theme !== this.getAttribute('theme')) this.setAttribute('theme', theme);
    super.arrange();
  }

  /** @internal */
  attach(running: Running | undefined): void {
    const waiting = this.#waiting;
    this.#running = running;
    this.#waiting = undefined;
    if (waiting) this.state = waiting;
  }
}
