import { boundsOf, centerOf, clamp, type Box, type Point, type Size, type View } from '../geometry.js';
import { cardsUnder, isShown, type Card } from './cards/card.js';
import type { Layout } from './layout.js';

/** Whether the open tree shrinks to the element: while its text can be read, always, or never. */
export type Fitting = 'auto' | 'always' | 'none';

/** A node whose centre should lie at this point of the picture at rest. */
export type Anchoring = Point & { node: number };

export const TREE_MARGIN = 16;
const LEAST_FONT_SIZE = 9;

type Span = [start: number, length: number];

export const roomForTree = ({ width, height }: Size): Size => ({
  width: Math.max(1, width - 2 * TREE_MARGIN),
  height: Math.max(1, height - 2 * TREE_MARGIN),
});

export function scaleToFit(box: Size, size: Size): number {
  const room = roomForTree(size);
  return Math.min(room.width / box.width, room.height / box.height);
}

/** The scale at which text of a given size can still be read. */
export const readableScale = (fontSize: number): number => Math.min(1, LEAST_FONT_SIZE / fontSize + 1e-9);

/** Along one axis: centres everything if it fits, else the focus. It wastes no room, and keeps in sight the way from the root if that fits, or else the current node. */
function shiftToShow(room: number, [all, focus, own, way]: Span[]): number {
  const centered = ([start, length]: Span): number => (room - length) / 2 - start;
  if (fits(room, all)) return centered(all);
  const shift = clamp(centered(focus), room - TREE_MARGIN - all[0] - all[1], TREE_MARGIN - all[0]);
  if (fits(room, way)) return shiftInside(room, way, shift);
  return fits(room, own) ? shiftInside(room, own, shift) : centered(own);
}

const fits = (room: number, [, length]: Span): boolean => length <= room - 2 * TREE_MARGIN + 0.01;

const shiftInside = (room: number, [start, length]: Span, shift: number): number =>
  clamp(shift, TREE_MARGIN - start, room - TREE_MARGIN - start - length);

const distance = (a: Card, b: Card): number => Math.hypot(centerOf(a).x - centerOf(b).x, centerOf(a).y - centerOf(b).y);

export interface Resting {
  bounds: Box;
  size: Size;
  /** The tree shrinks no further than this. */
  leastScale: number;
  /** The card of the current node, or of what hides it. */
  current: Card;
  anchor?: Anchoring;
}

/** What takes a layout to the picture at rest. */
export function restingView(layout: Layout, { bounds, size, leastScale, current, anchor }: Resting): View {
  const k = clamp(scaleToFit(bounds, size), leastScale, layout.growth.scale);
  const anchored = anchor && layout.byNode.get(anchor.node);
  const own = isShown(current) ? current : (current.children[0] ?? current);
  // The way ends at the nearest child, so that the current node is seen to be open.
  const way = current.children.toSorted((a, b) => distance(a, own) - distance(b, own)).slice(0, 1);
  for (let card: Card | undefined = own; card && isShown(card); card = card.parent) way.push(card);
  const boxes = anchored ? [bounds] : [bounds, boundsOf(cardsUnder(current).filter(isShown)), own, boundsOf(way)];
  const shift = (axis: 'x' | 'y', length: 'width' | 'height'): number => {
    const spans = boxes.map((box): Span => [box[axis] * k, box[length] * k]);
    if (!anchored) return Math.round(shiftToShow(size[length], spans));
    const wanted = anchor[axis] - centerOf(anchored)[axis] * k;
    // An anchor gives way as far as it must for a tree that fits to be in sight.
    return leastScale < 1 && fits(size[length], spans[0]) ? shiftInside(size[length], spans[0], wanted) : wanted;
  };
  return { x: shift('x', 'width'), y: shift('y', 'height'), k };
}
