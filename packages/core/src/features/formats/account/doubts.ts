import { isMissing } from '../../../data/numbers.js';
import { HIDDEN_ROOT } from '../../../model/structure.js';
import type { Tree } from '../../../model/tree.js';
import { firstNodes } from '../../../read/checks.js';
import { namesTotal } from '../../../read/totals/words.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { isOpaque, shareOf } from '../infer/table.js';

// Signs in a finished tree that it is not what the data means. None is sure enough for a warning.

const MOST_NODES = 2000;
/** More rows than this, side by side and all of one size, are hardly what a table is for. */
const MOST_FLAT = 50;
/** Warnings that, if they hold for many nodes, say that an inferred structure does not fit. */
const MISFITS = ['missing-parent', 'repeated-id', 'odd-level', 'cycle'];

/** A column called "size" may number the rows, or give their depth. */
function isValueNoAmount({ notes }: TreeBuilder, tree: Tree, nodes: number[]): boolean {
  if (
    !notes.wasInferred('valueField') ||
    tree.fields.isValueGuessed ||
    tree.fields.parentValue !== 'add' ||
    nodes.length < 10
  )
    return false;
  const offsets = (from: (node: number) => number): number =>
    new Set(nodes.map((node) => Number(tree.fields.value(tree.data[node])) - from(node) || 0)).size;
  const isConstant = offsets(() => 0) === 1;
  return !isConstant && (offsets((node) => node) === 1 || offsets((node) => tree.path(node).length) === 1);
}

export const isFlat = (tree: Tree): boolean => tree.childCount(HIDDEN_ROOT) === tree.count;

export function looksWrong(builder: TreeBuilder, tree: Tree): boolean {
  const { notes, log, records } = builder;
  const nodes = firstNodes(tree, MOST_NODES);
  const isLargeTotal = (node: number): boolean =>
    !tree.firstChild[node] && tree.value[node] * 100 > tree.value[HIDDEN_ROOT] && namesTotal(tree.label(node));
  const isCounted = tree.fields.counted || !!tree.fields.countsRows;
  const isUnnamed = (node: number): boolean => !tree.steps && isMissing(tree.fields.label(tree.data[node]));
  const misfits = log.list(MISFITS).reduce((sum, { count = 0 }) => sum + count, 0);
  return (
    (notes.isGuessed && misfits * 10 > tree.count) ||
    (!!records.columns && !isCounted && nodes.filter(isLargeTotal).length > 1) ||
    (isCounted && isFlat(tree) && tree.count > MOST_FLAT && notes.reading.unused.length > 0) ||
    (notes.isGuessed &&
      shareOf(
        nodes.filter((node) => tree.parent[node] === tree.root),
        (node) => isOpaque(tree.label(node)),
      ) > 0.5) ||
    (isFlat(tree) && notes.reading.hints.some(({ options }) => options.pathField)) ||
    (!!notes.reading.fields.labelField && shareOf(nodes, isUnnamed) > 0.5) ||
    isValueNoAmount(builder, tree, nodes)
  );
}
