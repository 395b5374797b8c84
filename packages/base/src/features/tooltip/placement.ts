import {
  computePosition,
  flip,
  hide,
  offset,
  shift,
  type Middleware,
  type OffsetOptions,
  type Placement,
} from '@floating-ui/dom';
import { centerOf, clamp, grow, overlaps, type Box } from '@hierarchy-elements/core';
import { unreportedZoomOf } from '../../index.js';

/** The least distance from the edge of the window. */
const MARGIN = 6;

const BESIDE = {
  pointer: { placement: 'bottom-start', gap: { mainAxis: 18, alignmentAxis: 12 } },
  finger: { placement: 'top', gap: 36 },
  button: { placement: 'bottom-start', gap: 4 },
  mark: { placement: 'bottom', gap: 10 },
} satisfies Record<string, { placement: Placement; gap: OffsetOptions }>;

/** The places round a box that are tried, in px from it, the nearest first. */
const REACH = Array.from({ length: 20 }, (_, step) => 12 + 16 * step);
const DIRECTIONS = [1, 3, -1, -3, 0, 4, 2, -2].map((eighths) => (eighths * Math.PI) / 4);

/** Moves a popover to the nearest place round a box that covers the fewest of some others. The first of their `lists` matters most. */
const clearOf = (lists: Box[][], anchor: Box): Middleware => ({
  name: 'clearOf',
  fn({ x, y, rects, elements }) {
    const { width, height } = rects.floating;
    // Floating UI's coordinates are those of the window, but for an offset.
    const [dx, dy] = [rects.reference.x - anchor.x, rects.reference.y - anchor.y];
    const { clientWidth, clientHeight } = elements.floating.ownerDocument.documentElement;
    const center = centerOf(anchor);
    const around = (reach: number): Box[] =>
      DIRECTIONS.map((angle) => {
        const [across, down] = [Math.round(Math.cos(angle)), Math.round(Math.sin(angle))];
        const left = center.x + across * (anchor.width / 2 + reach) + ((across - 1) * width) / 2;
        const top = center.y + down * (anchor.height / 2 + reach) + ((down - 1) * height) / 2;
        return {
          x: clamp(left, MARGIN, clientWidth - width - MARGIN),
          y: clamp(top, MARGIN, clientHeight - height - MARGIN),
          width,
          height,
        };
      });
    const places = lists.length ? [{ x: x - dx, y: y - dy, width, height }, ...REACH.flatMap(around)] : [];
    // Covering one box of a list is worse than covering all those of the next.
    const costOf = (place: Box): number =>
      [[grow(anchor, 4)], ...lists].reduce(
        (cost, boxes) => cost * 1e4 + boxes.filter((other) => overlaps(place, other)).length,
        0,
      );
    let [best, least] = [{ x: x - dx, y: y - dy }, Infinity];
    for (const place of places) {
      const cost = costOf(place);
      if (cost < least) [best, least] = [place, cost];
      if (!least) break;
    }
    return { x: best.x + dx, y: best.y + dy };
  },
});

/**
 * Puts a popover beside a box of the window, on the other side where it does not fit, and inside the window. It is hidden
 * while the box is scrolled out of sight. Returns the side that it took, which can be given again to keep it there.
 */
export async function placeBeside(
  popover: HTMLElement,
  box: Box,
  kind: keyof typeof BESIDE,
  side?: Placement,
  keepClear: Box[][] = [],
): Promise<Placement> {
  const { placement, gap } = BESIDE[kind];
  // Floating UI can allow only for a zoom that is reported, so any other is undone.
  popover.style.zoom = String(1 / unreportedZoomOf(popover.parentElement!));
  const reference = {
    getBoundingClientRect: () => DOMRect.fromRect(box).toJSON(),
    contextElement: popover.parentElement!,
  };
  const {
    x,
    y,
    placement: found,
    middlewareData,
  } = await computePosition(reference, popover, {
    strategy: 'fixed',
    placement: side ?? placement,
    middleware: [
      offset(gap),
      !side && flip({ padding: MARGIN }),
      shift({ padding: MARGIN, crossAxis: true }),
      clearOf(keepClear, box),
      hide(),
    ],
  });
  popover.style.visibility = middlewareData.hide!.referenceHidden ? 'hidden' : '';
  // Text on a fraction of a pixel would be blurred.
  popover.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  return found;
}
