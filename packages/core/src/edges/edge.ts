import { cached } from '../cached.js';
import { overlaps, type Box, type Point, type Size } from '../geometry.js';
import type { Link } from '../model/tree.js';
import type { Mark } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';
import type { Renderer, Scene } from '../scene/scene.js';
import { edgeLabelBox, type EdgeLabel } from './edge-label.js';
import type { Arrows } from './edge-style.js';
import type { Route } from './polyline.js';

/** A line between two marks. Its course is found from them when it is painted, so it never lags behind. */
export interface Edge<Kind extends Mark = Mark> {
  source: Kind;
  target: Kind;
  /** What it stands for, by the nodes of its marks' tree. It is left out for a plain edge from a parent to its child. */
  link?: Link;
  label?: EdgeLabel;
  paint: Paint;
  opacity: number;
  arrows: Arrows;
  /** Numbers the links that join the same two nodes. */
  repeat: number;
  /** It is detail too fine to see while the picture moves. */
  minor: boolean;
}

/** What a node-link chart adds to a renderer. */
export interface EdgeRenderer<Own extends LinkedScene = LinkedScene> extends Renderer<Own> {
  route(scene: Own, edge: Own['edges'][number]): Route;
}

/** The scene of a node-link chart. */
export interface LinkedScene<Kind extends Mark = Mark, Line extends Edge<Kind> = Edge<Kind>> extends Scene<Kind> {
  edges: Line[];
  renderer: EdgeRenderer;
  /** How much the edges bend, from 0 to 1. */
  curvature: number;
  /** In a chart that has `highlight`: whether this scene brings the edge forward. */
  highlights?(edge: Edge): boolean;
}

/** Whether both ends of an edge lie beyond one side of the view, by more than it could bend. */
export function isOutside({ source: a, target: b }: Edge, { width, height }: Size, margin = 60): boolean {
  return (
    Math.max(a.x + a.width, b.x + b.width) < -margin ||
    Math.min(a.x, b.x) > width + margin ||
    Math.max(a.y + a.height, b.y + b.height) < -margin ||
    Math.min(a.y, b.y) > height + margin
  );
}

/** So many labels at one mark are kept from being covered. */
const MOST_STACKED = 8;

/** Gives the boxes of the labels of some edges in turn. One that would lie on that of an earlier edge to one of its ends goes above it. */
export function labelPlacer(): (edge: Edge, points: Point[]) => Box {
  const byTarget = new Map<Mark, Box[]>();
  return ({ source, target, label }, points) => {
    const box = edgeLabelBox(label!, points);
    const own = cached(byTarget, target, (): Box[] => []);
    for (const other of [...own, ...(byTarget.get(source) ?? [])].sort((a, b) => b.y - a.y))
      if (overlaps(box, other)) box.y = other.y - box.height;
    if (own.length < MOST_STACKED) own.push(box);
    return box;
  };
}

/** Whether edges of two scenes stand for the same link. */
export const isSameEdge = (a: Edge, b: Edge): boolean =>
  a.source.tree === b.source.tree &&
  a.source.node === b.source.node &&
  a.target.node === b.target.node &&
  a.repeat === b.repeat;
