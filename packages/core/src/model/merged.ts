import type { Tree } from './tree.js';

/** A parent's children that are drawn, and those that are drawn as one. */
export interface Split {
  kept: number[];
  merged: { count: number; value: number; largest: number };
}

/** A parent, of whose children only those up to a value take part. */
export interface Siblings {
  tree: Tree;
  parent: number;
  ceiling: number;
}

/** Keeps the children with a value of `floor` or more and those that are `wanted`, and merges the rest. */
export function mergeSmall({ tree, parent, ceiling }: Siblings, floor: number, wanted?: Set<number>): Split {
  const { value, nextSibling } = tree;
  const kept: number[] = [];
  let count = 0;
  let sum = 0;
  let largest = 0;
  let largestChild = 0;
  let place = 0;
  for (let child = tree.firstChild[parent]; child; child = nextSibling[child]) {
    const size = value[child];
    if (size > ceiling) continue;
    if (size > 0 && (size >= floor || wanted?.has(child))) kept.push(child);
    else {
      count++;
      sum += size;
      if (size <= largest) continue;
      largest = size;
      largestChild = child;
      place = kept.length;
    }
  }
  // "1 more" would say less than the one's name.
  if (sum > 0 && sum === largest) {
    kept.splice(place, 0, largestChild);
    sum = 0;
    largest = 0;
  }
  return { kept, merged: { count: sum > 0 ? count : 0, value: sum, largest } };
}

/** The value of a parent or, under a ceiling, that of the children which take part. */
export function valueUnder({ value, firstChild, nextSibling }: Tree, parent: number, ceiling: number): number {
  if (ceiling === Infinity) return value[parent];
  let total = 0;
  for (let child = firstChild[parent]; child; child = nextSibling[child])
    if (value[child] <= ceiling) total += value[child];
  return total;
}
