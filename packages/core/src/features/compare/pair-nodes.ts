import { cached } from '../../cached.js';
import { normalize } from '../../model/key-index.js';
import { HIDDEN_ROOT, NO_NODE } from '../../model/structure.js';
import type { Tree } from '../../model/tree.js';

/** Reads a node's step. Where that is plainly its name, this is much quicker than `Tree.step`. */
function stepReader(tree: Tree): (node: number) => string {
  const { data, steps, labels, fields } = tree;
  return (node) => {
    const name = steps?.[node] ?? labels?.[node] ?? fields.label(data[node]);
    return typeof name === 'string' && name ? name : tree.step(node);
  };
}

/** Gives a function that pairs the children of two nodes by their steps, as their ids would. Equal steps pair up in their order. */
function familyPairer(now: Tree, then: Tree, twins: Int32Array): (parent: number, twin: number) => void {
  const [stepNow, stepThen] = [now, then].map(stepReader);
  return (parent, twin) => {
    let [child, other] = [now.firstChild[parent], then.firstChild[twin]];
    // Most families are in the same order, and need no index.
    for (; child && other && stepNow(child) === stepThen(other); child = now.nextSibling[child]) {
      twins[child] = other;
      other = then.nextSibling[other];
    }
    if (!child || !other) return;
    const left = new Map<string, number[]>();
    for (; other; other = then.nextSibling[other])
      cached(left, normalize(stepThen(other)), (): number[] => []).push(other);
    for (const equals of left.values()) equals.reverse();
    for (; child; child = now.nextSibling[child]) twins[child] = left.get(normalize(stepNow(child)))?.pop() ?? NO_NODE;
  };
}

const versionOf = ({ data }: Tree, node: number): unknown => data[node]?.version;

/**
 * A package's id is the way to it, which shifts as others come and go. So packages pair by name and version, those
 * that are left by id, and the rest by name.
 */
function pairPackages(now: Tree, then: Tree, twins: Int32Array): void {
  const taken = new Set<number>();
  const keys = [
    (tree: Tree, node: number) => `${tree.label(node)}@${versionOf(tree, node)}`,
    (tree: Tree, node: number) => tree.ids.of(node),
    (tree: Tree, node: number) => tree.label(node),
  ];
  for (const keyOf of keys) {
    const free = Array.from(then.order.subarray(1)).filter((node) => !taken.has(node));
    const byKey = new Map(free.reverse().map((node) => [keyOf(then, node), node]));
    for (const node of now.order.filter((each) => twins[each] === NO_NODE)) {
      const twin = byKey.get(keyOf(now, node));
      if (twin === undefined || taken.has(twin)) continue;
      twins[node] = twin;
      taken.add(twin);
    }
  }
}

/** A lock file is one of packages in every chart, though only a graph draws their versions. */
const arePackages = (tree: Tree): boolean =>
  !!(tree.graph || tree.origin.isDirected) &&
  tree.order.filter((node) => typeof versionOf(tree, node) === 'string').length * 2 > tree.count;

/** For each node of a tree, the node of another that has its id, or `NO_NODE`. Ids that are paths are mostly not spelled out. */
export function pairNodes(now: Tree, then: Tree): Int32Array {
  const twins = new Int32Array(now.size).fill(NO_NODE);
  const [own, others] = [now.ids.given, then.ids.given];
  const order = now.topDown();
  const arePaths = !own.count && !others.count;
  const pairFamily = familyPairer(now, then, twins);
  twins[HIDDEN_ROOT] = HIDDEN_ROOT;
  if (now.ids !== then.ids && arePackages(now) && arePackages(then)) {
    pairPackages(now, then, twins);
    return twins;
  }
  for (let place = 0; place < (order?.length ?? now.size); place++) {
    const parent = order ? order[place] : place;
    if (!now.firstChild[parent]) continue;
    const twin = twins[parent];
    const followsLabels = arePaths && now.ids !== then.ids && !now.ids.isFrozen(parent) && !then.ids.isFrozen(twin);
    if (followsLabels && twin !== NO_NODE) pairFamily(parent, twin);
    for (let child = followsLabels ? 0 : now.firstChild[parent]; child; child = now.nextSibling[child]) {
      const key = own.keys[child];
      const isSame = now.ids === then.ids || (key !== undefined && key === others.keys[child] && then.has(child));
      const found = isSame ? child : then.ids.twinOf(now, child);
      twins[child] = found > HIDDEN_ROOT ? found : NO_NODE;
    }
  }
  return twins;
}
