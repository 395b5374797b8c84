import { contains, type Box, type Point, type Size } from '../geometry.js';
import type { Tree } from '../model/tree.js';
import type { PathSink, Surface } from './surface.js';

/** How a shape is painted. Equal paints are one object, so painters batch by identity. */
export interface Paint {
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  dash?: readonly number[];
  opacity?: number;
}

export interface Font {
  family: string;
  size: number;
  weight: string;
  style: string;
  /** The CSS shorthand. */
  css: string;
}

/** A run of text. `x` is its left end and `y` its baseline. */
export interface TextRun extends Point {
  text: string;
  font: Font;
  color: string;
}

/** A label. Its box is measured from the mark's top left and its runs from the box, both before the mark's `scale`. */
export interface Label extends Box {
  /** The name as drawn. */
  text: string;
  runs: TextRun[];
  /** The page supplies HTML for the box; the runs then serve for export. */
  html?: boolean;
  /** The colour that HTML inherits, which is readable on the mark. */
  color?: string;
  /** The colour of an outline that keeps the text readable over lines. */
  halo?: string;
  opacity: number;
}

/** A small figure beside the label, measured like it. */
export interface Badge {
  outline: Point[];
  paint: Paint;
  run: TextRun;
}

/** Siblings that are drawn as one mark. */
export interface More {
  count: number;
  value: number;
  /** The worth of the largest of them, where they were merged for being small. */
  largest?: number;
  /** Tells apart the two that a parent can have: 1 after its drawn children, 2 before them. */
  slot: 1 | 2;
}

export type Shape = (sink: PathSink, x: number, y: number, radius: number) => void;

/** A node as drawn, in px of the view. */
export interface Mark extends Box {
  tree: Tree;
  /** The node; for an "N more" mark, the parent of those it stands for. */
  node: number;
  more?: More;
  /** The mark that this one lies in or hangs from. */
  parent?: Mark;
  /** Marks are painted in rising order of this. */
  layer: number;
  paint: Paint;
  opacity: number;
  /** A symbol in place of the rectangle. */
  shape?: Shape;
  /** The symbol's centre, measured like the label. It defaults to the middle of the box. */
  glyph?: Point;
  /** Of the rectangle's corners, or of the symbol. */
  radius: number;
  scale: number;
  shading?: 'shadow' | 'lit' | 'shaded';
  label?: Label;
  badge?: Badge;
  /** Its children are drawn. */
  open: boolean;
  /** Of its children, how many there are to draw; if not given, those of the model. */
  childCount?: number;
  /** It holds a place but is not drawn. */
  hidden?: boolean;
  /** It is detail too fine to see while the picture moves. */
  minor?: boolean;
  /** It is painted as part of a band, where the scene has bands. */
  inBand?: boolean;
}

export type Arrows = 'none' | 'end' | 'start' | 'both';

/** A line between two marks. Its course is found from them when it is painted, so it never lags behind. */
export interface Edge {
  source: Mark;
  target: Mark;
  paint: Paint;
  opacity: number;
  arrows: Arrows;
  /** Numbers the links that join the same two nodes. */
  repeat: number;
  /** In a tree: the direction in which it leaves the source, and how far it runs before it may turn. */
  angle: number;
  lead: number;
  /** In a graph: it is no part of the spanning tree. */
  cross?: boolean;
  /** It lies less than a pixel from its neighbours, with which it is painted as one fan from this end. */
  fan?: 'source' | 'target';
  minor?: boolean;
}

/** A start point, then straight pieces (one point) and cubic ones (three). */
export type Route = [[Point], ...([Point] | [Point, Point, Point])[]];

export interface Ring {
  radius: number;
  paint: Paint;
  opacity: number;
}

/** Dots that lie on each other along a ring, between two angles. */
export interface Band {
  radius: number;
  start: number;
  end: number;
  width: number;
  /** The paint of the dots. */
  of: Paint;
}

/** The marks that a scene does not list, because they add nothing to its picture. */
export interface Detail {
  markOf(node: number): Mark | undefined;
  /** The mark nearest to a point, given the nearest that is listed. */
  nearest(mark: Mark, point: Point): Mark;
  /** The scene with every mark and edge. */
  whole(): Scene;
  /** The scene with a mark, where it can have one, for all that shows of another in motion. */
  matching(other: Scene): Scene;
}

/** How far each kind of change has come. */
export interface Progress {
  leave: number;
  move: number;
  enter: number;
}

export type Blend = (from: Paint, to: Paint) => Paint;

