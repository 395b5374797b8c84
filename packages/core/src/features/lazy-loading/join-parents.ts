import { HIDDEN_ROOT, NO_NODE, type ParentLink, type Tree } from '../../model/tree.js';

/** Whether a node of a part is one that the tree has, and that the part gives one more parent. A twin by chance is not. */
export function isSharedWith(tree: Tree, part: Tree, node: number): boolean {
  const id = part.ids.given.keys[node];
  const namesSeveral = part.otherParents.has(node) || part.origin.shape === 'links';
  return id !== undefined && namesSeveral && tree.ids.find(id) !== NO_NODE;
}

/** After a part has been grafted under a node, gives its nodes all the parents that it names and the tree has. */
export function joinParents(tree: Tree, part: Tree, under: number, tops: number[]): void {
  const find = (node: number): number => (node > HIDDEN_ROOT ? tree.ids.find(part.ids.of(node)) : NO_NODE);
  for (const node of new Set([...tops, ...part.otherParents.keys(), ...part.firstParents.keys()])) {
    const twin = find(node);
    const isTop = tops.includes(node);
    if (twin === NO_NODE || (isTop && !isSharedWith(tree, part, node))) continue;
    const named: ParentLink[] = [
      { ...part.firstParents.get(node), parent: isTop ? under : find(part.parent[node]) },
      ...(part.otherParents.get(node) ?? []).map(({ id, ...link }) => ({
        ...link,
        parent: id === undefined ? find(link.parent) : tree.ids.find(id),
      })),
    ];
    for (const { parent, ...data } of named) {
      const others = tree.otherParents.get(twin) ?? [];
      if (parent === tree.parent[twin]) tree.firstParents.set(twin, { ...data, ...tree.firstParents.get(twin) });
      else if (parent !== NO_NODE && others.every((link) => link.parent !== parent)) {
        tree.otherParents.set(twin, [...others, { ...data, parent }]);
        tree.linkRows?.set(twin, [...(tree.linkRows.get(twin) ?? [{}]), data.datum ?? {}]);
      }
    }
  }
  tree.touch();
}
