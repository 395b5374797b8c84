import { computePosition, flip, hide, offset, shift, type OffsetOptions, type Placement } from '@floating-ui/dom';
import type { Box } from '@hierarchy-elements/core';
import { unreportedZoomOf } from '../../index.js';

/** The least distance from the edge of the window. */
const MARGIN = 6;

const BESIDE = {
  pointer: { placement: 'bottom-start', gap: { mainAxis: 18, alignmentAxis: 12 } },
  finger: { placement: 'top', gap: 36 },
  button: { placement: 'bottom-start', gap: 4 },
  mark: { placement: 'bottom', gap: 10 },
} satisfies Record<string, { placement: Placement; gap: OffsetOptions }>;

/**
 * Puts a popover beside a box of the window, on the other side where it does not fit, and inside the window. It is hidden
 * while the box is scrolled out of sight. Returns the side that it took, which can be given again to keep it there.
 */
export async function placeBeside(
  popover: HTMLElement,
  box: Box,
  kind: keyof typeof BESIDE,
  side?: Placement,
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
    middleware: [offset(gap), !side && flip({ padding: MARGIN }), shift({ padding: MARGIN, crossAxis: true }), hide()],
  });
  popover.style.visibility = middlewareData.hide!.referenceHidden ? 'hidden' : '';
  // Text on a fraction of a pixel would be blurred.
  popover.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  return found;
}