/** How the marks of one kind of chart travel. */
export interface Motion {
  /** Where a mark would be in the other scene, given a mark near it that is `here` in its own and `there` in that. */
  absent(mark: Box, here: Box, there: Box): Box;
  /** Marks lie inside their parents, and labels inside their marks. */
  nested?: boolean;
  /** Gives a function that places a mark on its way round the centre, which itself moves `from` one point `to` another. */
  swing?(start: Box, from: Point, end: Box, to: Point): (mark: Mark, t: number, center: Point) => void;
  /** Gives a function that moves the edges and rings of `frame`. `travellerOf` gives the frame's mark, numbered, for one of either scene. */
  lines?(
    from: Scene,
    to: Scene,
    frame: Scene,
    travellerOf: (mark: Mark) => { mark: Mark; index: number } | undefined,
  ): (progress: Progress, blend: Blend) => void;
  /** Gives a function of time by which leaving, moving and entering follow one another. */
  stages?(journeys: { from?: Mark; to?: Mark }[]): (time: number) => Progress;
  /** Has the last word on each frame. */
  tidy?(marks: Mark[], size: Size): void;
}

/** Everything that is drawn, for any kind of chart. */
export interface Scene extends Size {
  marks: Mark[];
  edges: Edge[];
  rings: Ring[];
  center: Point;
  motion: Motion;
  drawMark(this: void, surface: Surface, mark: Mark, scene: Scene, moving: boolean): void;
  /** Draws what lies under the marks, for this scene or a frame on the way to it. */
  drawLines?(surface: Surface, scene: Scene, moving: boolean): void;
  /** Finds the mark at a point, where that is not simply the box that holds it. */
  pick?(scene: Scene, x: number, y: number): Mark | undefined;
  bands?: Band[];
  detail?: Detail;
  /** In an emphasis: the marks of the picture under it whose labels have to make way. */
  displaced?: Mark[];
  /** Marks are dots, and labels lie beside them and over all of them. */
  sparse?: boolean;
  /** An outline for large tiles while they cross each other. */
  seam?: Paint;
  /** How strongly the seam shows in this frame. */
  seamOpacity?: number;
  /** What to paint over the scene while a mark is hovered. */
  emphasize?(mark: Mark): Scene;
}

/** A mark with every field set, so that all marks share one layout in memory. */
export function createMark(tree: Tree, node: number, box: Box, paint: Paint): Mark {
  // Engines rework every object of a kind when a field that held whole numbers first gets a fraction. NaN counts as one.
  const mark: Mark = {
    tree,
    node,
    x: NaN,
    y: NaN,
    width: NaN,
    height: NaN,
    paint,
    more: undefined,
    parent: undefined,
    layer: 0,
    opacity: NaN,
    shape: undefined,
    glyph: undefined,
    radius: NaN,
    scale: NaN,
    shading: undefined,
    label: undefined,
    badge: undefined,
    open: false,
    childCount: undefined,
    hidden: false,
    minor: false,
    inBand: false,
  };
  mark.x = box.x;
  mark.y = box.y;
  mark.width = box.width;
  mark.height = box.height;
  mark.opacity = mark.scale = 1;
  mark.radius = 0;
  return mark;
}

export const copyMark = (mark: Mark): Mark => Object.assign(createMark(mark.tree, mark.node, mark, mark.paint), mark);

/** Where a mark's label is in the view. */
export function labelBox(mark: Mark): Box | undefined {
  const { label, scale } = mark;
  return (
    label && {
      x: mark.x + label.x * scale,
      y: mark.y + label.y * scale,
      width: label.width * scale,
      height: label.height * scale,
    }
  );
}

/** Tells apart the marks of one tree. */
export const markKey = (node: number, more?: More): number => node * 3 + (more?.slot ?? 0);

export const isDrawn = (mark: Mark): boolean => !mark.hidden && mark.opacity > 0;

/** A node's mark, or its "N more" mark in the given slot. */
export function findMark(scene: Scene | undefined, tree: Tree | null, node: number, slot = 0): Mark | undefined {
  if (scene?.detail) return scene.marks[0].tree === tree && !slot ? scene.detail.markOf(node) : undefined;
  const marks = scene?.marks ?? [];
  for (let i = 0; i < marks.length; i++)
    if (marks[i].node === node && marks[i].tree === tree && (marks[i].more?.slot ?? 0) === slot) return marks[i];
  return undefined;
}

const GAP = 2;

/** The mark at a point of the view. Of marks that are fading, only those more than half there count. */
export function pick(scene: Scene, x: number, y: number): Mark | undefined {
  if (!(x >= 0 && y >= 0 && x <= scene.width && y <= scene.height)) return undefined;
  if (scene.pick) return scene.pick(scene, x, y);
  const { marks } = scene;
  let beside: Mark | undefined;
  for (let i = marks.length - 1; i >= 0; i--) {
    const mark = marks[i];
    if (mark.x - x > GAP || x - mark.x > mark.width + GAP || mark.hidden || mark.opacity < 0.5) continue;
    // The thin gap beside a tile counts as the tile, or sweeping across would flicker to the parent.
    if (contains(mark, x, y)) return beside?.parent === mark ? beside : mark;
    if (scene.motion.nested && y >= mark.y - GAP && y <= mark.y + mark.height + GAP) beside ??= mark;
  }
  return beside;
}
