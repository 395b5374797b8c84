import type { Box, Point } from '../geometry.js';
import type { Tree } from '../model/tree.js';
import type { Paint } from './paint.js';
import type { PlacedPicture } from './picture.js';
import type { TextRun } from './text.js';

/** The part of a canvas context that shapes are traced on. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  /** A straight line leads to its start from the present point. */
  arc(x: number, y: number, radius: number, start: number, end: number, anticlockwise?: boolean): void;
  closePath(): void;
}

export function polygon(sink: PathSink, points: Point[], x = 0, y = 0, scale = 1): void {
  points.forEach((point, i) => sink[i ? 'lineTo' : 'moveTo'](x + point.x * scale, y + point.y * scale));
  sink.closePath();
}

/** What a surface needs to know of a mark. */
export interface DrawnMark {
  tree: Tree;
  node: number;
  more?: unknown;
  isEcho?: boolean;
}

/** What a scene is drawn on: a canvas, or an SVG document. */
export interface Surface {
  /** The stroke lies inside the box. */
  rect(box: Box, radius: number, paint: Paint, opacity: number): void;
  /** A place to trace one shape. Consecutive shapes that are painted alike may be painted together. */
  path(paint: Paint, opacity: number): PathSink;
  /** Draws a run, with its own coordinates scaled and then moved to (x, y). */
  text(run: TextRun, x: number, y: number, scale: number, opacity: number, halo?: string): void;
  /** Draws nothing on a canvas until the picture has loaded. */
  picture(placed: PlacedPicture, opacity: number): void;
  cushion(box: Box, kind: keyof typeof CUSHIONS, opacity: number): void;
  /** Draws turned clockwise about a point. */
  turned(center: Point, degrees: number, draw: () => void): void;
  /** Draws clipped to a box, with the origin at its corner. */
  within(box: Box, draw: () => void, radius?: number): void;
  /**
   * What follows belongs to a mark, or without one to no node. An SVG keeps all of a node in one group, which lies where it
   * was first drawn unless it is brought `toFront`.
   */
  beginNode?(mark?: DrawnMark, toFront?: boolean): void;
}

/**
 * A cushion is a round gradient over the tile, from a highlight up and to the left. It only lightens a tile with dark
 * text and only darkens one with light text, so the text never loses contrast.
 */
export const CUSHIONS = {
  lit: { color: '255,255,255', stops: [0.55, 0.4, 0.16, 0] },
  shaded: { color: '0,0,0', stops: [0, 0.08, 0.26, 0.55] },
};
export const CUSHION_LIGHT = { x: 0.38, y: 0.34, radius: 0.8 };
