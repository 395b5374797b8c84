import { cached } from '../../cached.js';
import { graphOf } from '../../graph/graph.js';
import { linksOf } from '../../graph/links.js';
import { rowsAt } from '../../model/branch-rows.js';
import { HIDDEN_ROOT, NO_NODE } from '../../model/structure.js';
import { datumOf } from '../../model/summary.js';
import { NO_DATUM, type Tree } from '../../model/tree.js';
import { versionOf, withVersion } from '../../model/versions.js';
import { resized } from '../../resized.js';
import { partOf } from '../filter/part-of.js';
import { rowStoreOf } from '../formats/row-store.js';
import type { Diff } from './diff.js';

// A ghost is a removed node that a node-link chart draws. The model holds it as it holds a deleted node: with an index,
// a datum and an id, but in no family. Only the tree that is drawn links it in, with a value of 0.

const known = new WeakMap<Tree, Map<string, number>>();

function addGhost(model: Tree, id: string): number {
  const ghost = model.add(NO_DATUM, HIDDEN_ROOT);
  const store = rowStoreOf(model);
  model.fit(16 + (model.size >> 3));
  model.removed ??= new Uint8Array(model.value.length);
  model.removed[ghost] = 1;
  model.ids.given.keys[ghost] = id;
  // No row stands for it, so its columns are not those of the data.
  store.isImplied = resized(store.isImplied ?? new Uint8Array(), model.value.length);
  store.isImplied[ghost] = 1;
  return ghost;
}

/** Gives each removed node of the baseline a ghost in the model. Returns the nodes of the baseline by their ghosts, parents first. */
export function raiseGhosts({ now: model, then, heirs, removed }: Diff): Map<number, number> {
  const byId = cached(known, model, () => new Map<string, number>());
  const { size, version } = model;
  const ghosts = new Map<number, number>();
  for (const node of removed) {
    // Another version of a package may have taken its id.
    const isTaken = !!versionOf(then, node) && model.ids.twinOf(then, node) !== NO_NODE;
    const id = isTaken ? withVersion(then, node) : then.ids.of(node);
    ghosts.set(
      node,
      cached(byId, id, () => addGhost(model, id)),
    );
  }
  for (const [node, ghost] of ghosts) {
    model.data[ghost] = datumOf(then, node);
    model.value[ghost] = 0;
    model.setLabel(ghost, then.label(node));
    // A view starts at the root, so one that was a root beside it hangs from it.
    model.parent[ghost] = ghosts.get(then.parent[node]) ?? (heirs[then.parent[node]] || model.root);
  }
  // The model must forget that its indices were all in use. This is no edit.
  if (model.size > size) model.touch(HIDDEN_ROOT);
  model.version = version;
  return new Map(Array.from(ghosts, ([node, ghost]) => [ghost, node]));
}

/** What is shown of the model, with those ghosts that the filters have left of the baseline. */
export function withGhosts(shown: Tree, baseline: Tree, diff: Diff, ghosts: Map<number, number>): Tree {
  const { size, data, labels, parent } = shown.whole;
  const copyOf = <Numbers extends Int32Array | Float64Array | Uint8Array>(numbers: Numbers): Numbers =>
    resized(numbers.slice(0, size) as Numbers, size);
  const removed = copyOf(shown.removed ?? new Uint8Array());
  const [firstChild, nextSibling, value] = [copyOf(shown.firstChild), copyOf(shown.nextSibling), copyOf(shown.value)];
  const ownValues = shown.ownValues && copyOf(shown.ownValues);
  const tree = partOf(shown, { size, data, labels, parent, removed, firstChild, nextSibling, value, ownValues });
  removed.fill(1, shown.size);

  const lastChildren = new Map<number, number>();
  for (const [ghost, node] of ghosts) {
    const above = parent[ghost];
    if (!baseline.has(node) || !tree.has(above)) continue;
    const last = lastChildren.get(above) ?? tree.children(above).at(-1);
    if (last) nextSibling[last] = ghost;
    else {
      tree.setOwnValue(above, value[above]);
      firstChild[above] = ghost;
    }
    lastChildren.set(above, ghost);
    removed[ghost] = 0;
  }
  tree.rowsOf = (node) => (ghosts.has(node) ? [] : rowsAt(shown, node));
  if (!shown.graph) return tree;

  const byNode = new Map(Array.from(ghosts, ([ghost, node]) => [node, ghost]));
  const links = linksOf(baseline)
    .filter(({ source, target }) => byNode.has(source) || byNode.has(target))
    .map(({ source, target, datum }) => ({
      source: byNode.get(source) ?? diff.heirs[source],
      target: byNode.get(target) ?? diff.heirs[target],
      datum,
    }))
    .filter(({ source, target }) => tree.has(source) && tree.has(target));
  tree.graph = graphOf([...shown.graph.links, ...links]);
  return tree;
}
