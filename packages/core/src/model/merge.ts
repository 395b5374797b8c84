import { plainDatum } from '../read/packed-rows.js';
import { copyNode } from './edit.js';
import { editGraph, linksOf } from './graph.js';
import { NO_DATUM, type Link, type Tree } from './tree.js';

/**
 * Adds another tree or graph by id. A known node takes on the new fields; a known link is not added again.
 * The source's roots hang from `anchor`: always if `attached`, else only if the source does not itself hold the anchor.
 * Returns the node that each of the source's has become.
 */
export function mergeGraph(tree: Tree, source: Tree, anchor = -1, attached = false): Int32Array {
  const order = source.preorder().subarray(1).sort();
  const anchorId = anchor > 0 ? tree.ids.of(anchor) : undefined;
  const hangs = anchorId !== undefined && (attached || source.ids.find(anchorId) < 0);
  const twins = new Int32Array(source.size);
  editGraph(tree, (links) => {
    for (const node of order) {
      const isPath = source.ids.given.keys[node] === undefined;
      const id = (hangs && isPath ? `${anchorId}/` : '') + source.ids.of(node);
      let twin = tree.ids.find(id);
      const isNew = twin < 0;
      if (isNew) tree.ids.pin(id, (twin = copyNode(tree, source, node, 0)));
      else {
        tree.data[twin] = { ...plainDatum(tree.data[twin]), ...plainDatum(source.data[node]) };
        if (source.fields.label(source.data[node]) != null && tree.label(twin) !== source.label(node))
          (tree.labels ??= [])[twin] = source.label(node);
      }
      if (tree.fields.counted) tree.value[twin] = NaN;
      else if (source.fields.value(source.data[node]) != null) tree.value[twin] = source.ownValue(node);
      else if (isNew) tree.value[twin] = 0;
      twins[node] = twin;
    }
    const added: Link[] = linksOf(source).map((link) => ({
      ...link,
      source: twins[link.source],
      target: twins[link.target],
    }));
    if (hangs)
      for (const top of source.children(0)) added.push({ source: anchor, target: twins[top], datum: NO_DATUM });
    const pair = (link: Link): number => link.source * tree.size + link.target;
    const known = new Set(links.map(pair));
    return links.concat(added.filter((link) => !known.has(pair(link))));
  });
  return twins;
}
