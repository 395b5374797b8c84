import { plainDatum } from '../../data/packed-rows.js';
import { linksOf } from '../../graph/links.js';
import { HIDDEN_ROOT, NO_DATUM, NO_NODE, type Link, type Tree } from '../../model/tree.js';
import { editGraph } from './edit-graph.js';
import { copyNode } from './tree-edits.js';

/**
 * Adds another tree or graph by id. A known node takes on the new fields; a known link is not added again.
 * The source's roots hang from `anchor`: always if `attached`, else only if the source does not itself hold the anchor.
 * Returns the node that each of the source's has become.
 */
export function mergeGraph(tree: Tree, source: Tree, anchor = NO_NODE, attached = false): Int32Array {
  const order = source.preorder().subarray(1).sort();
  const anchorId = anchor > 0 ? tree.ids.of(anchor) : undefined;
  const hangs = anchorId !== undefined && (attached || source.ids.find(anchorId) === NO_NODE);
  const twins = new Int32Array(source.size);
  editGraph(tree, (links) => {
    for (const node of order) {
      const isPath = source.ids.given.keys[node] === undefined;
      // A root with neither an id nor a name only wraps its children, as a page does.
      if (hangs && !attached && isPath && node === source.root && !source.label(node)) {
        twins[node] = anchor;
        continue;
      }
      const id = (hangs && isPath ? `${anchorId}/` : '') + source.ids.of(node);
      let twin = tree.ids.find(id);
      const isNew = twin === NO_NODE;
      if (isNew) {
        twin = copyNode(tree, source, node, HIDDEN_ROOT);
        tree.ids.pin(id, twin);
      } else {
        tree.data[twin] = { ...plainDatum(tree.data[twin]), ...plainDatum(source.data[node]) };
        if (source.fields.label(source.data[node]) != null && tree.label(twin) !== source.label(node))
          tree.setLabel(twin, source.label(node));
      }
      if (tree.fields.counted) tree.value[twin] = NaN;
      else if (source.fields.value(source.data[node]) != null) {
        tree.value[twin] = source.ownValue(node);
        if (source.ownAmounts.has(node)) tree.ownAmounts.set(twin, source.ownAmounts.get(node)!);
        else tree.ownAmounts.delete(twin);
      } else if (isNew) tree.value[twin] = 0;
      twins[node] = twin;
    }
    const added: Link[] = linksOf(source).map((link) => ({
      ...link,
      source: twins[link.source],
      target: twins[link.target],
    }));
    if (hangs)
      for (const top of source.children(HIDDEN_ROOT))
        if (twins[top] !== anchor) added.push({ source: anchor, target: twins[top], datum: NO_DATUM });
    const pair = (link: Link): number => link.source * tree.size + link.target;
    const known = new Set(links.map(pair));
    return links.concat(added.filter((link) => !known.has(pair(link))));
  });
  return twins;
}

/** Whether any id in `part` is already in the tree. */
export function sharesIds(tree: Tree, part: Tree): boolean {
  return part.ids.given.keys.some((key) => key !== undefined && tree.ids.find(key) !== NO_NODE);
}
