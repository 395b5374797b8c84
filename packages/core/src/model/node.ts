import { cached } from '../cached.js';
import type { Datum, Field } from '../data/options.js';
import { plainDatum } from '../data/packed-rows.js';
import { amountOf } from './amounts.js';
import { rowsIn, sumOf } from './branch-rows.js';
import { datumOf } from './summary.js';
import { linksWith } from './topology.js';
import { HIDDEN_ROOT, NO_NODE, type Link, type Tree } from './tree.js';

/** A read-only node of the model. `Row` is the type of your data's rows. */
export interface HierarchyNode<Row extends Datum = Datum> {
  readonly id: string;
  readonly label: string;
  /** The total of the node and everything below it. In a graph, its own value if it has one. */
  readonly value: number;
  /** The same sum with the signs of the data, which labels and tooltips show. `value` is a size, and never negative. */
  readonly amount: number;
  /** Levels above the node; 0 for the root. */
  readonly depth: number;
  /** Levels below the node; 0 for a leaf. */
  readonly height: number;
  /** The place among its siblings, in the order of the data. */
  readonly index: number;
  /** The object or row that the node was read from. */
  readonly datum: Row;
  /** The rows in its branch. A node of a graph has only its own. */
  readonly rows: Row[];
  /** The first of its parents, under which its value is counted. */
  readonly parent: HierarchyNode<Row> | null;
  readonly parents: readonly HierarchyNode<Row>[];
  /** Those whose first parent it is. `outgoing` has the others too. */
  readonly children: readonly HierarchyNode<Row>[];
  readonly previousSibling: HierarchyNode<Row> | null;
  readonly nextSibling: HierarchyNode<Row> | null;
  /** The links that arrive at it, in the order of the data. In a tree, those from its parents. */
  readonly incoming: readonly HierarchyEdge<Row>[];
  /** The links that leave it. In a tree, those to its children. */
  readonly outgoing: readonly HierarchyEdge<Row>[];
  /** The sum of a column over `rows`; NaN if the data has no such column. */
  sum(field: Field<Row>): number;
  /** Nearest first, without the node itself. */
  ancestors(): HierarchyNode<Row>[];
  /** The node and what lies up to `maxLevels` below it, parents first. */
  descendants(maxLevels?: number): HierarchyNode<Row>[];
  leaves(): HierarchyNode<Row>[];
  siblings(): HierarchyNode<Row>[];
  previousSiblings(): HierarchyNode<Row>[];
  nextSiblings(): HierarchyNode<Row>[];
  /** The previous siblings with all their descendants. */
  previousSubtrees(): HierarchyNode<Row>[];
  /** The next siblings with all their descendants. */
  nextSubtrees(): HierarchyNode<Row>[];
}

/** A link between two nodes. */
export interface HierarchyEdge<Row extends Datum = Datum> {
  source: HierarchyNode<Row>;
  target: HierarchyNode<Row>;
  /** The link's own data, or a dotted line's. It is empty where the data was not links. */
  datum: Datum;
}

/** A node or its id. */
export type NodeRef = HierarchyNode | string | number;

class TreeNode implements HierarchyNode {
  readonly #tree: Tree;
  readonly #node: number;
  #children?: { version: number; nodes: readonly TreeNode[] };
  #index = 0;

  constructor(tree: Tree, node: number) {
    this.#tree = tree;
    this.#node = node;
  }

  static locate(node: HierarchyNode): [Tree, number] | undefined {
    return #tree in node ? [node.#tree, node.#node] : undefined;
  }

