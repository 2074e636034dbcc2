import type { JsonObject } from '../../wire/json.js';
import { LIMITS } from '../limits.js';

export const PATH_SEPARATOR = ' > ';

export interface TreeNode extends JsonObject {
  id: string;
  name: string;
  level: number;
  parent?: string;
}

/** Makes the nodes of one tree, each once, so that items share them. */
export class Tree {
  readonly #nodes = new Map<string, TreeNode>();

  /** A node for each step of the path, from the top. */
  branch(names: string[]): TreeNode[] {
    const branch: TreeNode[] = [];
    for (const step of names) {
      const name = step.trim();
      if (name === '' || branch.length === LIMITS.nesting) continue;
      const parent = branch.at(-1)?.id;
      const id = parent === undefined ? name : parent + PATH_SEPARATOR + name;
      let node = this.#nodes.get(id);
      if (!node) {
        node = { id, name, level: branch.length + 1, ...(parent !== undefined && { parent }) };
        this.#nodes.set(id, node);
      }
      branch.push(node);
    }
    return branch;
  }
}
