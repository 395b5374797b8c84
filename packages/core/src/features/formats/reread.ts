import { withDefaults, type Fields, type ReadContext } from '../../data/options.js';
import { ProblemLog, toProblem } from '../../data/problems.js';
import { Schema } from '../../data/schema.js';
import type { Tree } from '../../model/tree.js';
import { chooseFields } from '../../read/fields.js';
import { checkChoice, type ReadOutcome } from '../../read/read.js';
import { ReadingNotes } from '../../read/reading-notes.js';
import { TreeBuilder } from '../../read/tree-builder.js';
import { runToEnd } from '../../task.js';
import { ALL_READERS } from './index.js';
import { readValuesAgain, valueRows } from './shapes/own-values.js';

// An edited tree is not read anew. Its rows have the edits in them, and give its labels and values again in place.

export function builderFor(tree: Tree, options: ReadContext): TreeBuilder {
  const { shape, structure, columns, delimiter, totals, unit, options: implied } = tree.origin;
  const notes = Object.assign(new ReadingNotes(options), { shape });
  const records = { value: undefined, columns, delimiter, totals, unit };
  const all = withDefaults({ ...options, ...structure }, implied);
  return new TreeBuilder({ records, options: all, log: new ProblemLog(), notes, readers: () => ALL_READERS }, tree);
}

/** Finds a tree's values again, by the fields that it has. Without `parentValue`, that may be guessed anew. */
export const revalue = (tree: Tree, parentValue = tree.fields.options.parentValue): void =>
  runToEnd(readValuesAgain(builderFor(tree, { ...tree.fields.options, parentValue })));

const isSameField = (a: Fields, b: Fields, name: 'labelField' | 'valueField'): boolean =>
  (a.options[name] || undefined) === (b.options[name] || undefined);

/** Gives an edited tree the labels and values that other options make of its rows. After an error it is as it was. */
export function reread(tree: Tree, options: ReadContext, wasGuessed: boolean): ReadOutcome {
  const before = tree.fields;
  const builder = builderFor(tree, options);
  builder.notes.isGuessed = wasGuessed;
  try {
    checkChoice('negative-values', options.negativeValues, ['auto', 'magnitude', 'zero']);
    const infersValue = !(tree.graph && tree.origin.shape === 'links');
    chooseFields(builder, new Schema(valueRows(tree).rows, tree.origin.columns), {
      labels: before.labels,
      infersValue,
    });
    const { fields } = tree;
    const hasSameLabels = isSameField(fields, before, 'labelField');
    const hasSameValues =
      isSameField(fields, before, 'valueField') && fields.options.negativeValues === before.options.negativeValues;
    if (hasSameValues)
      tree.fields = { ...fields, unit: before.unit, isValueGuessed: fields.isValueGuessed && before.isValueGuessed };
    else {
      tree.fields = { ...fields, writesTotals: undefined };
      runToEnd(readValuesAgain(builder));
    }
    if (!hasSameLabels) relabel(tree, before);
    tree.touch();
    return { tree, problems: builder.log.list(), notes: builder.notes.outcome };
  } catch (error) {
    tree.fields = before;
    return { tree: null, problems: [toProblem(error, 'unreadable', 'The data could not be read')] };
  }
}

/** Ids that are paths of labels stay as they were. A node that the new field does not name keeps a name that no field gave it. */
function relabel(tree: Tree, before: Fields): void {
  const { fields, labels } = tree;
  tree.fields = before;
  for (const node of tree.order) if (tree.firstChild[node]) tree.ids.freeze(node);
  tree.fields = fields;
  labels?.forEach((_, node) => {
    const datum = tree.data[node];
    if (!tree.rows.has(node) && (fields.label(datum) != null || before.label(datum) != null)) labels[node] = undefined;
  });
}
