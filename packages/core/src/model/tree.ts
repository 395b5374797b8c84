import { shortDate } from '../data/dates.js';
import { NO_FIELDS, type Datum, type Fields } from '../data/options.js';
import { UNKNOWN_ORIGIN, type Origin } from '../data/origin.js';
import { resized } from '../resized.js';
import type { Comparison } from './comparison.js';
import { Ids } from './ids.js';
import { Metrics } from './metrics.js';
import { HIDDEN_ROOT, NO_NODE, type Structure } from './structure.js';

export { HIDDEN_ROOT, NO_NODE };

/** A link of a graph, from node to node. */
export interface Link {
  source: number;
  target: number;
  datum: Datum;
}

/** What the data says of the link from one of a node's parents. */
export interface ParentData {
  datum?: Datum;
  /** Where rows name their parents in several columns: this one's. */
  column?: string;
}

export interface ParentLink extends ParentData {
  parent: number;
  /** In a part that is to join a tree: the id of a parent that the part does not hold. */
  id?: string;
}

/** How the nodes of a tree are linked. The reader chooses it: a hierarchy, or in the radial graph, a graph. */
export interface Topology {
  /** The links that have the node as the given end, in the order of the data. */
  linksWith(tree: Tree, end: 'source' | 'target', node: number): readonly Link[];
  /** The node that a view starts on. */
  firstView(tree: Tree): number;
  /** The same nodes as a tree that hangs from that node. Its branches get the default colours. */
  branches(tree: Tree): Tree;
}

export interface Graph extends Topology {
  readonly links: Link[];
  /** A label, with the version where that tells two nodes apart. */
  nameOf(tree: Tree, node: number): string;
  /** The node that "name@version" stands for, or `NO_NODE`. */
  find(tree: Tree, text: string): number;
}

export const NO_DATUM: Datum = Object.freeze({});

/**
 * The compact model. A node is an index into typed arrays, and keeps it through every edit.
 */
export class Tree implements Structure {
  /** Indices in use, with the hidden root and removed nodes. */
  size = 1;
  parent = new Int32Array(1).fill(NO_NODE);
  firstChild = new Int32Array(1);
  nextSibling = new Int32Array(1);
  /** The total of each subtree. */
  value = new Float64Array(1);
  /** What a parent is worth beyond its children. Absent while that is nothing throughout. */
  ownValues?: Float64Array;
  removed?: Uint8Array;
  data: Datum[] = [NO_DATUM];
  /** Labels that the label field does not give. */
  labels?: (string | Date | undefined)[];
  /** The language in which labels that are dates are written. */
  locale: string | undefined = 'en';
  /** The path segment or group value that each node stands for, where the data was such rows. */
  steps?: (string | undefined)[];
  /** The rows that were summed into a node, where there were several. */
  readonly rows: Map<number, Datum[]>;
  /** Where the data was a table of links that is no graph here: the rows that lead to each node, that of its parent first. */
  linkRows?: Map<number, Datum[]>;
  /** By node of a tree. See parents.ts. */
  readonly firstParents = new Map<number, ParentData>();
  readonly otherParents = new Map<number, ParentLink[]>();
  origin: Origin = UNKNOWN_ORIGIN;
  /** What a node amounts to by itself, where a negative value makes that differ from what it is worth. */
  readonly ownAmounts: Map<number, number>;
  /** Present if this is a graph. The arrays above then hold its spanning tree, so a node's branch means nothing. */
  graph?: Graph;
  /** In a filtered tree: 1 for a node whose link from its parent has not passed. */
  cut?: Uint8Array;
  /** In a filtered graph: the nodes that have not passed, and stay because a route to one that has leads through them. */
  onlyOnRoute?: ReadonlySet<number>;
  /** The rows that count at a node itself, where those are not simply its datum. */
  rowsOf?: (node: number) => Datum[];
  comparison?: Comparison;
  fields: Fields = NO_FIELDS;
  /** The model that this is a filtered part of, or else itself. */
  readonly whole: Tree;
  readonly ids: Ids;
  /** Counts edits, for caches. */
  version = 0;
  /** Counts the times that all values were read again. Numbers that were remembered before then no longer hold. */
  revaluations = 0;
  /** Collects the parents whose children are edited, once a cache has set it. Linking anew drops it. */
  reshaped?: Set<number>;
  #metrics?: Metrics;
  #order?: Int32Array;
  #isOrdered = false;

