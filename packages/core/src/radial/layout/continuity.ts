import type { Tree } from '../../model/tree.js';
import type { RadialLayout, Rings, Wedges } from './layout.js';

/**
 * What a layout keeps from the one before it, after Yee, Fisher, Dhamija and Hearst, "Animated Exploration of Dynamic
 * Graphs with Radial Layout" (2001).
 */
export interface Continuity {
  /** The centre's former parent, and the direction in which it lay. */
  towards?: { id: string; angle: number };
  /** Where the first wedge starts, failing that. */
  rotation: number;
  /** Former places, with the slot that each node of `tree` had. In a graph they decide the cyclic order of neighbours. */
  places?: { tree: Tree } & Pick<RadialLayout, 'slots' | 'x' | 'y'>;
}

/** How far wedges that start at the angle 0 must be turned to keep the picture's direction, on rings with the given stretch. */
export function rotationFor(
  tree: Tree,
  { nodes, ring }: Rings,
  { angle }: Wedges,
  continuity?: Continuity,
  stretch = 1,
): number {
  const anchor = continuity?.towards ? nodes.indexOf(tree.ids.find(continuity.towards.id)) : -1;
  if (ring[anchor] !== 1) return continuity?.rotation ?? -Math.PI / 2;
  const direction = continuity!.towards!.angle;
  return Math.atan2(Math.sin(direction) * stretch, Math.cos(direction)) - angle[anchor];
}

/** What the next layout must keep of this one, when the node with the given id becomes the centre. */
export function continuityFor(tree: Tree, layout: RadialLayout, id: string): Continuity {
  const { slots, x, y, parent, angle, nodes } = layout;
  const slot = slots[tree.ids.find(id)];
  const places = tree.graph ? { tree, slots, x, y } : undefined;
  if (!(slot > 0)) return { rotation: angle[0], places };
  const above = parent[slot];
  const towards = { id: tree.ids.of(nodes[above]), angle: Math.atan2(y[above] - y[slot], x[above] - x[slot]) };
  // Should the former parent not be a neighbour, the children go on facing outwards.
  return { towards, rotation: angle[slot] - Math.PI, places };
}

/** The same for new data, whose nodes are matched by id. */
export function carryContinuity(continuity: Continuity, tree: Tree): Continuity {
  const { places } = continuity;
  if (!places || places.tree === tree) return continuity;
  const slots = new Int32Array(tree.size).fill(-1);
  places.slots.forEach((slot, node) => {
    if (slot >= 0) slots[tree.ids.twinOf(places.tree, node)] = slot;
  });
  return { ...continuity, places: { ...places, tree, slots } };
}
