// Edits of a tree in core, made as an element makes them.
import assert from 'node:assert/strict';
import { insertPart, withId } from '../src/features/edits/edits.js';
import { patchNode, readPatch } from '../src/features/edits/patch.js';
import { read as readTask } from '../src/features/formats/index.js';
import { locate, runToEnd } from '../src/index.js';

export const treeOf = (root) => locate(root)[0];

export const update = (root, id, patch) => {
  const tree = treeOf(root);
  return patchNode(tree, tree.ids.find(id), readPatch(tree, tree.ids.find(id), patch));
};

export function insert(tree, datum, parent, index = Infinity) {
  const partOf = { ...tree.origin.structure, labelField: tree.fields.labelKey, valueField: tree.fields.valueKey };
  const part = runToEnd(readTask(withId(tree, datum, parent), { single: true, partOf })).tree;
  return insertPart(tree, part, { parent, index }, assert.fail);
}