  constructor(whole?: Tree) {
    this.whole = whole ?? this;
    this.ids = whole?.ids ?? new Ids(this);
    this.rows = whole?.rows ?? new Map();
    this.ownAmounts = whole?.ownAmounts ?? new Map();
  }

  /** The only root, or `HIDDEN_ROOT` if there are several or none. */
  get root(): number {
    const { firstChild, nextSibling } = this.whole;
    const first = firstChild[HIDDEN_ROOT];
    return first && !nextSibling[first] ? first : HIDDEN_ROOT;
  }

  /** The root or, since a graph has no use for the undrawn parent of its components, its first node. */
  get home(): number {
    return this.graph ? this.firstChild[HIDDEN_ROOT] : this.root;
  }

  get isEmpty(): boolean {
    return !this.firstChild[HIDDEN_ROOT];
  }

  /** How many nodes there are. Unlike `size`, it is the same for an edited tree as for one that is read afresh. */
  get count(): number {
    return (this.topDown()?.length ?? this.size) - 1;
  }

  get metrics(): Metrics {
    this.#metrics ??= new Metrics(this);
    return this.#metrics;
  }

  has(node: number): boolean {
    return node >= 0 && node < this.size && !this.removed?.[node];
  }

  /** The parent as users see it: `NO_NODE` for the root. */
  parentOf(node: number): number {
    return node === this.root ? NO_NODE : this.parent[node];
  }

  children(node: number): number[] {
    const result: number[] = [];
    for (let child = this.firstChild[node]; child; child = this.nextSibling[child]) result.push(child);
    return result;
  }

  childCount(node: number): number {
    let count = 0;
    for (let child = this.firstChild[node]; child; child = this.nextSibling[child]) count++;
    return count;
  }

  /** From the root down to the node. */
  path(node: number): number[] {
    const result: number[] = [];
    for (let step = node; step !== NO_NODE; step = this.parentOf(step)) result.push(step);
    return result.reverse();
  }

  isWithin(node: number, ancestor: number): boolean {
    while (node > HIDDEN_ROOT && node !== ancestor) node = this.parent[node];
    return node === ancestor;
  }

  /** A subtree with parents before their children. */
  preorder(top = HIDDEN_ROOT): Int32Array {
    const { firstChild, nextSibling, parent } = this;
    let order = new Int32Array(top ? 16 : this.size);
    let count = 0;
    for (let node = top; ;) {
      if (count === order.length) order = resized(order, count * 2);
      order[count++] = node;
      if (firstChild[node]) node = firstChild[node];
      else {
        while (node !== top && !nextSibling[node]) node = parent[node];
        if (node === top) return order.subarray(0, count);
        node = nextSibling[node];
      }
    }
  }

  /** Every node, parents before their children; undefined if the indices themselves are such an order, as they mostly are. */
  topDown(): Int32Array | undefined {
    return this.#isOrdered ? undefined : this.order;
  }

  /** The preorder of all nodes. It is kept until the structure changes, so it must not be written to. */
  get order(): Int32Array {
    this.#order ??= this.preorder();
    return this.#order;
  }

  label(node: number): string {
    if (node === HIDDEN_ROOT) return '';
    const label = this.labels?.[node] ?? this.fields.label(this.data[node]);
    if (typeof label === 'string' && label) return label;
    if (typeof label === 'number' || typeof label === 'boolean' || typeof label === 'bigint') return String(label);
    if (label instanceof Date) return shortDate(label, this.whole.locale);
    return this.steps?.[node] ?? String(this.ids.given.keys[node] ?? '');
  }

