import { attributeOf, linkDataOf, Schema, schemaOf, warning, type Field, type Tree } from '@hierarchy-elements/core';
import type { Feedback } from '../host/feedback.js';

/** Warns of each of the options that names a field which neither the nodes nor the links have. */
export function checkFields(options: object, tree: Tree, feedback: Feedback, names: readonly string[]): void {
  for (const name of names) {
    const field = Reflect.get(options, name) as Field | undefined;
    const message = field && schemaOf(tree).missing(attributeOf(name), field);
    const isOnLinks = !!message && new Schema(linkDataOf(tree)).has([String(field)]);
    feedback.report(name, message && !isOnLinks ? warning('unknown-field', message) : undefined);
  }
}
