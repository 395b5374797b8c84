import { cached } from '../../cached.js';
import type { DirectionOptions } from '../../graph/direction.js';
import { graphOf } from '../../graph/graph.js';
import { linksOf } from '../../graph/links.js';
import { Routes } from '../../graph/routes.js';
import { perVersion, type Tree } from '../../model/tree.js';
import { partOf } from '../filter/part-of.js';

const MOST_PATHS = 100;

/** A hierarchy as the graph of the links from all parents. */
export const asGraph = perVersion((tree) =>
  tree.graph ? tree : partOf(tree, { graph: graphOf(linksOf(tree).filter(({ target }) => !tree.cut?.[target])) }),
);

/** The first of the shortest routes that go with the links from one node to another. */
export function pathsBetween(tree: Tree, from: number, to: number, { undirected }: DirectionOptions): number[][] {
  const { nodes, steps } = new Routes(asGraph(tree), from, { undirected, follow: 'out' }).to([to]);
  const next = new Map<number, number[]>();
  for (const step of steps) cached(next, step.from, (): number[] => []).push(step.to);
  const paths: number[][] = [];
  // Every step leads on to the end, so the search never has to turn back from a dead end.
  const stack = nodes.length ? [{ node: from, tried: 0 }] : [];
  while (stack.length && paths.length < MOST_PATHS) {
    const top = stack.at(-1)!;
    const node = next.get(top.node)?.[top.tried++];
    if (top.node === to) paths.push(stack.map((each) => each.node));
    if (node === undefined) stack.pop();
    else stack.push({ node, tried: 0 });
  }
  return paths;
}
