import { arc as d3Arc } from 'd3-shape';
import {
  atLeast,
  boundsOfPoints,
  centerOf,
  TAU,
  turn,
  type Arc,
  type Box,
  type Point,
  type Size,
} from '../geometry.js';
import type { Label } from '../scene/label.js';
import type { Paint } from '../scene/paint.js';
import type { PathSink, Surface } from '../scene/surface.js';
import { RIM, type PartitionShape, type Room, type SetLabel, type SliceMark, type Span } from './scene.js';

export interface RingOptions {
  innerRadius?: number;
  labelPosition?: 'auto' | 'inside';
}

const traceSector = d3Arc<Arc>();

/** d3-shape traces a sector round the origin. */
const centeredAt = ({ x, y }: Point, sink: PathSink): Omit<PathSink, 'bezierCurveTo'> => ({
  moveTo: (dx, dy) => sink.moveTo(x + dx, y + dy),
  lineTo: (dx, dy) => sink.lineTo(x + dx, y + dy),
  arc: (dx, dy, ...rest) => sink.arc(x + dx, y + dy, ...rest),
  closePath: () => sink.closePath(),
});

/** Text takes no more of a ring's thickness than this, across its lines. */
const MOST_TEXT_HEIGHT = 0.62;
/** A sector wider than this gives text no more room. */
const MOST_HALF_ANGLE = 1.3;
const TIP = 0.2;
/** In a level box of this width, text is set level. */
const ROOMY = 84;
/** Text is sized by this share of its sector's area. */
const TEXT_AREA = 0.5;

const pointAt = ({ x, y }: Point, radius: number, angle: number): Point => ({
  x: x + radius * Math.sin(angle),
  y: y - radius * Math.cos(angle),
});
const isWhole = ({ startAngle, endAngle }: Arc): boolean => endAngle - startAngle > TAU - 1e-9;
const isDisc = (arc: Arc): boolean => isWhole(arc) && !arc.innerRadius;
const middleAngle = ({ startAngle, endAngle }: Arc): number => (startAngle + endAngle) / 2;
/** The tip of a sector that reaches the centre holds no text. */
const textRadius = ({ innerRadius, outerRadius }: Arc): number => Math.max(innerRadius, outerRadius * TIP);
const middleRadius = (arc: Arc): number => (isDisc(arc) ? 0 : (textRadius(arc) + arc.outerRadius) / 2);

/** The geometry of a sunburst. */
export class RingShape implements PartitionShape {
  readonly key = 'rings';
  readonly mirrors = true;
  readonly leastBand = 50;
  /** Thinner sectors make a moiré. */
  readonly leastLength = 4;
  readonly scrolls = false;
  readonly hasCallouts: boolean;
  readonly #innerRadius: number;

  constructor({ innerRadius, labelPosition }: RingOptions) {
    this.hasCallouts = labelPosition !== 'inside';
    this.#innerRadius = Math.min(0.95, atLeast(0, innerRadius, NaN));
  }

  fieldOf(_depth: number, view: Size): Box {
    return { x: 0, y: 0, ...view };
  }

  depthOf({ width, height }: Size): number {
    return Math.max(1, Math.min(width, height) / 2 - RIM - 1);
  }

  lengthAt(depth: number, field: Size): number {
    return TAU * depth * this.depthOf(field);
  }

  topShare(levels: number): number {
    return Number.isNaN(this.#innerRadius) || !levels ? 1 / (levels + 1) : this.#innerRadius;
  }

  #arc({ start, end, near, far }: Span, field: Box): Arc {
    const radius = this.depthOf(field);
    return {
      ...centerOf(field),
      innerRadius: near * radius,
      outerRadius: far * radius,
      startAngle: start * TAU,
      endAngle: end * TAU,
    };
  }

  arcOf({ span, field }: SliceMark): Arc {
    return this.#arc(span, field);
  }

