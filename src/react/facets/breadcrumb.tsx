import { forwardRef, type ReactNode } from 'react';
import { setValues } from '../../state/search-state.js';
import type { Transition } from '../../state/store.js';
import { useLabels } from '../labels/use-labels.js';
import { Icon } from '../shared/icon.js';
import { SearchLink } from '../shared/search-link.js';
import { useFocusRescue } from '../shared/use-focus-rescue.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';
import { branchOf } from './tree-nodes.js';
import { useTreeNodes } from './use-facet-tree.js';

export interface BreadcrumbItem {
  /** '' for the top of the tree. */
  value: string;
  label: string;
  /** Goes up to this node: pass it to the function from `useUpdateSearch`. */
  to: Transition;
}

/** The way from the top of a tree to its chosen node, or to the one that holds all the chosen. */
export function useBreadcrumb({ field, labels }: Pick<BreadcrumbProps, 'field' | 'labels'>): {
  items: BreadcrumbItem[];
} {
  const t = useLabels(labels);
  const { nodes, selected, root, isMultiple, labelOf, valuesFor } = useTreeNodes(field);
  const branches = selected.map((id) => branchOf(nodes, id)).sort((a, b) => b.length - a.length);
  const shared = (branches[0] ?? []).filter(
    (id) => !isMultiple || branches.every((branch) => branch.includes(id)),
  );
  const below = shared.slice(root === undefined ? 0 : shared.indexOf(root) + 1);
  const items = [root, ...below].map((id): BreadcrumbItem => ({
    value: id ?? '',
    label: id === undefined ? t('all') : labelOf(id),
    to: (state) => setValues(state, field, valuesFor(id)),
  }));
  return { items: below.length > 0 ? items : [] };
}

export interface BreadcrumbProps extends WidgetProps {
  /** The tree to follow. */
  field: string;
  /** Draws the inside of a step. */
  renderItem?: (item: BreadcrumbItem) => ReactNode;
}

/** Links up from the chosen category. Empty until one is chosen. */
export const Breadcrumb = /* @__PURE__ */ forwardRef<HTMLDivElement, BreadcrumbProps>(function Breadcrumb(
  { field, labels, renderItem = (item) => item.label, className, ...rest },
  ref,
) {
  const t = useLabels(labels);
  const { items } = useBreadcrumb({ field, labels });
  const rescue = useFocusRescue();
  const isEmpty = items.length === 0;
  return (
    <div
      role={isEmpty ? undefined : 'navigation'}
      aria-label={isEmpty ? undefined : t('breadcrumb')}
      {...rescue}
      {...rest}
      ref={ref}
      className={rootClass('aisle-breadcrumb', className)}
    >
      {!isEmpty && (
        <ol className="aisle-row">
          {items.map((item, index) => (
            <li key={item.value} className="aisle-breadcrumb-step">
              {index > 0 && <Icon name="next" />}
              <SearchLink
                className="aisle-breadcrumb-link"
                to={item.to}
                aria-current={index === items.length - 1 ? 'page' : undefined}
              >
                {renderItem(item)}
              </SearchLink>
            </li>
          ))}
        </ol>
      )}
    </div>
  );
});
