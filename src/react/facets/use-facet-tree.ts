import { useMemo, useState } from 'react';
import { FILTER_MUST_ALL_WITH_LEVELS } from '../../wire/filter-types.js';
import { getOwn } from '../../wire/json.js';
import { treeRequest } from '../../state/requests.js';
import { getValues, setValues } from '../../state/search-state.js';
import { filterKey } from '../../state/url.js';
import { respell } from '../../state/values.js';
import { formatValue } from '../labels/format.js';
import { useLabels } from '../labels/use-labels.js';
import {
  useAnswer,
  useField,
  useProfile,
  useRequest,
  useSearch,
  useUpdateSearch,
} from '../provider/hooks.js';
import { nameKey, useSession } from '../provider/session.js';
import type { FacetItem } from './option.js';
import { sortItems, type FacetOrder } from './order.js';
import {
  branchOf,
  collectNodes,
  detectShape,
  toggleNode,
  type TreeNode,
  type TreeShape,
} from './tree-nodes.js';

export interface TreeItem extends FacetItem {
  /** Whether something below it is chosen, while it is not. */
  isMixed: boolean;
  isOpen: boolean;
  hasChildren: boolean;
  /** Empty unless it is open. */
  children: TreeItem[];
}

export interface FacetTreeOptions {
  /** The field of the catalog to filter by. For multi-select, set its `match` to `any` in the profile. */
  field: string;
  /** The order of siblings. By default `count`. */
  order?: FacetOrder;
}

/** A tree's nodes, with its shape learned from the answers. */
export function useTreeNodes(name: string) {
  const t = useLabels();
  const profile = useProfile();
  const field = useField(name);
  const { session, scope } = useSession();
  const selected = useSearch(({ state }) => getValues(state, name));
  const isMultiple = field?.match === 'any';
  const scoped = (getOwn(scope, name) ?? []).map((id) => respell(field, id));
  const key = filterKey(name);

  const aggregation = useAnswer(({ aggregations }) => getOwn(aggregations, key));
  const proven = useAnswer(({ aggregations, awaitsCounts, state, total }) =>
    // An earlier search's counts prove nothing of this one's nodes.
    awaitsCounts
      ? undefined
      : detectShape(getOwn(aggregations, key), total > 0 ? [...scoped, ...getValues(state, name)] : []),
  );
  const [shape, setShape] = useState<TreeShape>('paths');
  if (proven && proven !== shape && shape !== 'levels') setShape(proven);

  // A multi-select tree is counted whole: it must know which nodes can unfold.
  const request = treeRequest(name, shape === 'paths' && !isMultiple ? [...scoped, ...selected] : undefined);
  const byLevels = shape === 'levels' && !isMultiple;
  useRequest(
    field && {
      aggregations: [byLevels ? { ...request, application_type: FILTER_MUST_ALL_WITH_LEVELS } : request],
    },
  );

  const nodes = useMemo(() => collectNodes(aggregation, selected), [aggregation, selected]);
  // Under a scope the tree starts inside its node.
  const root =
    scoped.length === 1 && nodes.has(scoped[0] ?? '') && shape !== 'levels' ? scoped[0] : undefined;
  return {
    field,
    nodes,
    selected,
    root,
    isMultiple,
    byLevels,
    labelOf: (id: string) => session.names.get(nameKey(key, id)) ?? formatValue(t, profile, name, id),
    /** The filter's values for a node: with no links between nodes, the whole branch. */
    valuesFor: (id: string | undefined) =>
      id === undefined || id === root ? [] : byLevels ? branchOf(nodes, id) : [id],
  };
}

/** A category tree under the current search: drill-down, or multi-select. */
export function useFacetTree({ field: name, order = 'count' }: FacetTreeOptions) {
  const { locale } = useLabels();
  const update = useUpdateSearch();
  const { field, nodes, selected, root, isMultiple, byLevels, labelOf, valuesFor } = useTreeNodes(name);
  const [folds, setFolds] = useState<ReadonlyMap<string, boolean>>(new Map());

  const childrenOf = new Map<string | undefined, TreeNode[]>();
  for (const node of nodes.values()) {
    // Deep nodes with no parent show only in the first answer, before their shape is known.
    if (byLevels && node.level > 1 && node.parent === undefined && selected.length === 0) continue;
    const siblings = childrenOf.get(node.parent) ?? [];
    childrenOf.set(node.parent, siblings);
    siblings.push(node);
  }
  const onBranch = new Set(selected.flatMap((id) => branchOf(nodes, id)));

  function toItems(parent: string | undefined, isInherited: boolean, depth: number): TreeItem[] {
    const items = (childrenOf.get(parent) ?? []).map(({ id, count }): TreeItem => {
      const isSelected = isInherited || selected.includes(id);
      const isMixed = !isSelected && onBranch.has(id);
      const isOpen =
        depth < nodes.size && (isMultiple ? (folds.get(id) ?? onBranch.has(id)) : onBranch.has(id));
      const children = isOpen ? toItems(id, isMultiple && isSelected, depth + 1) : [];
      return {
        value: id,
        label: labelOf(id),
        count,
        isSelected,
        isMixed,
        isOpen,
        hasChildren: childrenOf.has(id),
        children,
      };
    });
    return sortItems(items, order, locale);
  }
  const setOpen = (value: string, isOpen: boolean) =>
    setFolds((before) => new Map(before).set(value, isOpen));

  return {
    items: field ? toItems(root, false, 0) : [],
    isMultiple,
    /** Chooses a node. Choosing it again unticks it, or in a drill-down goes back to its parent. */
    toggle: (value: string) => {
      if (isMultiple) {
        // Branches that were open for the sake of this node stay so when it is unticked.
        for (const ancestor of branchOf(nodes, value).slice(0, -1)) setOpen(ancestor, true);
        return update((state) => setValues(state, name, toggleNode(nodes, getValues(state, name), value)));
      }
      const isDeepest =
        selected.includes(value) && !childrenOf.get(value)?.some(({ id }) => onBranch.has(id));
      update((state) => setValues(state, name, valuesFor(isDeepest ? nodes.get(value)?.parent : value)));
    },
    /** Folds or unfolds a node of a multi-select tree. */
    setOpen,
  };
}
