import { centerOf, clamp, contains, type Size } from '../../geometry.js';
import type { DotMark } from '../scene.js';

/** The px between the rims of two dots on a route that leave room for an arrow and a name. */
const CLEARANCE = 34;

/** Among more dots than `from`, a name finds no free side, so each gets a place that is so many times as wide as it is high. */
const WIDE = { from: 14, times: 2 };
const MARGIN = 12;
const ROUNDS = 80;
const MOST_SPREAD = 60;

/** Moves the dots of a route apart where outer rings lie too close for it to be read. The `fixed` ones stay. Returns those that moved. */
export function spreadRoute(marks: DotMark[], isFixed: (mark: DotMark) => boolean, size: Size): DotMark[] {
  const view = { x: 0, y: 0, width: size.width, height: size.height };
  const shown = marks.length <= MOST_SPREAD ? marks.filter((mark) => contains(view, mark.x, mark.y)) : [];
  const stretch = shown.length > WIDE.from ? WIDE.times : 1;
  const moved = new Set<DotMark>();
  const push = (mark: DotMark, other: DotMark): void => {
    const [own, from] = [centerOf(mark), centerOf(other)];
    const [dx, dy] = [(own.x - from.x) / stretch, own.y - from.y];
    const lack = CLEARANCE + mark.radius + other.radius - Math.hypot(dx, dy);
    if (lack < 0.5) return;
    const angle = Math.atan2(dy, dx);
    mark.x = clamp(own.x + (Math.cos(angle) * lack * stretch) / 2, MARGIN, size.width - MARGIN) - mark.radius;
    mark.y = clamp(own.y + (Math.sin(angle) * lack) / 2, MARGIN, size.height - MARGIN) - mark.radius;
    mark.isOffRing = true;
    moved.add(mark);
  };
  const free = shown.filter((mark) => !isFixed(mark));
  for (let round = 0; round < ROUNDS && (!round || moved.size); round++)
    for (const mark of free) for (const other of shown) if (other !== mark) push(mark, other);
  return [...moved];
}
