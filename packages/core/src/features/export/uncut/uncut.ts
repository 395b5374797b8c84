import type { Tree } from '../../../model/tree.js';
import { RowWriter } from '../../edits/row-writer.js';
import { hasKnownTotals } from '../../edits/total-cells.js';
import { rowStoreOf } from '../../formats/row-store.js';
import { sumsRows, type Part } from '../../rows/part.js';
import { restoreGroups } from './groups.js';
import { followParents, restoreGraph, restoreNodes } from './nodes.js';
import { Restoration } from './restoration.js';

/** An edited tree that was cut from a whole one, with the rows that it left out. Totals that are known to be such follow the edits. */
export function uncut(edited: Tree, part: Part): Tree {
  const restoration = new Restoration(edited, part);
  const { whole, copy } = restoration;
  const { tree } = copy;
  if (whole.graph) {
    copy.finish(restoreGraph(restoration));
    return tree;
  }
  const rowEnds = sumsRows(whole) ? restoreGroups(restoration) : restoreNodes(restoration);
  copy.finish();
  rowStoreOf(tree).rowEnds = Int32Array.from(rowEnds);
  tree.fields = { ...tree.fields, writesTotals: whole.fields.writesTotals ?? hasKnownTotals(whole) };
  RowWriter.edit(tree, (writer) => {
    if (!sumsRows(whole)) followParents(restoration, writer);
    for (const node of tree.fields.writesTotals ? tree.order : [])
      if (tree.firstChild[node]) writer.values.changed(node);
    return () => undefined;
  });
  return tree;
}