  /** The label as it is drawn. */
  name(node: number): string {
    return this.graph ? this.graph.nameOf(this, node) : this.label(node);
  }

  /** The node that has some text as a second id, or `NO_NODE`. */
  alias(text: string): number {
    return this.graph?.find(this, text) ?? NO_NODE;
  }

  /** What stands for a node in an id that is a path. A date does not, since its text depends on the language. */
  step(node: number): string {
    return this.steps?.[node] ?? (this.fields.label(this.data[node]) instanceof Date ? '' : this.label(node));
  }

  setLabel(node: number, label: string | Date | undefined): void {
    this.labels ??= [];
    this.labels[node] = label;
  }

  /** Appends a node. It has a value after `fit()`, and joins its parent's children at the next `link()`. */
  add(datum: Datum, parent: number): number {
    const node = this.size++;
    if (node >= this.parent.length) this.parent = resized(this.parent, node * 2 + 16);
    this.data[node] = datum;
    this.parent[node] = parent;
    return node;
  }

  /** Makes room in the other arrays for the nodes that were added, and for a few more if there may be more. */
  fit(extra = 0): void {
    if (this.value.length < this.size) this.resize(this.size + extra);
  }

  resize(capacity: number): void {
    this.parent = resized(this.parent, capacity);
    this.firstChild = resized(this.firstChild, capacity);
    this.nextSibling = resized(this.nextSibling, capacity);
    this.value = resized(this.value, capacity);
    this.ownValues &&= resized(this.ownValues, capacity);
    this.removed &&= resized(this.removed, capacity);
  }

  /** Derives the lists of children from `parent`, in the order of the nodes. */
  link(): void {
    this.fit();
    const { firstChild, nextSibling, parent, removed } = this;
    if (this.version) firstChild.fill(0);
    let isOrdered = !removed;
    for (let node = this.size - 1; node > 0; node--) {
      if (removed?.[node]) continue;
      const above = parent[node];
      nextSibling[node] = firstChild[above];
      firstChild[above] = node;
      if (above > node) isOrdered = false;
    }
    this.reshaped = undefined;
    this.touch(HIDDEN_ROOT);
    this.#isOrdered = isOrdered;
  }

  /** What the node is worth without its children. */
  ownValue(node: number): number {
    return this.firstChild[node] ? (this.ownValues?.[node] ?? 0) : this.value[node];
  }

  /** The value that users see. What lies below a node of a graph is a matter of chance, so its own value goes first. */
  shownValue(node: number): number {
    return (this.graph && this.ownValues?.[node] && this.ownValue(node)) || this.value[node];
  }

  setOwnValue(node: number, own: number): void {
    if (!own && !this.ownValues) return;
    this.ownValues ??= new Float64Array(this.value.length);
    this.ownValues[node] = own;
  }

  sumOfChildren(node: number): number {
    const { nextSibling, value } = this;
    let sum = 0;
    for (let child = this.firstChild[node]; child; child = nextSibling[child]) sum += value[child];
    return sum;
  }

  /** Notes an edit, and if it changed the structure, the parent whose children it changed. */
  touch(parent?: number): void {
    this.version++;
    if (parent === undefined) return;
    this.#metrics = undefined;
    this.#order = undefined;
    this.#isOrdered = false;
    this.reshaped?.add(parent);
  }
}

/** Gives a function that works something out for a tree, and keeps it until the tree is edited. */
export function perVersion<Result>(compute: (tree: Tree) => Result): (tree: Tree) => Result {
  const known = new WeakMap<Tree, { version: number; result: Result }>();
  return (tree) => {
    if (known.get(tree)?.version !== tree.version) known.set(tree, { version: tree.version, result: compute(tree) });
    return known.get(tree)!.result;
  };
}
