import type { Tree } from './tree.js';

/** Facts about every node's place, found in two passes when first asked for. */
export interface Metrics {
  depth: Int32Array;
  height: Int32Array;
  /** Nodes below each node. */
  descendants: Int32Array;
}

export function measureTree(tree: Tree): Metrics {
  const { parent, size } = tree;
  const order = tree.topDown();
  const count = order?.length ?? size;
  const [depth, height, descendants] = [0, 0, 0].map(() => new Int32Array(size));
  depth[0] = tree.root ? -1 : 0;
  for (let i = 1; i < count; i++) {
    const node = order ? order[i] : i;
    depth[node] = depth[parent[node]] + 1;
  }
  for (let i = count - 1; i > 0; i--) {
    const node = order ? order[i] : i;
    const above = parent[node];
    descendants[above] += descendants[node] + 1;
    if (height[above] <= height[node]) height[above] = height[node] + 1;
  }
  return { depth, height, descendants };
}