  boundsOf(span: Span, field: Box): Box {
    const arc = this.#arc(span, field);
    const { startAngle, endAngle, innerRadius, outerRadius } = arc;
    const points = [startAngle, endAngle].flatMap((angle) => [
      pointAt(arc, innerRadius, angle),
      pointAt(arc, outerRadius, angle),
    ]);
    for (let quarter = Math.ceil(span.start * 4); quarter <= span.end * 4; quarter++)
      points.push(pointAt(arc, outerRadius, (quarter * TAU) / 4));
    return boundsOfPoints(points);
  }

  trace(sink: PathSink, span: Span, field: Box, cornerRadius = 0): void {
    const arc = this.#arc(span, field);
    // A whole ring has no seam, though rounding may have left it a little short.
    const sector = isWhole(arc) ? { ...arc, endAngle: arc.startAngle + TAU } : arc;
    traceSector.cornerRadius(cornerRadius).context(centeredAt(arc, sink) as CanvasRenderingContext2D)(sector);
  }

  fill(surface: Surface, { span, field, opacity, radius }: SliceMark, paint: Paint): void {
    this.trace(surface.path(paint, opacity), span, field, radius);
  }

  contains(mark: SliceMark, { x, y }: Point): boolean {
    const arc = this.arcOf(mark);
    const radius = Math.hypot(x - arc.x, y - arc.y);
    const angle = turn(Math.atan2(x - arc.x, arc.y - y));
    return radius >= arc.innerRadius && radius < arc.outerRadius && angle >= arc.startAngle && angle <= arc.endAngle;
  }

  /** Boxes that lie wholly inside the sector, so that no two labels can meet. */
  roomsIn(mark: SliceMark): Room[] {
    const arc = this.arcOf(mark);
    const [innerRadius, outerRadius] = [textRadius(arc), arc.outerRadius];
    if (isDisc(arc)) return [{ width: outerRadius * 1.64, height: outerRadius * 1.1, direction: 'level' }];
    const angle = arc.endAngle - arc.startAngle;
    const spread = Math.tan(Math.min(MOST_HALF_ANGLE, angle / 2));
    const middle = middleRadius(arc);
    const thickness = outerRadius - innerRadius;
    const area = Math.min(angle * middle, 2 * thickness) * thickness * TEXT_AREA;
    const most = thickness * MOST_TEXT_HEIGHT;
    const across = Math.min(most, 2 * innerRadius * spread);
    const length = 2 * (Math.sqrt(outerRadius ** 2 - (across / 2) ** 2) - middle);
    const along = 2 * Math.min((middle - most / 2) * spread, Math.sqrt(outerRadius ** 2 - (middle + most / 2) ** 2));
    const { width, height } = this.uprightRoom(mark);
    const rooms: (Room | false)[] = [
      width >= ROOMY && { width, height, area, direction: 'level' },
      along > length && { width: along, height: most, area, direction: 'ring' },
      { width: length, height: across, area, direction: 'spoke' },
    ];
    return rooms.filter((room) => !!room);
  }

  uprightRoom(mark: SliceMark): Box {
    const arc = this.arcOf(mark);
    const radius = middleRadius(arc);
    const chord = 2 * radius * Math.sin(Math.min(Math.PI, arc.endAngle - arc.startAngle) / 2);
    const diagonal = isDisc(arc) ? 2 * arc.outerRadius : Math.min(arc.outerRadius - textRadius(arc), chord);
    const [width, height] = [diagonal * 0.86, diagonal * 0.51];
    const { x, y } = pointAt(arc, radius, middleAngle(arc));
    return { x: x - width / 2, y: y - height / 2, width, height };
  }

  /** In the middle of the sector, and never upside down. */
  place(label: SetLabel, mark: SliceMark): Label {
    const arc = this.arcOf(mark);
    const { x, y } = pointAt(arc, middleRadius(arc), middleAngle(arc));
    const degrees = (middleAngle(arc) * 180) / Math.PI - (label.direction === 'spoke' ? 90 : 0);
    const angle = label.direction === 'level' ? 0 : degrees - 180 * Math.round(degrees / 180);
    return { ...label, x: x - label.width / 2 - mark.x, y: y - label.height / 2 - mark.y, angle };
  }
}