  get id(): string {
    return this.#tree.ids.of(this.#node);
  }
  get label(): string {
    return this.#tree.label(this.#node);
  }
  get value(): number {
    return this.#tree.shownValue(this.#node);
  }
  get amount(): number {
    return amountOf(this.#tree, this.#node);
  }
  get depth(): number {
    return this.#tree.metrics.depth[this.#node];
  }
  get height(): number {
    return this.#tree.metrics.height[this.#node];
  }
  get datum(): Datum {
    return datumOf(this.#tree, this.#node);
  }

  get rows(): Datum[] {
    return rowsIn(this.#tree, this.#node);
  }

  sum(field: Field): number {
    return sumOf(this.#tree, this.#node, field);
  }

  get index(): number {
    // Listing the family numbers its members.
    return this.#family().length ? this.#at(this.#node).#index : 0;
  }

  get parent(): TreeNode | null {
    const parent = this.#tree.parentOf(this.#node);
    return parent === NO_NODE ? null : this.#at(parent);
  }

  get parents(): HierarchyNode[] {
    return [...new Set(this.incoming.map(({ source }) => source))];
  }

  get children(): readonly TreeNode[] {
    const { version } = this.#tree;
    if (this.#children?.version !== version) {
      const nodes = this.#tree.children(this.#node).map((child) => this.#at(child));
      nodes.forEach((child, index) => (child.#index = index));
      this.#children = { version, nodes: Object.freeze(nodes) };
    }
    return this.#children.nodes;
  }

  get previousSibling(): HierarchyNode | null {
    return this.#family()[this.index - 1] ?? null;
  }
  get nextSibling(): HierarchyNode | null {
    return this.#family()[this.index + 1] ?? null;
  }

  get incoming(): HierarchyEdge[] {
    return linksWith(this.#tree, 'target', this.#node).map((link) => edgeOf(this.#tree, link));
  }
  get outgoing(): HierarchyEdge[] {
    return linksWith(this.#tree, 'source', this.#node).map((link) => edgeOf(this.#tree, link));
  }

  ancestors(): HierarchyNode[] {
    return this.#tree
      .path(this.#node)
      .reverse()
      .slice(1)
      .map((node) => this.#at(node));
  }

  descendants(maxLevels = Infinity): HierarchyNode[] {
    const result: HierarchyNode[] = [];
    const stack: [node: number, level: number][] = [[this.#node, 0]];
    while (stack.length) {
      const [node, level] = stack.pop()!;
      result.push(this.#at(node));
      if (level < maxLevels) for (const child of this.#tree.children(node).reverse()) stack.push([child, level + 1]);
    }
    return result;
  }

  leaves(): HierarchyNode[] {
    const tree = this.#tree;
    return Array.from(
      tree.preorder(this.#node).filter((node) => !tree.firstChild[node]),
      (node) => this.#at(node),
    );
  }

  siblings(): HierarchyNode[] {
    return this.#family().filter((node) => node.#node !== this.#node);
  }
  previousSiblings(): HierarchyNode[] {
    return this.#family().slice(0, this.index);
  }
  nextSiblings(): HierarchyNode[] {
    return this.#family().slice(this.index + 1);
  }
  previousSubtrees(): HierarchyNode[] {
    return this.previousSiblings().flatMap((node) => node.descendants());
  }
  nextSubtrees(): HierarchyNode[] {
    return this.nextSiblings().flatMap((node) => node.descendants());
  }

  toJSON(): { id: string; label: string; value: number } {
    return { id: this.id, label: this.label, value: this.value };
  }

  #family(): readonly TreeNode[] {
    return this.parent?.children ?? [];
  }
  #at(node: number): TreeNode {
    return nodeOf(this.#tree, node) as TreeNode;
  }
}

const made = new WeakMap<Tree, Map<number, HierarchyNode>>();

/** The one object that stands for a node. */
export function nodeOf({ whole: tree }: Tree, node: number): HierarchyNode {
  const nodes = cached(made, tree, () => new Map<number, HierarchyNode>());
  // Frameworks leave frozen objects out of their reactive proxies, which private fields would not survive.
  return cached(nodes, node, () => Object.freeze(new TreeNode(tree, node)));
}

const handedOut = new WeakMap<HierarchyNode, { facts: unknown[]; object: HierarchyNode }>();

/** For a framework's component, which renders again only for another object: `nodeOf` at first, and a new one after each edit of the node. */
export function nodeToRender({ whole: tree }: Tree, node: number): HierarchyNode {
  const original = nodeOf(tree, node);
  const facts = [original.label, original.amount, original.datum, tree.parent[node], tree.firstChild[node]];
  const last = cached(handedOut, original, () => ({ facts, object: original }));
  if (facts.some((fact, index) => !Object.is(fact, last.facts[index])))
    Object.assign(last, { facts, object: Object.freeze(new TreeNode(tree, node)) });
  return last.object;
}

export const edgeOf = (tree: Tree, { source, target, datum }: Link): HierarchyEdge => ({
  source: nodeOf(tree, source),
  target: nodeOf(tree, target),
  datum: plainDatum(datum),
});

/** Gives node objects that are not kept, unless they were already. It is for running a test on every node of a large tree. */
export function fleetingNodes(tree: Tree): (node: number) => HierarchyNode {
  const known = made.get(tree);
  // A flag is quicker to look up than a key.
  const isKnown = new Uint8Array(tree.size);
  for (const node of known?.keys() ?? []) isKnown[node] = 1;
  return (node) => (isKnown[node] ? known!.get(node)! : new TreeNode(tree, node));
}

export const isNode = (value: unknown): value is HierarchyNode => value instanceof TreeNode;

/** The tree and index behind a node object. */
export function locate(node: HierarchyNode): [Tree, number] {
  const place = typeof node === 'object' && node ? TreeNode.locate(node) : undefined;
  if (!place) throw new TypeError('Expected a node, such as the `root` that readData() gives.');
  return place;
}

export const idOfRef = (ref: NodeRef): string => String(typeof ref === 'object' && ref ? ref.id : ref);

/** The index of a node in `tree`, or `NO_NODE`. A node of another tree is matched by id. */
export function resolveRef(tree: Tree, ref: NodeRef): number {
  const place = typeof ref === 'object' && ref ? TreeNode.locate(ref) : undefined;
  if (place?.[0] === tree && tree.has(place[1])) return place[1];
  return ref == null ? NO_NODE : tree.ids.find(idOfRef(ref));
}

/** The node of a new or edited model that stands for one of the old, or `NO_NODE`. */
export function sameNode(previous: Tree | null, node: number, next: Tree | null): number {
  return previous && next && node >= 0 ? next.ids.twinOf(previous, node) : NO_NODE;
}

/** The same node or else its nearest ancestor that is still there, or `NO_NODE`. */
export function nearestSurvivor(previous: Tree, node: number, next: Tree): number {
  let twin = NO_NODE;
  for (let step = node; step > HIDDEN_ROOT && twin === NO_NODE; step = previous.parent[step])
    twin = next.ids.twinOf(previous, step);
  return twin;
}

/** A node or, if the tree does not have it, its nearest ancestor that it has. */
export function nearestKept(tree: Tree, node: number): number {
  let kept = node;
  while (kept > HIDDEN_ROOT && !tree.has(kept)) kept = tree.parent[kept];
  return kept === HIDDEN_ROOT && node !== HIDDEN_ROOT ? tree.home : kept;
}

/** The distinct ids of a list of nodes, or of one. */
export const idsOfRefs = (refs: Iterable<NodeRef> | NodeRef | null | undefined): string[] => [
  ...new Set(
    (typeof refs === 'object' && refs && Symbol.iterator in refs ? [...refs] : refs == null ? [] : [refs]).map(idOfRef),
  ),
];
