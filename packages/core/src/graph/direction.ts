import type { Follow } from '../model/adjacency.js';
import type { Tree } from '../model/tree.js';

export interface DirectionOptions {
  follow?: Follow;
  /** Links have no direction. */
  undirected?: boolean;
}

export const isUndirected = (tree: Tree, { undirected }: DirectionOptions): boolean =>
  !!undirected || tree.origin.isDirected === false;

/** The data says that its links have a direction, as a lock file or a `digraph` does. */
export const isDeclaredDirected = (tree: Tree, { undirected }: DirectionOptions): boolean =>
  !undirected && !!tree.graph && !!tree.origin.isDirected;

/** Which links lead outward from the centre. */
export const followIn = (tree: Tree, options: DirectionOptions): Follow =>
  isUndirected(tree, options) || (options.follow !== 'in' && options.follow !== 'out') ? 'both' : options.follow;

/** Which links a chain goes along. It never turns round, whatever else is followed. */
export const chainIn = (tree: Tree, options: DirectionOptions): Follow =>
  isUndirected(tree, options) ? 'both' : options.follow === 'in' ? 'in' : 'out';
