import { isUnder } from '../model/merged.js';
import type { Ceiling } from '../model/structure.js';
import { perVersion, type Tree } from '../model/tree.js';

/** About the share of a circle that the circles packed in it cover. */
export const DENSITY = 0.7;

/** About the radius that a parent's children under a ceiling take, given theirs. The two largest lie side by side. */
export function radiusAround(tree: Tree, radii: Float64Array, parent: number, ceiling?: Ceiling): number {
  const { firstChild, nextSibling } = tree;
  let [area, first, second] = [0, 0, 0];
  for (let child = firstChild[parent]; child; child = nextSibling[child]) {
    const radius = !ceiling || isUnder(tree, child, ceiling) ? radii[child] : 0;
    area += radius * radius;
    second = Math.max(second, Math.min(first, radius));
    first = Math.max(first, radius);
  }
  return Math.max(first + second, Math.sqrt(first * first + (area - first * first) / DENSITY));
}

/** By node: the root of a leaf's value, and about what a group needs on that scale. With it, what cannot be seen need not be packed. */
export const estimatedRadii = perVersion((tree) => {
  const radii = new Float64Array(tree.size);
  const order = tree.topDown();
  for (let i = (order?.length ?? tree.size) - 1; i >= 0; i--) {
    const node = order ? order[i] : i;
    radii[node] = Math.sqrt(tree.ownValue(node) + (tree.firstChild[node] ? radiusAround(tree, radii, node) ** 2 : 0));
  }
  return radii;
});
