export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {}

/** The camera: a point of the picture at rest is drawn at `point * k + (x, y)`. */
export interface View extends Point {
  k: number;
}

export const HOME_VIEW: View = Object.freeze({ x: 0, y: 0, k: 1 });
export const TAU = 2 * Math.PI;

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));
export const lerp = (from: number, to: number, t: number): number => from + (to - from) * t;
export const centerOf = (box: Box): Point => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });

export const lerpBox = (from: Box, to: Box, t: number): Box => ({
  x: lerp(from.x, to.x, t),
  y: lerp(from.y, to.y, t),
  width: lerp(from.width, to.width, t),
  height: lerp(from.height, to.height, t),
});

/** The angle brought into [0, 2π). */
export const turn = (angle: number): number => ((angle % TAU) + TAU) % TAU;

/** The turn from one angle to another by the shorter arc. */
export const shorterArc = (from: number, to: number): number => to - from - TAU * Math.round((to - from) / TAU);

export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

export function inView(box: Box, size: Size): boolean {
  return box.x < size.width && box.y < size.height && box.x + box.width > 0 && box.y + box.height > 0;
}

/** The part of a box that lies in a view. Its sides are negative if there is none. */
export function partInView({ x, y, width, height }: Box, view: Size): Box {
  const left = Math.max(0, x);
  const top = Math.max(0, y);
  return {
    x: left,
    y: top,
    width: Math.min(view.width, x + width) - left,
    height: Math.min(view.height, y + height) - top,
  };
}

export const cornersOf = ({ x, y, width, height }: Box): Point[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

export function grow(box: Box, by: number): Box {
  return { x: box.x - by, y: box.y - by, width: box.width + 2 * by, height: box.height + 2 * by };
}

export function project(box: Box, view: View): Box {
  const { x, y, k } = view;
  return { x: box.x * k + x, y: box.y * k + y, width: box.width * k, height: box.height * k };
}

export function boundsOf(boxes: Iterable<Box>): Box {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const box of boxes) {
    left = Math.min(left, box.x);
    top = Math.min(top, box.y);
    right = Math.max(right, box.x + box.width);
    bottom = Math.max(bottom, box.y + box.height);
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

/** The view at scale `k` that has a point of the picture at rest in its middle. */
export function centerOn(point: Point, k: number, size: Size): View {
  return { x: size.width / 2 - point.x * k, y: size.height / 2 - point.y * k, k };
}

/** The nearest view that shows nothing beyond the picture at rest. */
export function withinRest(view: View, { width, height }: Size, mostZoom: number): View {
  const k = clamp(view.k, 1, mostZoom);
  return { x: clamp(view.x, width * (1 - k), 0) + 0, y: clamp(view.y, height * (1 - k), 0) + 0, k };
}

/** The smallest pan that brings a box on screen fully into sight. */
export function panToShow(box: Box, view: View, size: Size, margin: number): View {
  const shift = (start: number, length: number, room: number): number =>
    length + 2 * margin > room ? (room - length) / 2 - start : clamp(start, margin, room - margin - length) - start;
  return {
    x: view.x + shift(box.x, box.width, size.width),
    y: view.y + shift(box.y, box.height, size.height),
    k: view.k,
  };
}

/** The smallest pan that leaves one of the things, at least, clear of the edges of the view. */
export function keepInSight<Thing>(
  view: View,
  { width, height }: Size,
  things: Iterable<Thing> & { length: number },
  placeOf: (thing: Thing) => Point,
): View {
  let best = { x: things.length ? Infinity : 0, y: 0 };
  for (const thing of things) {
    const place = placeOf(thing);
    const x = place.x * view.k + view.x;
    const y = place.y * view.k + view.y;
    const pan = { x: clamp(x, width * 0.06, width * 0.94) - x, y: clamp(y, height * 0.06, height * 0.94) - y };
    if (!pan.x && !pan.y) return view;
    if (pan.x ** 2 + pan.y ** 2 < best.x ** 2 + best.y ** 2) best = pan;
  }
  return { x: view.x + best.x, y: view.y + best.y, k: view.k };
}

/** An option as a number that is at least `min`; anything unreadable gives the default. */
export function atLeast(min: number, option: unknown, fallback: number): number {
  const value = option == null || option === '' ? NaN : Number(option);
  return Number.isNaN(value) ? fallback : Math.max(min, value);
}

export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export const boundsOfPoints = (points: Point[]): Box =>
  boundsOf(points.map(({ x, y }) => ({ x, y, width: 0, height: 0 })));

/** A sector of a ring round (x, y). Angles are radians, clockwise from twelve o'clock. */
export interface Arc extends Point {
  innerRadius: number;
  outerRadius: number;
  startAngle: number;
  endAngle: number;
}
