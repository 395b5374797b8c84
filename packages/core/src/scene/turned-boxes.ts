import { centerOf, type Box, type Point, type Size } from '../geometry.js';
import { labelBox, turnedBounds } from './label.js';
import type { Mark } from './mark.js';

/** A box that is turned about its centre, by `angle` degrees clockwise. */
export interface TurnedBox extends Box {
  angle?: number;
}

/** The centre, the half sides and the direction of the width. */
interface Axes extends Point {
  halfWidth: number;
  halfHeight: number;
  cos: number;
  sin: number;
}

const CELL = 48;

function axesOf(box: TurnedBox): Axes {
  const radians = ((box.angle ?? 0) * Math.PI) / 180;
  const { x, y } = centerOf(box);
  return { x, y, halfWidth: box.width / 2, halfHeight: box.height / 2, cos: Math.cos(radians), sin: Math.sin(radians) };
}

/** Whether a side of `a` has all of `b` beyond it. */
function separates(a: Axes, b: Axes): boolean {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const cos = Math.abs(a.cos * b.cos + a.sin * b.sin);
  const sin = Math.abs(a.cos * b.sin - a.sin * b.cos);
  return (
    Math.abs(dx * a.cos + dy * a.sin) >= a.halfWidth + b.halfWidth * cos + b.halfHeight * sin ||
    Math.abs(dy * a.cos - dx * a.sin) >= a.halfHeight + b.halfWidth * sin + b.halfHeight * cos
  );
}

const meet = (a: Axes, b: Axes): boolean => !separates(a, b) && !separates(b, a);

export const turnedContains = (box: TurnedBox, point: Point): boolean =>
  meet(axesOf(box), axesOf({ ...point, width: 0, height: 0 }));

/** Which parts of the view are taken, exactly and at any angle. For many small upright things, `Occupancy` is quicker. */
export class TurnedBoxes {
  readonly #columns: number;
  readonly #rows: number;
  readonly #cells: (Axes[] | undefined)[] = [];

  constructor({ width, height }: Size) {
    this.#columns = Math.ceil(width / CELL);
    this.#rows = Math.ceil(height / CELL);
  }

  take(box: TurnedBox): void {
    const axes = axesOf(box);
    for (const cell of this.#cellsUnder(box)) {
      this.#cells[cell] ??= [];
      this.#cells[cell].push(axes);
    }
  }

  isFree(box: TurnedBox): boolean {
    const axes = axesOf(box);
    return !this.#cellsUnder(box).some((cell) => this.#cells[cell]?.some((other) => meet(axes, other)));
  }

  #cellsUnder(box: TurnedBox): number[] {
    const { x, y, width, height } = turnedBounds(box, box.angle);
    const cells: number[] = [];
    for (let row = Math.max(0, Math.floor(y / CELL)); row < this.#rows && row * CELL <= y + height; row++)
      for (
        let column = Math.max(0, Math.floor(x / CELL));
        column < this.#columns && column * CELL <= x + width;
        column++
      )
        cells.push(row * this.#columns + column);
    return cells;
  }
}

/** Where a mark's label is in the view. It must have one. */
export const turnedLabelBox = (mark: Mark): TurnedBox => ({ ...labelBox(mark)!, angle: mark.label!.angle });
