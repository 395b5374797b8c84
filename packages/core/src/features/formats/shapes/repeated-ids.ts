import { cached } from '../../../cached.js';
import type { Datum } from '../../../data/options.js';
import { plainDatum } from '../../../data/packed-rows.js';
import type { Key } from '../../../model/key-index.js';
import { linksFromParents } from '../../../model/parents.js';
import { NO_DATUM, type Link, type Tree } from '../../../model/tree.js';
import { TreeBuilder } from '../../../read/tree-builder.js';
import { readNodeValues } from '../../../read/values.js';
import type { Task } from '../../../task.js';
import { rowStoreOf } from '../row-store.js';
import { finishAsGraph, finishGraph } from './graph.js';

/** Reads a tree in which ids repeat as the graph it stands for: one node per id, with a link from each parent. */
function* mergeRepeatedIds(draft: TreeBuilder, repeats: [node: number, key: Key][]): Task<Tree> {
  const source = draft.tree;
  const builder = new TreeBuilder(draft);
  const { tree } = builder;
  tree.fields = source.fields;
  source.link();
  const firsts = new Map(repeats.map(([node, key]) => [node, source.ids.given.get(key)]));
  const twins = new Int32Array(source.size);
  const origins = [0];
  const isRows = draft.notes.shape === 'parents';
  for (let node = 1; node < source.size; node++) {
    const first = firsts.get(node);
    twins[node] = first ? twins[first] : builder.add(source.data[node], 0);
    if (first) tree.data[twins[node]] = { ...plainDatum(source.data[node]), ...plainDatum(tree.data[twins[node]]) };
    else tree.ids.pin(source.ids.of(node), origins.push(node) - 1);
    if (first && isRows) cached(rowStoreOf(tree).extraRows, twins[node], (): Datum[] => []).push(source.data[node]);
  }
  if (isRows) rowStoreOf(tree).rowEnds = twins.subarray(1);
  builder.rowIndexOf = (node) => draft.rowIndexOf(origins[node]);
  const links = new Map<number, Link>();
  for (let node = 1; node < source.size; node++) {
    for (const each of linksFromParents(source, node)) {
      const link = { source: twins[each.source], target: twins[node], datum: NO_DATUM };
      links.set(link.source * tree.size + link.target, link);
    }
  }
  yield* readNodeValues(builder);
  return yield* finishGraph(builder, [...links.values()]);
}

/** Completes a tree whose ids repeat, or whose rows name several parents, as a graph. */
export function* asGraph(builder: TreeBuilder, repeats: [node: number, key: Key][]): Task<Tree> {
  if (repeats.length) return yield* mergeRepeatedIds(builder, repeats);
  builder.tree.link();
  yield* readNodeValues(builder);
  return yield* finishAsGraph(builder);
}
