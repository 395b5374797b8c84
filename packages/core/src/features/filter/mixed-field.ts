import { quote } from '../../data/problems.js';
import type { Tree } from '../../model/tree.js';

/** The warning that an option uses a column on which the rows of one node disagree. */
export const mixedField = (attribute: string, field: string, tree: Tree, node: number, consequence: string): string =>
  `${attribute} uses ${field ? quote(field) : 'a field'}, on which the rows of ${quote(tree.label(node))} disagree. ${consequence} To choose rows before they are summed, set where, or add the column to group-by.`;
