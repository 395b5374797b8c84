import type { Box } from '../geometry.js';

/** An image that a chart shows. A canvas loads it when it is first drawn. */
export interface Picture {
  readonly isLoaded: boolean;
  /** What an SVG document refers to it by: its data once it has loaded, its URL until then, and nothing if it has failed. */
  readonly href: string | undefined;
}

/** A picture that covers a box, of which it may be cropped. */
export interface PlacedPicture extends Box {
  picture: Picture;
  radius: number;
}
