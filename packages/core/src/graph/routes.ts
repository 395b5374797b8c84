import { cached } from '../cached.js';
import type { Follow } from '../model/adjacency.js';
import { perVersion, type Tree } from '../model/tree.js';
import { chainIn, followIn, type DirectionOptions } from './direction.js';
import { neighborsOf } from './links.js';

const BACKWARDS = { both: 'both', out: 'in', in: 'out' } as const;

/** What a breadth-first walk has reached. */
export interface Walk {
  /** The starts come first. */
  nodes: number[];
  /** By node: the steps that it took, or -1. */
  distance: Int32Array;
}

/** Walks along the links from some nodes, with the steps that `mayStep` allows. */
export function walk(
  tree: Tree,
  starts: Iterable<number>,
  follow: Follow,
  mayStep: (to: number, from: number) => boolean = () => true,
): Walk {
  const distance = new Int32Array(tree.size).fill(-1);
  const nodes = [...starts];
  for (const node of nodes) distance[node] = 0;
  for (const node of nodes) {
    for (const next of neighborsOf(tree, node, follow)) {
      if (distance[next] >= 0 || !mayStep(next, node)) continue;
      distance[next] = distance[node] + 1;
      nodes.push(next);
    }
  }
  return { nodes, distance };
}

/** The nodes on every shortest route to some others, given the distances that a walk from the start has found. */
export function shortestRoutes(tree: Tree, { distance }: Walk, follow: Follow, ends: number[]): Walk {
  const reached = ends.filter((node) => distance[node] >= 0);
  return walk(tree, reached, BACKWARDS[follow], (to, from) => distance[to] >= 0 && distance[to] === distance[from] - 1);
}

/** The shortest routes from one node to some others. */
export interface RouteSet {
  /** Those that the routes end on come first, and the start last. */
  nodes: number[];
  steps: Step[];
}

export interface Step {
  from: number;
  to: number;
  /** Its link leads from `to` to `from`. */
  isReversed: boolean;
  /** It turns round in a route that is no chain. */
  isAgainst: boolean;
}

/** The shortest routes from one node. They are chains, which go with the links. Only where there is none are they of any kind. */
export class Routes {
  readonly start: number;
  readonly #tree: Tree;
  readonly #chain: Follow;
  readonly #follow: Follow;
  readonly #walks = new Map<Follow, Walk>();
  readonly #counts = new Map<Follow, Float64Array>();

  constructor(tree: Tree, start: number, options: DirectionOptions) {
    this.start = start;
    this.#tree = tree;
    this.#chain = chainIn(tree, options);
    this.#follow = followIn(tree, options);
  }

  #walk(follow: Follow): Walk {
    return cached(this.#walks, follow, () => walk(this.#tree, [this.start], follow));
  }

  isChain(end: number): boolean {
    return this.#walk(this.#chain).distance[end] >= 0;
  }

  /** Which links the routes to a node go along. */
  #followTo(end: number): Follow {
    return this.isChain(end) ? this.#chain : this.#follow;
  }

  #before(node: number, follow: Follow): number[] {
    const { distance } = this.#walk(follow);
    const others = distance[node] > 0 ? [...new Set(neighborsOf(this.#tree, node, BACKWARDS[follow]))] : [];
    return others.filter((other) => distance[other] === distance[node] - 1);
  }

  /** The steps into a node. Those that go with a link come first. */
  #stepsInto(to: number, follow: Follow): Step[] {
    const sources = follow === 'both' ? new Set(neighborsOf(this.#tree, to, 'in')) : undefined;
    const steps = this.#before(to, follow).map((from) => {
      const isReversed = sources ? !sources.has(from) : follow === 'in';
      return { from, to, isReversed, isAgainst: isReversed && follow !== this.#chain };
    });
    return steps.sort((a, b) => +a.isAgainst - +b.isAgainst);
  }

  /** All the routes to some nodes, or only the first to each. It takes time in step with the graph. */
  to(ends: readonly number[], most: 'all' | 'first' = 'all'): RouteSet {
    const nodes = new Set<number>();
    const steps: Step[] = [];
    for (const follow of new Set([this.#chain, this.#follow])) {
      const queue = new Set(
        ends.filter((end) => this.#followTo(end) === follow && this.#walk(follow).distance[end] >= 0),
      );
      for (const node of queue) {
        nodes.add(node);
        for (const step of this.#stepsInto(node, follow).slice(0, most === 'first' ? 1 : undefined)) {
          steps.push(step);
          queue.add(step.from);
        }
      }
    }
    return { nodes: [...nodes], steps };
  }

  /** How many routes lead to a node. */
  countTo(end: number): number {
    const follow = this.#followTo(end);
    return cached(this.#counts, follow, () => {
      const counts = new Float64Array(this.#tree.size);
      for (const node of this.#walk(follow).nodes)
        counts[node] = this.#before(node, follow).reduce((sum, from) => sum + counts[from], +(node === this.start));
      return counts;
    })[end];
  }
}

const lastRoutes = perVersion((): { key?: string; routes?: Routes } => ({}));

/** The routes from a node, kept for as long as it is the one that is asked about. */
export function routesFrom(tree: Tree, start: number, options: DirectionOptions): Routes {
  const last = lastRoutes(tree);
  const key = `${start} ${chainIn(tree, options)} ${followIn(tree, options)}`;
  if (last.key !== key) Object.assign(last, { key, routes: new Routes(tree, start, options) });
  return last.routes!;
}

/** By node: 1 if a chain from `start` leads to it in the tree, but none does in `rest`, or without leaving a `closed` node. */
export function cutOffChains(tree: Tree, rest: Tree, start: number, closed?: ReadonlySet<number>): Uint8Array {
  const isCutOff = new Uint8Array(tree.size);
  for (const node of walk(tree, [start], 'out').nodes) isCutOff[node] = 1;
  for (const node of walk(rest, [start], 'out', (_, from) => !closed?.has(from)).nodes) isCutOff[node] = 0;
  return isCutOff;
}
