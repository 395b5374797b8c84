import type { Datum } from '../../../data/options.js';
import type { Tree } from '../../../model/tree.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { countEveryNode, finishTree, readValues } from '../../../read/values.js';
import type { Task } from '../../../task.js';
import { netted } from '../netted.js';
import { ownCount, ownRows, rowStoreOf } from '../row-store.js';
import { rowsInto } from './graph.js';
import { finishRoutes } from './path-rows.js';

/** The rows that hold the values, and the node of each. */
export function valueRows(tree: Tree): { rows: Datum[]; nodes: number[] } {
  const intoNodes = tree.graph && tree.origin.shape === 'links' ? rowsInto(tree, tree.graph.links) : undefined;
  const result = { rows: [] as Datum[], nodes: [] as number[] };
  for (const node of tree.order.subarray(1)) {
    const isOfLinks = intoNodes && tree.fields.value(tree.data[node]) == null;
    if (rowStoreOf(tree).uncounted?.has(node)) continue;
    for (const row of isOfLinks ? (intoNodes.get(node) ?? []) : ownRows(tree, node)) {
      result.rows.push(row);
      result.nodes.push(node);
    }
  }
  return result;
}

/** Gives a tree that has its structure the values that its nodes' own rows state. */
export function* readValuesAgain(builder: TreeBuilder): Task {
  const { tree } = builder;
  const { shape } = tree.origin;
  const { rows, nodes } = valueRows(tree);
  const amounts = new Float64Array(rows.length);
  yield* readValues(builder, rows, 0, amounts, (index, detail) => builder.at(nodes[index], detail));
  const isSummed = shape === 'groups' || shape === 'paths';
  const countsRows = isSummed && tree.fields.counted;
  tree.ownAmounts.clear();
  tree.value.fill(NaN);
  nodes.forEach((node, index) => {
    tree.value[node] = countsRows ? ownCount(tree, node) : netted(tree.value[node], amounts[index]);
  });
  const hasOtherLinks = !!tree.graph || [...(tree.linkRows?.values() ?? [])].some(({ length }) => length > 1);
  const parentValue = shape === 'groups' || hasOtherLinks ? 'add' : 'auto';
  tree.fields = { ...tree.fields, countsRows: undefined, hasMagnitudes: undefined };
  if (!isSummed) countEveryNode(builder);
  yield* (isSummed ? finishRoutes : finishTree)(builder, parentValue);
  tree.revaluations++;
  tree.touch();
}
