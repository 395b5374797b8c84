import { rowsOfTree, warning, type ExportedRows, type Tree } from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import type { Feedback } from '../host/feedback.js';

const RESHAPED =
  'The columns of the data cannot say where every node is now, as when siblings have one name or there are more levels than columns. The rows were given "id" and "parent". Read them without group-by, path-field or the like.';

/** The model's rows in some form. A warning tells if they are not written as the data was. */
export function writeRows<Result>(
  { model, feedback }: { model: Model; feedback: Feedback },
  write: (tree: Tree, rows: ExportedRows) => Result,
): Result {
  model.sync();
  const rows = rowsOfTree(model.treeToEdit);
  feedback.report('rows', rows.isReshaped ? warning('rows-reshaped', RESHAPED) : undefined);
  return write(model.treeToEdit, rows);
}
