import { unknownField, type Tree } from '@hierarchy-elements/core';
import type { Feedback } from '../host/feedback.js';

/** Warns of each of the options that names a field which neither the nodes nor the links have. */
export function checkFields(options: object, tree: Tree, feedback: Feedback, names: readonly string[]): void {
  for (const name of names) feedback.report(name, unknownField(tree, name, Reflect.get(options, name)));
}
