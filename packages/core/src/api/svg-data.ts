import { isSet, ROW_OPTIONS, type RowOptions } from '../data/options.js';
import type { Problem } from '../data/problems.js';
import {
  Baselines,
  fieldsOf,
  readBaseline,
  type BaselineOptions,
  type OtherData,
} from '../features/compare/baseline.js';
import { comparisonOf } from '../features/compare/tree-comparison.js';
import { COMPARISON_WORDS } from '../features/compare/words.js';
import { AllRows } from '../features/rows/all-rows.js';
import { choiceOf, RowChoice } from '../features/rows/row-choice.js';
import type { FieldWords } from '../fill-in.js';
import { isNode, locate, nodeOf, type HierarchyNode, type NodeRef } from '../model/node.js';
import type { Tree } from '../model/tree.js';
import { runToEnd } from '../task.js';
import { startAt } from './data.js';

/** The options of an SVG that choose rows and a baseline. Those that choose rows add to what the data was read with. */
export interface SvgDataOptions extends RowOptions, BaselineOptions {
  /** Other data to compare with: a root that `readData` gave, or anything that it takes. */
  baseline?: unknown;
  /** What the legend calls the data and that baseline. */
  comparedNames?: { now?: string; baseline?: string };
}

const BAD_OPTION = ['invalid-option', 'unknown-field', 'unknown-period'];

function check(problems: Problem[]): void {
  const problem = problems.find(({ code, severity }) => severity === 'error' || BAD_OPTION.includes(code));
  if (problem) throw new RangeError(problem.message);
}

/** A tree as the options choose its rows. */
function chosenFrom(tree: Tree, options: RowOptions): Tree {
  const given = Object.fromEntries(
    ROW_OPTIONS.flatMap((name) => (isSet(options[name]) ? [[name, options[name]]] : [])),
  );
  const known = choiceOf(tree);
  const read = { ...tree.fields.options, ...known?.choice.options, period: known?.period };
  if (Object.entries(given).every(([name, value]) => value === known?.choice.options[name as keyof RowOptions]))
    return tree;
  const all = known?.choice.all ?? new AllRows({ tree, problems: [] }, read);
  const wanted = { ...read, ...given };
  const outcome = runToEnd(runToEnd(RowChoice.of(all, wanted)).show(wanted.period));
  check(outcome.problems.filter((problem) => !all.outcome.problems.includes(problem)));
  if (outcome.tree!.isEmpty) throw new RangeError('No row passes where and rowFilter, so there is nothing to draw.');
  return outcome.tree!;
}

function otherData(tree: Tree, options: SvgDataOptions): OtherData | undefined {
  const { baseline } = options;
  if (baseline == null) return undefined;
  const { where, rowFilter, periodField, periodUnit, periodColumns } = choiceOf(tree)?.choice.options ?? {};
  const rows = { where, rowFilter, periodField, periodUnit, periodColumns };
  if (isNode(baseline))
    return { outcome: { tree: chosenFrom(locate(baseline)[0], { where, rowFilter }), problems: [] } };
  const value = tree.fields.isValueGuessed || periodColumns ? {} : { valueField: tree.fields.options.valueField };
  const { graph, drawsAllParents, parentValue, negativeValues } = tree.fields.options;
  return {
    outcome: runToEnd(
      readBaseline(
        baseline,
        { graph, drawsAllParents, parentValue, negativeValues, ...rows, ...value },
        fieldsOf(tree),
      ),
    ),
  };
}

/** Calls `draw` with the tree that the options ask for, compared with its baseline. An option that does not fit throws a RangeError. */
export function withChosenTree<Result>(
  root: HierarchyNode,
  options: SvgDataOptions & FieldWords & { current?: NodeRef },
  hasEdges: boolean,
  draw: (tree: Tree, current: number) => Result,
): Result {
  const [own, start] = locate(root);
  const tree = chosenFrom(own, options);
  const isOwn = tree === own || start !== own.root;
  const [, current] = startAt(nodeOf(tree, tree.root), options.current ?? (isOwn ? root : undefined));
  const other = otherData(tree, options);
  const { comparison } = tree;
  try {
    const problem = new Baselines(options, other && { ...other, names: options.comparedNames }).compare(
      tree,
      { ...COMPARISON_WORDS, fieldLabels: options.fieldLabels },
      hasEdges,
    );
    if (problem && !tree.comparison) throw new RangeError(problem.message);
    return draw(comparisonOf(tree)?.drawn ?? tree, current);
  } finally {
    // The tree may be that of an element.
    tree.comparison = comparison;
  }
}
