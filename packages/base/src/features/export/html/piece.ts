import type { Box, Label, Measure } from '@hierarchy-elements/core';
import type { LazyPicture } from '../../images/lazy-picture.js';

/** Draws a part of an HTML label, with the label's corner and scale given as a view. */
export type Piece = NonNullable<Label['drawHtml']>;

/** What the parts of one label are read with. */
export interface LabelReader {
  /** A box of the window, in the label's own px. */
  local(box: DOMRect): Box;
  /** Any CSS colour as rgb(), or undefined if it is transparent. */
  colorOf(css: string): string | undefined;
  pictureAt(url: string): LazyPicture;
  measure: Measure;
}

/** What an element gets from those around it. */
export interface Surroundings {
  /** Nothing outside this shows. */
  clip?: Box;
  /** Text that does not fit this ends in an ellipsis. */
  ellipsis?: Box;
  /** Where lines are clamped: the last text that shows, which ends in an ellipsis. */
  lastShown?: Node;
  isUnderlined?: boolean;
  /** Where nothing in the label lies behind its text: the colour of the picture there, and the ink that can be read on it. */
  bare?: { ground: string; ink: string };
}

export const together =
  (pieces: Piece[]): Piece =>
  (surface, at, opacity) => {
    for (const piece of pieces) piece(surface, at, opacity);
  };
