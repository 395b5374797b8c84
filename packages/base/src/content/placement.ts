import type { Box, Point, Size } from '@hierarchy-elements/core';

/** What a floating box is placed by, in px of the window. */
export interface Surroundings {
  box: Box;
  /** It goes to the right of the box, or centred where x is 0; and below it, or above where y is negative. */
  gap: Point;
  room: Size;
  /** The top layer escapes transforms, but inherits the page's zoom. */
  zoom: number;
}

/** The least distance from the edge of the window. */
const MARGIN = 6;

/**
 * The CSS `translate` that puts an element beside a box, on the other side where it does not fit, and inside the window.
 * In it 100% is the element's own size, so nothing has to be measured, which would force a layout for every hover.
 */
export function translateFor({ box, gap, room, zoom }: Surroundings): string {
  const px = (length: number): string => `${Math.round(length / zoom)}px`;
  const along = (start: number, length: number, distance: number, limit: number): string => {
    const [before, after] = [start - Math.abs(distance), start + length + Math.abs(distance)];
    // Far above 0 if it should go after the box, and far below if not.
    const lean = distance > 0 ? `(${px(limit - MARGIN - after)} - 100%)` : `(100% - ${px(before - MARGIN)})`;
    const place = distance
      ? `clamp(${px(before)} - 100%, ${lean} * 1000000, ${px(after)})`
      : `${px(start + length / 2)} - 50%`;
    // Text on a fraction of a pixel would be blurred.
    return `round(clamp(${px(MARGIN)}, ${place}, ${px(limit - MARGIN)} - 100%), 1px)`;
  };
  return `${along(box.x, box.width, gap.x, room.width)} ${along(box.y, box.height, gap.y, room.height)}`;
}
