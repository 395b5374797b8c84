import { cached } from '../../cached.js';
import { warning, type Problem } from '../../data/problems.js';
import { childrenUnder, isUnder, type RestOf } from '../../model/merged.js';
import type { Ceiling } from '../../model/structure.js';
import type { Tree } from '../../model/tree.js';

/** The children that come after the largest so many. Of equal ones, those that came first in the data are kept. */
function restAfter(most: number, tree: Tree, parent: number, ceiling?: Ceiling): Ceiling | undefined {
  const { value } = tree;
  const children = childrenUnder(tree, parent, ceiling).filter((child) => value[child] > 0);
  if (children.length <= most) return undefined;
  const largest = Float64Array.from(children, (child) => value[child])
    .sort()
    .at(-most - 1)!;
  const larger = children.filter((child) => value[child] > largest).length;
  const equal = Int32Array.from(children.filter((child) => value[child] === largest)).sort();
  return { largest, first: equal[most - larger] };
}

export const maxChildrenProblem = (most: unknown): Problem | undefined =>
  most == null || Number(most) >= 1 ? undefined : warning('invalid-option', 'max-children must be a number from 1 up.');

/** Limits each family to its largest children. One in which that would hide the way to a `wanted` node has no limit. */
export function limitChildren(tree: Tree, most: number | undefined, wanted: number[]): RestOf | undefined {
  if (most == null || maxChildrenProblem(most)) return undefined;
  const steps = wanted.flatMap((node) => tree.path(node));
  const known = new Map<string, Ceiling | undefined>();
  return (parent, ceiling) =>
    cached(known, `${parent} ${ceiling?.largest} ${ceiling?.first}`, () => {
      const rest = restAfter(Math.floor(most), tree, parent, ceiling);
      return steps.some((step) => tree.parent[step] === parent && isUnder(tree, step, rest)) ? undefined : rest;
    });
}
