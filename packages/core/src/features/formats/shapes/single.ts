import { isMissing } from '../../../data/numbers.js';
import { DEFAULT_NAMES, groupFields, withDefaults, type Datum } from '../../../data/options.js';
import { Schema } from '../../../data/schema.js';
import type { Tree } from '../../../model/tree.js';
import { readNested } from '../../../read/nested.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import type { Task } from '../../../task.js';

/** Reads one new node. Without a label, it is named as its siblings were: by its last group, or the last step of its path. */
export function* readSingle(builder: TreeBuilder, datum: Datum): Task<Tree> {
  const tree = yield* readNested(builder, [datum], false);
  const { groupBy, pathField, pathSeparator } = withDefaults(builder.options, builder.options.partOf);
  const schema = new Schema([datum]);
  const path = String(schema.getter(pathField, DEFAULT_NAMES.path)(datum) ?? '').split(pathSeparator || /[\\/]/);
  const name = [...path, ...groupFields(groupBy).map((field) => schema.getter(field)(datum))].findLast(
    (step) => !isMissing(step),
  );
  if (name !== undefined) tree.steps = [undefined, String(name).trim()];
  return tree;
}
