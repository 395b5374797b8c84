import type { Arc, Box, Point, Size } from '../geometry.js';
import type { Tree } from '../model/tree.js';
import type { Mark, MoreSide } from './mark.js';
import type { Theme } from './styler.js';
import type { Surface } from './surface.js';

/** Everything that is drawn for one camera. A chart extends it with what its renderer needs. */
export interface Scene<Kind extends Mark = Mark> extends Size {
  marks: Kind[];
  renderer: Renderer;
  detail?: Detail<this>;
  /** What to paint over the scene while a mark is hovered. */
  emphasize?(mark: Kind): Emphasis;
}

/** The marks that a scene does not list, because they add nothing to its picture. */
export interface Detail<Own extends Scene> {
  markOf(node: number): Own['marks'][number] | undefined;
  /** The mark nearest to a point, given the nearest that is listed. */
  nearest(mark: Mark, point: Point): Own['marks'][number];
  /** The scene with every mark. */
  whole(): Own;
  /** The scene with a mark, where it can have one, for all that shows of another in motion. */
  matching(other: Scene): Own;
}

/** A scene that lies over another. */
export interface Emphasis extends Scene {
  /** The picture under it fades. */
  dims?: boolean;
  /** Present if it labels its marks anew: the marks under it whose labels have to make way. */
  displaced?: Mark[];
  /** Those of its marks whose nodes the scene under it does not draw. */
  guests?: Mark[];
  /** Those that it draws a little away from where they lie under it. */
  moved?: Mark[];
}

/** The scene a fraction of the time along. Frames reuse their marks: each call overwrites the last. */
export type Tween<Own extends Scene = Scene> = (time: number) => Own;

/** All that the shared code needs from one kind of chart. */
export interface Renderer<Own extends Scene = Scene> {
  /** The screen, SVG and PNG all come from here. While the picture is `moving`, fine detail may be left out. */
  draw(surface: Surface, scene: Own, moving: boolean): void;
  /** The mark at a point inside the view. */
  hitTest(scene: Own, point: Point): Mark | undefined;
  /** The way from any frame to a scene. A `hurried` one cuts into another, so it starts at speed. */
  interpolate(from: Own, to: Own, hurried: boolean): Tween<Own>;
  /** Draws the focus ring of a mark. */
  outline(surface: Surface, mark: Own['marks'][number], theme: Theme): void;
  /** The sector of a mark that is one. */
  arcOf?(mark: Own['marks'][number]): Arc | undefined;
  /** Where things outside the canvas attach to a mark. */
  anchor(mark: Own['marks'][number]): Anchor;
}

export interface Anchor {
  /** What a tooltip stands beside. */
  box: Box;
  /** The centre of the spinner that shows while the node's children load. */
  spinner: Point;
  /** The mark is so small that the spinner goes round it. */
  isSmall?: boolean;
}

export function drawScene(surface: Surface, scene: Scene, moving = false): void {
  scene.renderer.draw(surface, scene, moving);
}

/** The mark at a point of the view. */
export function hitTest(scene: Scene, point: Point): Mark | undefined {
  const isInside = point.x >= 0 && point.y >= 0 && point.x <= scene.width && point.y <= scene.height;
  return isInside ? scene.renderer.hitTest(scene, point) : undefined;
}

/** A node's mark, or its "N more" mark on the given side. */
export function findMark(scene: Scene | undefined, tree: Tree | null, node: number, side?: MoreSide): Mark | undefined {
  if (!scene?.detail)
    return scene?.marks.find(
      (mark) => mark.node === node && mark.tree === tree && mark.more?.side === side && !mark.isEcho,
    );
  return scene.marks[0].tree === tree && !side ? scene.detail.markOf(node) : undefined;
}
