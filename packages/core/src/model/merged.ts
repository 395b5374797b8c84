import type { Ceiling } from './structure.js';
import type { Tree } from './tree.js';

/** Whether a child is among them. Without a ceiling, all are. */
export const isUnder = (
  { value }: Tree,
  child: number,
  { largest = Infinity, first = 0 }: Partial<Ceiling> = {},
): boolean => value[child] < largest || (value[child] === largest && child >= first);

export const childrenUnder = (tree: Tree, parent: number, ceiling?: Partial<Ceiling>): number[] =>
  tree.children(parent).filter((child) => isUnder(tree, child, ceiling));

/** Of the children under a ceiling, gives those that are merged however much room there is. */
export type RestOf = (parent: number, ceiling?: Ceiling) => Ceiling | undefined;

/** A parent's children that are drawn, and those that are drawn as one. */
export interface Split {
  kept: number[];
  merged: Ceiling & { count: number; value: number };
}

/** A parent, of whose children only those under the ceiling take part. */
export interface Siblings {
  tree: Tree;
  parent: number;
  ceiling?: Ceiling;
  restOf?: RestOf;
}

/** Keeps the children with a value of `floor` or more and those that are `wanted`, and merges the rest. */
export function mergeSmall({ tree, parent, ceiling, restOf }: Siblings, floor: number, wanted?: Set<number>): Split {
  const { value, nextSibling } = tree;
  const rest = restOf?.(parent, ceiling);
  const kept: number[] = [];
  let count = 0;
  let sum = 0;
  let largest = 0;
  let first = 0;
  let place = 0;
  for (let child = tree.firstChild[parent]; child; child = nextSibling[child]) {
    const size = value[child];
    if (ceiling && !isUnder(tree, child, ceiling)) continue;
    if (size > 0 && (size >= floor || wanted?.has(child)) && !(rest && isUnder(tree, child, rest))) kept.push(child);
    else {
      count++;
      sum += size;
      if (size < largest || (size === largest && child > first)) continue;
      largest = size;
      first = child;
      place = kept.length;
    }
  }
  // "1 more" would say less than the one's name.
  if (sum > 0 && sum === largest && !rest) {
    kept.splice(place, 0, first);
    sum = 0;
    largest = 0;
  }
  return { kept, merged: { count: sum > 0 ? count : 0, value: sum, largest, first } };
}

/** The value of a parent or, under a ceiling, that of the children which take part. */
export function valueUnder(tree: Tree, parent: number, ceiling?: Ceiling): number {
  const { value, firstChild, nextSibling } = tree;
  if (!ceiling) return value[parent];
  let total = 0;
  for (let child = firstChild[parent]; child; child = nextSibling[child])
    if (isUnder(tree, child, ceiling)) total += value[child];
  return total;
}
