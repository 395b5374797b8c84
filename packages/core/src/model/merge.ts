import { copyNode } from './edit.js';
import { editGraph, linksOf } from './graph.js';
import { NO_DATUM, type Link, type Tree } from './tree.js';

/**
 * Adds another tree or graph by id. A known node takes on the new fields; a known link is not added again.
 * Roots of the source that `anchor` has no link to hang from it, unless the source itself holds the anchor.
 */
export function mergeGraph(tree: Tree, source: Tree, anchor = -1): void {
  const order = source.preorder().subarray(1).sort();
  const anchorId = anchor > 0 ? tree.ids.of(anchor) : undefined;
  const hangs = anchorId !== undefined && source.ids.find(anchorId) < 0;
  editGraph(tree, (links) => {
    const twins = new Int32Array(source.size);
    for (const node of order) {
      const isPath = source.ids.given.keys[node] === undefined;
      const id = (hangs && isPath ? `${anchorId}/` : '') + source.ids.of(node);
      let twin = tree.ids.find(id);
      const isNew = twin < 0;
      if (isNew) tree.ids.pin(id, (twin = copyNode(tree, source, node, 0)));
      else {
        tree.data[twin] = { ...tree.data[twin], ...source.data[node] };
        if (tree.labels && source.fields.label(source.data[node]) != null) tree.labels[twin] = source.label(node);
      }
      if (tree.fields.counted) tree.value[twin] = NaN;
      else if (source.fields.value(source.data[node]) != null) tree.value[twin] = source.ownValue(node);
      else if (isNew) tree.value[twin] = 0;
      twins[node] = twin;
    }
    const added: Link[] = linksOf(source).map((link) => ({ ...link, source: twins[link.source], target: twins[link.target] }));
    if (hangs) for (const top of source.children(0)) added.push({ source: anchor, target: twins[top], datum: NO_DATUM });
    const pair = (link: Link): number => link.source * tree.size + link.target;
    const known = new Set(links.map(pair));
    return links.concat(added.filter((link) => !known.has(pair(link))));
  });
}
