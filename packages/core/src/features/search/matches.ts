import { ownAmount } from '../../model/amounts.js';
import { descendsFrom } from '../../model/ancestry.js';
import { fold, search, type Matches } from '../../model/search.js';
import type { Matched } from '../../model/shown.js';
import type { Tree } from '../../model/tree.js';
import { withVersion } from '../../model/versions.js';

/** A name that more nodes have does not say which is meant. */
const MOST_SOUGHT = 8;

export class QueryMatches implements Matches {
  readonly nodes: number[];
  readonly within: Int32Array;
  readonly #flags: Uint8Array;
  readonly #isNamed: (node: number) => boolean;

  /** Only nodes in the branch of `top` match. */
  constructor(tree: Tree, query: string, fields?: string, top = tree.root) {
    const { size, parent } = tree;
    const within = new Int32Array(size);
    this.within = within;
    this.#isNamed = (node) => [tree.label(node), withVersion(tree, node)].map(fold).includes(fold(query.trim()));
    const found = search(tree, query, fields);
    this.nodes = top === tree.root ? found : found.filter((node) => descendsFrom(tree, node, top));
    this.#flags = new Uint8Array(size);
    for (const node of this.nodes) {
      within[node] = 1;
      this.#flags[node] = 1;
    }
    const order = tree.topDown();
    for (let i = (order?.length ?? size) - 1; i > 0; i--) {
      const node = order ? order[i] : i;
      if (within[node]) within[parent[node]] += within[node];
    }
  }

  has(node: number): boolean {
    return this.#flags[node] === 1;
  }

  sought(position: number): number[] {
    const { nodes } = this;
    if (position >= 0 || nodes.length < 2) return position < 0 ? nodes : [nodes[position]];
    const named = nodes.filter(this.#isNamed);
    return named.length <= MOST_SOUGHT ? named : [];
  }

  below(node: number): number {
    return this.within[node] - this.#flags[node];
  }
}

/** `total` is the size that `overall` is a fraction of. The nodes of a graph have nothing below them. */
export function sumMatches(tree: Tree, nodes: readonly number[], total: number): Matched {
  const isInMatch = new Uint8Array(tree.size);
  for (const node of nodes) isInMatch[node] = 1;
  const sums = { value: 0, size: 0 };
  for (const node of nodes.length ? tree.order.subarray(1) : []) {
    if (!tree.graph) isInMatch[node] ||= isInMatch[tree.parent[node]];
    if (!isInMatch[node]) continue;
    sums.value += ownAmount(tree, node);
    sums.size += tree.ownValue(node);
  }
  return { count: nodes.length, value: sums.value, overall: sums.size / total || 0 };
}
