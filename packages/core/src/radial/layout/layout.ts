import { TAU } from '../../geometry.js';
import type { Search } from './search.js';

/** A drawn node has a slot in these arrays. Slots go ring by ring from the centre, and round each ring. */
export interface RadialLayout extends Pick<Search, 'via' | 'reach' | 'behind'> {
  nodes: Int32Array;
  /** The parent's slot; -1 for the centre. */
  parent: Int32Array;
  /** The children of a slot are those from `first[slot]` up to `first[slot + 1]`. */
  first: Int32Array;
  ring: Int32Array;
  /** The middle of its wedge. For the centre, where the first wedge starts. */
  angle: Float64Array;
  /** The width of its wedge. */
  span: Float64Array;
  weight: Float64Array;
  /** By ring. They are 0, 1, 2 and so on, until the layout is fitted to a box. */
  radii: number[];
  /** Rings are so many times as wide as they are high. Radii and angles are those before that stretching. */
  stretch: number;
  /** Its place. */
  x: Float64Array;
  y: Float64Array;
  rings: number;
  /** For every node of the tree, its slot, or -1. */
  slots: Int32Array;
  unreachable: number;
  /** How many nodes lie on the rings that were folded for being too full. */
  folded: number;
}

export type Rings = Pick<RadialLayout, 'nodes' | 'parent' | 'first' | 'ring' | 'rings'>;
export type Wedges = Pick<RadialLayout, 'angle' | 'span'>;

/** The first slot of each ring from the centre's, and then the number of slots. */
export function ringStarts({ first, rings }: Rings): number[] {
  const starts = [0];
  while (starts.length < rings + 2) starts.push(first[starts.at(-1)!]);
  return starts;
}

/** A layout on rings of other radii, turned by an angle. */
export function onRings(
  layout: Omit<RadialLayout, 'x' | 'y' | 'radii' | 'stretch'>,
  radii: number[],
  rotation: number,
  stretch = 1,
): RadialLayout {
  const { ring } = layout;
  const angle = layout.angle.slice();
  const x = new Float64Array(angle.length);
  const y = new Float64Array(angle.length);
  for (let slot = 0; slot < angle.length; slot++) {
    angle[slot] += rotation;
    x[slot] = radii[ring[slot]] * Math.cos(angle[slot]) * stretch;
    y[slot] = radii[ring[slot]] * Math.sin(angle[slot]);
  }
  return { ...layout, radii, stretch, angle, x, y };
}

/** The centre, and in each of many directions the slot that is furthest out. */
export function outermostSlots({ angle }: RadialLayout): number[] {
  const directions = 128;
  const slots = new Int32Array(directions);
  for (let slot = 1; slot < angle.length; slot++)
    slots[Math.floor((angle[slot] / TAU) * directions) & (directions - 1)] = slot;
  return [...new Set([0, ...slots])];
}
