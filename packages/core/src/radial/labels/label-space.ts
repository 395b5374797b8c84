import { pointAlong } from '../../edges/polyline.js';
import { centerOf, grow, type Box, type Point, type Size } from '../../geometry.js';
import { turnedBounds } from '../../scene/label.js';
import { Occupancy } from '../../scene/occupancy.js';
import { TurnedBoxes, turnedLabelBox, type TurnedBox } from '../../scene/turned-boxes.js';
import type { DotMark } from '../scene.js';
import { nearestIn } from './sides.js';

/** What a label may lie on, from the best place to the last resort. */
export const COVERS = { nothing: 0, dots: 1, routes: 2 };

/** The px that a route takes across, and an arrowhead along. */
const ROUTE_WIDTH = 7;
const HEAD_LENGTH = 9;

/** A name within so many px of a dot is taken for its name. */
export const NAME_REACH = 16;

/** What is taken in the view: by dots, by labels and by lit routes. */
export class LabelSpace {
  readonly obstacles: DotMark[];
  readonly #size: Size;
  readonly #nodes: Occupancy;
  readonly #labels: TurnedBoxes;
  /** Absent until there is a lit route. */
  #routes?: TurnedBoxes;
  readonly #onRoutes = new Set<DotMark>();
  /** The dots again, for labels at an angle. It is made when the first is placed. */
  #dots?: TurnedBoxes;

  constructor(size: Size, obstacles: DotMark[]) {
    this.obstacles = obstacles;
    this.#size = size;
    this.#nodes = new Occupancy(size);
    this.#labels = new TurnedBoxes(size);
    for (const mark of obstacles) if (!mark.hidden) this.#nodes.take(mark);
  }

  /** Keeps labels off a box. */
  reserve(box: TurnedBox): void {
    this.#labels.take(box);
  }

  /** Keeps labels off a course, and off the dots at its ends. */
  reserveRoute(points: Point[], ends: DotMark[]): void {
    this.#routes ??= new TurnedBoxes(this.#size);
    for (const mark of ends) {
      if (!mark.isBare) this.#labels.take(grow(mark, -mark.radius * 0.2));
      this.#onRoutes.add(mark);
    }
    points.slice(1).forEach((to, index) => {
      const from = points[index];
      const width = Math.hypot(to.x - from.x, to.y - from.y);
      const angle = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
      this.#routes!.take({
        x: (from.x + to.x - width) / 2,
        y: (from.y + to.y - ROUTE_WIDTH) / 2,
        width,
        height: ROUTE_WIDTH,
        angle,
      });
    });
  }

  /** Keeps upright labels off the arrowhead at the start of a course, as they keep off dots. */
  reserveHead(points: Point[]): void {
    const middle = pointAlong(points, HEAD_LENGTH / 2.5);
    this.#nodes.take(grow({ ...middle, width: 0, height: 0 }, HEAD_LENGTH / 2.5));
  }

  /** Takes a box if it is free of labels and dots. */
  claim(box: Box): boolean {
    const isFree = this.fits(box, COVERS.nothing);
    if (isFree) this.#labels.take(box);
    return isFree;
  }

  /** Whether a mark's label lies under one that has been placed, or under a route. */
  covers(mark: DotMark): boolean {
    const box = turnedLabelBox(mark);
    return !this.#labels.isFree(box) || this.#routes?.isFree(box) === false;
  }

  /** Whether the name of a dot on a route would lie as near to another one there, and near enough to be taken for its name. */
  couldMeanAnother(box: Box, mark: DotMark): boolean {
    const gapTo = (dot: DotMark): number => {
      const [from, to] = [centerOf(dot), nearestIn(box, centerOf(dot))];
      return Math.hypot(to.x - from.x, to.y - from.y) - dot.radius;
    };
    return (
      this.#onRoutes.has(mark) &&
      [...this.#onRoutes].some((other) => other !== mark && gapTo(other) < Math.min(gapTo(mark) + 3, NAME_REACH))
    );
  }

  isOffDots(box: TurnedBox): boolean {
    if (!this.#dots) {
      this.#dots = new TurnedBoxes(this.#size);
      // The corners of a dot's box are empty.
      for (const mark of this.obstacles) if (!mark.hidden) this.#dots.take(grow(mark, -mark.radius * 0.3));
    }
    return this.#dots.isFree(box);
  }

  fits(box: TurnedBox, covers: number): boolean {
    const size = this.#size;
    const { x, y, width, height } = turnedBounds(box, box.angle);
    const isInside = x >= 0 && y >= 0 && x + width <= size.width && y + height <= size.height;
    if (!isInside || (covers < COVERS.dots && !this.#nodes.isFree(box))) return false;
    return this.#labels.isFree(box) && (covers >= COVERS.routes || this.#routes?.isFree(box) !== false);
  }
}

/** Hides the labels that would collide in one frame of a move. Inner rings come first, so they win. */
export function dropCollidingLabels(marks: DotMark[], size: Size): void {
  const taken = new TurnedBoxes(size);
  for (const mark of marks) {
    if (!mark.label || mark.label.html) continue;
    const box = turnedLabelBox(mark);
    if (mark.opacity * mark.label.opacity > 0.05 && taken.isFree(box)) taken.take(box);
    else mark.label = undefined;
  }
}
