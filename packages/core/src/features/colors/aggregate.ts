import type { ColorAggregate } from '../../color/coloring.js';
import { toNumber } from '../../data/numbers.js';
import type { Field } from '../../data/options.js';
import { rowsAt, sumOf } from '../../model/branch-rows.js';
import type { Tree } from '../../model/tree.js';
import type { FieldCells } from './field-cells.js';

/** A figure for each node from the rows in its branch, and how many rows had a number. NaN where none had. */
export function aggregateRows(
  tree: Tree,
  { get }: FieldCells,
  decimal: string,
  aggregate: ColorAggregate,
  field: Field,
): { numbers: Float64Array; counts: Int32Array } {
  const combine = aggregate === 'min' ? Math.min : aggregate === 'max' ? Math.max : (a: number, b: number) => a + b;
  const numbers = new Float64Array(tree.size).fill(NaN);
  const counts = new Int32Array(tree.size);
  const add = (node: number, number: number, count: number): void => {
    numbers[node] = counts[node] ? combine(numbers[node], number) : number;
    counts[node] += count;
  };
  for (const node of tree.order.toReversed()) {
    for (const row of rowsAt(tree, node)) {
      const number = toNumber(get(row), decimal);
      if (Number.isFinite(number)) add(node, number!, 1);
    }
    if (!counts[node]) continue;
    if (node && !tree.graph) add(tree.parent[node], numbers[node], counts[node]);
    if (aggregate === 'mean') numbers[node] /= counts[node];
    // The cell of a parent may be a total, which this sum does not add again.
    if (aggregate === 'sum') numbers[node] = sumOf(tree, node, field);
  }
  return { numbers, counts };
}
