import { isWord } from '../data/numbers.js';
import { listOf } from '../data/problems.js';
import { isDatum } from '../data/schema.js';
import type { Tree } from '../model/tree.js';
import { ODD_TOTAL } from './faults.js';
import { namesTotal } from './totals/words.js';
import type { TreeBuilder } from './tree-builder.js';

// Signs that a finished tree would look right and be wrong. Only its first nodes are looked at.

export const firstNodes = (tree: Tree, count: number): number[] =>
  Array.from({ length: Math.min(count, tree.size - 1) }, (_, index) => index + 1);

/** Warns if nodes that have text in some field would be drawn without names. */
function checkNames(builder: TreeBuilder): void {
  const { tree, options, log } = builder;
  const sample = firstNodes(tree, 50);
  const nameless = sample.filter((node) => !tree.label(node));
  if (options.labelField || sample.length < 5 || nameless.length < sample.length * 0.8) return;
  const isText = (cell: unknown): boolean => typeof cell === 'string' && isWord(cell);
  const holdsText = (cell: unknown): boolean => (isDatum(cell) ? Object.values(cell) : [cell]).some(isText);
  const fields = new Set(
    nameless.flatMap((node) => Object.keys(tree.data[node]).filter((name) => holdsText(tree.data[node][name]))),
  );
  if (!fields.size) return;
  log.warn(
    'no-names',
    `No field was found that names the nodes. If it is in ${listOf([...fields], 5)}, set label-field.`,
  );
}

/** Nested data is drawn as it stands. Warns of a total beside its parts: it is their sum, or many families have one. */
function checkNestedTotals(builder: TreeBuilder): void {
  const { tree, log } = builder;
  const named = firstNodes(tree, 500).filter((node) => !/[\s.]/.test(tree.label(node)) && namesTotal(tree.label(node)));
  const isLarge = (node: number): boolean => tree.value[node] > 0 && tree.value[node] < tree.value[tree.parent[node]];
  const isSum = (node: number): boolean => Math.abs(tree.value[tree.parent[node]] / tree.value[node] - 2) < 1e-6;
  const beside = tree.fields.counted ? [] : named.filter(isLarge);
  for (const node of beside.length > 3 ? beside : beside.filter(isSum)) log.fault(ODD_TOTAL, builder.at(node));
}

export function checkTree(builder: TreeBuilder): void {
  if (!builder.mayInfer) return;
  checkNames(builder);
  if (builder.notes.shape === 'nested') checkNestedTotals(builder);
}

/** Whether a chart of areas would draw hardly any of the leaves. */
export function lacksAreas({ options }: TreeBuilder, tree: Tree): boolean {
  const leaves = firstNodes(tree, 500).filter((node) => !tree.firstChild[node]);
  const drawn = leaves.filter((node) => tree.value[node]);
  return !options.graph && !options.drawsAllParents && leaves.length >= 20 && drawn.length * 4 < leaves.length;
}
