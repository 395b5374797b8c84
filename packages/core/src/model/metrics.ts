import type { Structure } from './structure.js';

/** Facts about every node's place, found in one pass each way on first use. */
export class Metrics {
  readonly height: Int32Array;
  /** Nodes below each node. */
  readonly descendants: Int32Array;
  readonly #tree: Structure;
  #depth?: Int32Array;

  constructor(tree: Structure) {
    this.#tree = tree;
    const { parent, size } = tree;
    const order = tree.topDown();
    const height = new Int32Array(size);
    this.height = height;
    const descendants = new Int32Array(size);
    this.descendants = descendants;
    for (let i = (order?.length ?? size) - 1; i > 0; i--) {
      const node = order ? order[i] : i;
      const above = parent[node];
      descendants[above] += descendants[node] + 1;
      if (height[above] <= height[node]) height[above] = height[node] + 1;
    }
  }

  get depth(): Int32Array {
    if (this.#depth) return this.#depth;
    const tree = this.#tree;
    const depth = new Int32Array(tree.size);
    this.#depth = depth;
    depth[0] = tree.root ? -1 : 0;
    for (const node of tree.order.subarray(1)) depth[node] = depth[tree.parent[node]] + 1;
    return depth;
  }
}
