import { forwardRef, useState, type ReactNode } from 'react';
import type { Translator } from '../labels/translator.js';
import { useLabels } from '../labels/use-labels.js';
import { useIsUncounted } from '../provider/counts.js';
import { Icon } from '../shared/icon.js';
import { flag } from '../shared/widget.js';
import { Facet, type FacetProps } from './facet.js';
import { MoreButtons, Option, OptionText } from './option.js';
import { useFacetTree, type FacetTreeOptions, type TreeItem } from './use-facet-tree.js';

export interface FacetTreeProps extends FacetProps, FacetTreeOptions {
  /** How many siblings show before "Show more". The chosen branch always shows. */
  limit?: number;
  /** Draws the inside of a node's control. */
  renderItem?: (item: TreeItem) => ReactNode;
}

interface LevelProps extends Pick<FacetTreeProps, 'renderItem'> {
  items: TreeItem[];
  tree: ReturnType<typeof useFacetTree>;
  limit: number;
  t: Translator;
}

function Level({ items, ...shared }: LevelProps) {
  const { tree, limit, t, renderItem } = shared;
  const [isExpanded, setIsExpanded] = useState(false);
  const few = items.filter((item, index) => index < limit || item.isSelected || item.isMixed);
  const toggleMore = few.length < items.length ? () => setIsExpanded(!isExpanded) : undefined;

  return (
    <div className="aisle-tree-level">
      <ul className="aisle-options">
        {(isExpanded ? items : few).map((item) => {
          const text = renderItem ? renderItem(item) : <OptionText item={item} t={t} />;
          return (
            <li key={item.value} className="aisle-options-item">
              {tree.isMultiple ? (
                <div className="aisle-tree-row">
                  <Option item={item} isMixed={item.isMixed} onToggle={tree.toggle}>
                    {text}
                  </Option>
                  {item.hasChildren && (
                    <button
                      type="button"
                      className="aisle-tree-fold"
                      aria-label={t('subcategories', { name: item.label })}
                      aria-expanded={item.isOpen}
                      onClick={() => tree.setOpen(item.value, !item.isOpen)}
                    >
                      <Icon name="down" />
                    </button>
                  )}
                </div>
              ) : (
                <button
                  type="button"
                  className="aisle-option"
                  value={item.value}
                  aria-pressed={item.isSelected}
                  data-selected={flag(item.isSelected)}
                  data-open={flag(item.isOpen)}
                  onClick={() => tree.toggle(item.value)}
                >
                  {text}
                </button>
              )}
              {item.children.length > 0 && <Level {...shared} items={item.children} />}
            </li>
          );
        })}
      </ul>
      <MoreButtons
        t={t}
        onMore={isExpanded ? undefined : toggleMore}
        onLess={isExpanded ? toggleMore : undefined}
      />
    </div>
  );
}

/** A category tree to drill down, or with `match: 'any'` in the profile, to tick several branches of. */
export const FacetTree = /* @__PURE__ */ forwardRef<HTMLDivElement, FacetTreeProps>(function FacetTree(
  { order, limit = 10, renderItem, ...frame },
  ref,
) {
  const t = useLabels(frame.labels);
  const tree = useFacetTree({ field: frame.field, order });
  const isUncounted = useIsUncounted(frame.field);
  if (tree.items.length === 0 && !isUncounted) return null;
  return (
    <Facet
      {...frame}
      ref={ref}
      name="aisle-facet-tree"
      isActive={tree.items.some((item) => item.isSelected || item.isMixed)}
    >
      <Level items={tree.items} tree={tree} limit={limit} t={t} renderItem={renderItem} />
    </Facet>
  );
});
