import { Schema } from '../data/schema.js';
import type { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import { chooseFields } from './fields.js';
import { readIds, renameRepeats } from './given-ids.js';
import { childrenGetter, namedField, nameInData } from './named-fields.js';
import type { TreeBuilder } from './tree-builder.js';
import { finishTree, readNodeValues } from './values.js';
import { walkNested } from './walk-nested.js';

/** Reads objects that hold their children. */
export function* readNested(builder: TreeBuilder, roots: readonly unknown[], isList: boolean): Task<Tree> {
  const { tree, options, notes } = builder;
  const rootSchema = new Schema(roots);
  const getChildren = childrenGetter(builder, rootSchema);
  notes.shape ??= 'nested';
  notes.use({ childrenField: options.childrenField || nameInData(builder, 'childrenField', rootSchema) });
  if (!(yield* walkNested(builder, roots, getChildren))) yield* walkNested(builder, roots, getChildren, new Map());
  tree.link();
  if (isList && tree.size === roots.length + 1) builder.rowIndexOf = (node) => node - 1;

  const schema = new Schema(tree.data);
  chooseFields(builder, schema);
  const repeats = yield* readIds(builder, namedField(builder, 'idField', schema));
  if (repeats.length && options.graph) return yield* builder.readers().asGraph(builder, repeats);
  yield* renameRepeats(builder, repeats);
  yield* readNodeValues(builder);
  return yield* finishTree(builder);
}
