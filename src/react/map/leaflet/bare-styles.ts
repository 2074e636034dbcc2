import rules from './bare.css?inline';

const styledRoots = new WeakSet<Node>();

/** Other widgets work with no CSS at all, but a map's layers must be stacked to mean anything. */
export function ensureStyles(container: HTMLElement): void {
  const root = container.getRootNode() as Node & Partial<DocumentOrShadowRoot>;
  if (styledRoots.has(root) || getComputedStyle(container).position === 'absolute') return;
  if (!root.adoptedStyleSheets) return;
  const sheet = new CSSStyleSheet();
  // In a layer, these rules yield to the host's own, and to a stylesheet that is only late.
  sheet.replaceSync(`@layer { ${rules} }`);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  styledRoots.add(root);
}
