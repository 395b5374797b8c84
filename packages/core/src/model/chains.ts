import type { Tree } from './tree.js';

/** A child stands for its parent if it has this share of it. On a disk, a folder's own entry takes a little. */
const NEARLY_ALL = 0.97;

/** The only child of a group, if that is a group too, so that the two can be drawn as one. */
export function soleSubgroup({ firstChild, nextSibling, value }: Tree, node: number): number | undefined {
  const child = firstChild[node];
  return child && !nextSibling[child] && firstChild[child] && value[child] >= value[node] * NEARLY_ALL
    ? child
    : undefined;
}
