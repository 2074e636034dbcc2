import { FILTER_MUST_ALL_WITH_LEVELS } from '../../wire/filter-types.js';
import type { CounterJson, ResultAggregationJson } from '../../wire/types.js';
import { ancestorsOf, PATH_SEPARATOR } from '../../state/tree.js';

/**
 * How a catalog links its nodes. With `paths` an id spells its ancestors, so only open branches are counted.
 * With `links` each node names its parent, and all are counted. With `levels` there are no links at all.
 */
export type TreeShape = 'paths' | 'links' | 'levels';

export interface TreeNode {
  id: string;
  parent?: string;
  level: number;
  count: number;
}

const levelOf = ({ values }: CounterJson) => Number(values.level ?? 1);

function parentOf({ values: { parent } }: CounterJson): string | undefined {
  return (typeof parent === 'string' && parent) || typeof parent === 'number' ? String(parent) : undefined;
}

/** The shape that an answer proves, if any. `expected` are ids that it must hold if they are paths. */
export function detectShape(
  aggregation: ResultAggregationJson | undefined,
  expected: readonly string[],
): TreeShape | undefined {
  const counters = aggregation?.counters ?? [];
  if (aggregation?.application_type === FILTER_MUST_ALL_WITH_LEVELS) return 'levels';
  if (counters.some((counter) => levelOf(counter) > 1 && parentOf(counter) === undefined)) return 'levels';
  const hasOpaqueId = counters.some((counter) => parentOf(counter) !== ancestorsOf(counter.values.id).at(-1));
  const isMissing = (id: string) =>
    !id.includes(PATH_SEPARATOR) && !counters.some(({ values }) => values.id === id);
  return hasOpaqueId || (counters.length > 0 && expected.some(isMissing)) ? 'links' : undefined;
}

/** Every node to draw, by id: those counted, and the chosen ones with their ancestors even when nothing is left in them. */
export function collectNodes(
  aggregation: ResultAggregationJson | undefined,
  selected: readonly string[],
): Map<string, TreeNode> {
  const nodes = new Map<string, TreeNode>();
  const add = (counter: CounterJson, parent: string | undefined) =>
    nodes.set(counter.values.id, {
      id: counter.values.id,
      parent,
      level: levelOf(counter),
      count: counter.n,
    });

  if (aggregation?.application_type === FILTER_MUST_ALL_WITH_LEVELS) {
    // The chosen branch, one node under the other, then the children of the last.
    const branch = (aggregation.active_elements ?? []).filter((active) => typeof active !== 'string');
    let parent: string | undefined;
    for (const counter of branch.sort((a, b) => levelOf(a) - levelOf(b))) {
      add(counter, parent);
      parent = counter.values.id;
    }
    for (const counter of aggregation.counters ?? []) add(counter, parent);
  } else {
    for (const counter of aggregation?.counters ?? []) add(counter, parentOf(counter));
  }
  for (const chosen of selected.filter((id) => !nodes.has(id))) {
    [...ancestorsOf(chosen), chosen].forEach((id, index, branch) => {
      if (!nodes.has(id)) nodes.set(id, { id, parent: branch[index - 1], level: index + 1, count: 0 });
    });
  }
  return nodes;
}

/** The ids from a root down to this node. */
export function branchOf(nodes: Map<string, TreeNode>, id: string | undefined): string[] {
  const branch: string[] = [];
  // Bad data may link in a circle.
  for (let at = id; at !== undefined && !branch.includes(at); at = nodes.get(at)?.parent) branch.unshift(at);
  return branch;
}

/** The selection after a checkbox of a multi-select tree is clicked. */
export function toggleNode(nodes: Map<string, TreeNode>, selected: readonly string[], id: string): string[] {
  const branch = branchOf(nodes, id);
  const outside = selected.filter((other) => !branchOf(nodes, other).includes(id));
  const top = branch.findIndex((ancestor) => selected.includes(ancestor));
  if (top < 0) return [...outside, id];
  // Unticking a node inside a ticked one leaves ticked all that lies beside its branch.
  const opened = branch.slice(top, -1);
  const beside = [...nodes.values()].filter(
    (node) => node.parent !== undefined && opened.includes(node.parent) && !branch.includes(node.id),
  );
  return [...outside.filter((other) => !branch.includes(other)), ...beside.map((node) => node.id)];
}
