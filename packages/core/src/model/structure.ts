/** The undrawn parent of all roots. It is nobody's child, so in `firstChild` and `nextSibling` it stands for none. */
export const HIDDEN_ROOT = 0;
/** What a search for a node gives when there is none, and the parent of the top. */
export const NO_NODE = -1;

/** The shape of a tree: what its ids and its metrics are made from. `Tree` has the details. */
export interface Structure {
  readonly size: number;
  readonly root: number;
  readonly parent: Int32Array;
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
  readonly order: Int32Array;
  topDown(): Int32Array | undefined;
  has(node: number): boolean;
}

/** Some children of a parent: those that are worth at most `largest`. */
export interface Ceiling {
  largest: number;
  /** Of those that are worth exactly that, only the nodes from this index on. Default: all. */
  first?: number;
}
