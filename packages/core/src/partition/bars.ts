import { contains, cornersOf, partInView, type Box, type Point, type Size } from '../geometry.js';
import { turnedBounds, type Label } from '../scene/label.js';
import type { Paint } from '../scene/paint.js';
import { polygon, type PathSink, type Surface } from '../scene/surface.js';
import { paddingIn } from '../scene/tile-text.js';
import { RIM, type PartitionShape, type Room, type SetLabel, type SliceMark, type Span } from './scene.js';

/** The side on which the root of an icicle lies. */
export type RootSide = 'left' | 'right' | 'top' | 'bottom';

export interface BarOptions {
  orientation?: RootSide;
  levelSize?: number;
}

/** The px that a level needs: a column for names side by side, or one line. */
const LEAST_BAND = { column: 112, row: 19 };

/** A row has the text of a tile whose side is so many times its height. */
const LINE_TO_TILE = 4.2;

/** The geometry of an icicle. */
export class BarShape implements PartitionShape {
  readonly key: string;
  readonly mirrors: boolean;
  readonly leastBand: number;
  readonly leastLength = 2;
  readonly scrolls: boolean;
  readonly levelSize?: number;
  readonly #hasRows: boolean;
  readonly #isReversed: boolean;

  constructor({ orientation = 'left', levelSize }: BarOptions) {
    this.key = orientation;
    this.#hasRows = orientation === 'top' || orientation === 'bottom';
    this.#isReversed = orientation === 'right' || orientation === 'bottom';
    this.mirrors = this.#hasRows;
    this.leastBand = this.#hasRows ? LEAST_BAND.row : LEAST_BAND.column;
    this.levelSize = levelSize! > 0 ? Math.max(1, levelSize!) : undefined;
    this.scrolls = this.#hasRows || !!this.levelSize;
  }

  fieldOf(depth: number, view: Size): Box {
    const size = this.#hasRows ? { ...view, height: depth + RIM } : { ...view, width: depth + RIM };
    const back = this.#isReversed ? 1 : 0;
    return { x: (view.width - size.width) * back, y: (view.height - size.height) * back, ...size };
  }

  depthOf({ width, height }: Size): number {
    return Math.max(1, (this.#hasRows ? height : width) - RIM);
  }

  lengthAt(_depth: number, { width, height }: Size): number {
    return this.#hasRows ? width : height;
  }

  topShare(levels: number, isDrawn: boolean): number {
    return isDrawn || !levels ? 1 / (levels + 1) : 0;
  }

  boundsOf({ start, end, near, far }: Span, field: Box): Box {
    const depth = this.depthOf(field);
    const length = this.lengthAt(0, field);
    const from = this.#isReversed ? RIM + depth * (1 - far) : depth * near;
    const [thickness, breadth] = [depth * (far - near), length * (end - start)];
    return this.#hasRows
      ? { x: field.x + length * start, y: field.y + from, width: breadth, height: thickness }
      : { x: field.x + from, y: field.y + length * start, width: thickness, height: breadth };
  }

  trace(sink: PathSink, span: Span, field: Box): void {
    polygon(sink, cornersOf(this.boundsOf(span, field)));
  }

  /** A px is left free at the far sides, unless that would take most of the bar. */
  fill(surface: Surface, { span, field, opacity, radius }: SliceMark, paint: Paint): void {
    const box = this.boundsOf(span, field);
    const [width, height] = [box.width, box.height].map((side) => side - Math.min(1, side / 3));
    surface.rect({ ...box, width, height }, Math.min(radius, width / 2, height / 2), paint, opacity);
  }

  contains(mark: SliceMark, { x, y }: Point): boolean {
    return contains(mark, x, y);
  }

  roomsIn(mark: SliceMark, view: Size): Room[] {
    // The rows of a flame graph are read as lines of one text, so a long bar gets no larger letters.
    const isLine = this.#hasRows && mark.height < 1.5 * LEAST_BAND.row;
    const room = partInView(mark, view);
    return [isLine ? { ...room, area: Math.min(room.width * room.height, (LINE_TO_TILE * mark.height) ** 2) } : room];
  }

  uprightRoom(mark: SliceMark, view: Size): Box {
    return partInView(mark, view);
  }

  /** In the corner where reading starts, of the part that is in view. */
  place(label: SetLabel, mark: SliceMark, view: Size, rtl: boolean): Label {
    const room = partInView(mark, view);
    const outer = turnedBounds({ ...label, x: 0, y: 0 }, label.angle);
    const side = Math.min(Math.max(4, paddingIn(room), mark.radius / 2), (room.width - outer.width) / 2);
    const top = Math.min(Math.max(4, paddingIn(room)), (room.height - 1 - outer.height) / 2);
    const left = rtl ? room.width - side - outer.width : side;
    return { ...label, x: room.x - mark.x + left - outer.x, y: room.y - mark.y + top - outer.y };
  }
}
