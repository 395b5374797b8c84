import type { Changes } from '../../model/comparison.js';
import { HIDDEN_ROOT, NO_NODE } from '../../model/structure.js';
import { linksWith } from '../../model/topology.js';
import type { Tree } from '../../model/tree.js';
import { pairNodes } from './pair-nodes.js';

/** Whether the data says that a node has children which are not loaded. */
export type LacksChildren = (tree: Tree, node: number) => boolean;

const parentsOf = (tree: Tree, node: number): number[] => {
  if (!tree.graph && !tree.otherParents.has(node)) return [tree.parent[node]];
  const sources = linksWith(tree, 'target', node).map(({ source }) => source);
  return sources.length ? sources : [HIDDEN_ROOT];
};

/** The nodes of a tree that have no twin, apart from those whose twin may merely not be loaded. */
function unpaired(tree: Tree, twins: Int32Array, other: Tree, lacksChildren?: LacksChildren): number[] {
  const unknown = new Set<number>();
  const order = tree.topDown();
  const result: number[] = [];
  for (let place = 1; place < (order?.length ?? tree.size); place++) {
    const node = order ? order[place] : place;
    if (twins[node] !== NO_NODE) continue;
    const parent = tree.parent[node];
    if (unknown.has(parent) || (twins[parent] > HIDDEN_ROOT && lacksChildren?.(other, twins[parent])))
      unknown.add(node);
    else result.push(node);
  }
  return result;
}

/** How the structure of a tree differs from that of a baseline. Nodes are paired by id. */
export class Diff {
  readonly now: Tree;
  readonly then: Tree;
  /** For each node of `now`, its twin in `then`, and the other way round. `NO_NODE` for none. */
  readonly twins: Int32Array;
  readonly heirs: Int32Array;
  /** Nodes of `now`, parents first. */
  readonly added: ReadonlySet<number>;
  /** Those that have lost a parent and gained another. */
  readonly moved = new Set<number>();
  /** Nodes of `then`, parents first. */
  readonly removed: number[];
  /** How many nodes both have. */
  shared = 0;

  constructor(now: Tree, then: Tree, lacksChildren?: LacksChildren) {
    const twins = pairNodes(now, then);
    const heirs = new Int32Array(then.size).fill(NO_NODE);
    const isPlain = [now, then].every(({ graph, otherParents }) => !graph && !otherParents.size);
    heirs[HIDDEN_ROOT] = HIDDEN_ROOT;
    for (let node = 1; node < twins.length; node++) {
      const twin = twins[node];
      if (twin === NO_NODE) continue;
      heirs[twin] = node;
      this.shared++;
      if (isPlain && twins[now.parent[node]] === then.parent[twin]) continue;
      const [present, former] = [parentsOf(now, node).map((parent) => twins[parent]), parentsOf(then, twin)];
      const [hasNow, hadThen] = [new Set(present), new Set(former)];
      if (present.some((parent) => !hadThen.has(parent)) && former.some((parent) => !hasNow.has(parent)))
        this.moved.add(node);
    }
    this.now = now;
    this.then = then;
    this.twins = twins;
    this.heirs = heirs;
    this.added = new Set(unpaired(now, twins, then, lacksChildren));
    this.removed = unpaired(then, heirs, now, lacksChildren);
  }

  /** The parent that a node of `now` has left, as a node of `then`. */
  formerParentOf(node: number): number {
    const present = new Set(parentsOf(this.now, node).map((parent) => this.twins[parent]));
    return parentsOf(this.then, this.twins[node]).find((parent) => !present.has(parent)) ?? HIDDEN_ROOT;
  }

  get changes(): Changes {
    const idsOf = (tree: Tree, nodes: Iterable<number>): string[] => Array.from(nodes, (node) => tree.ids.of(node));
    return {
      added: idsOf(this.now, this.added),
      removed: idsOf(this.then, this.removed),
      moved: idsOf(this.now, this.moved),
    };
  }
}
