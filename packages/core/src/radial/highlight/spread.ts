import { centerOf, clamp, contains, type Size } from '../../geometry.js';
import type { DotMark } from '../scene.js';

/** The px between the rims of two dots on a route that leave room for an arrow and a name. */
const CLEARANCE = 34;
const MARGIN = 12;
const ROUNDS = 40;
const MOST_SPREAD = 60;

/** Moves the dots of a route apart where outer rings lie too close for it to be read. The `fixed` ones stay. Returns those that moved. */
export function spreadRoute(marks: DotMark[], isFixed: (mark: DotMark) => boolean, size: Size): DotMark[] {
  const view = { x: 0, y: 0, width: size.width, height: size.height };
  const shown = marks.length <= MOST_SPREAD ? marks.filter((mark) => contains(view, mark.x, mark.y)) : [];
  const moved = new Set<DotMark>();
  const push = (mark: DotMark, other: DotMark): void => {
    const [own, from] = [centerOf(mark), centerOf(other)];
    const lack = CLEARANCE + mark.radius + other.radius - Math.hypot(own.x - from.x, own.y - from.y);
    if (lack < 0.5) return;
    const angle = Math.atan2(own.y - from.y, own.x - from.x);
    mark.x = clamp(own.x + (Math.cos(angle) * lack) / 2, MARGIN, size.width - MARGIN) - mark.radius;
    mark.y = clamp(own.y + (Math.sin(angle) * lack) / 2, MARGIN, size.height - MARGIN) - mark.radius;
    mark.isOffRing = true;
    moved.add(mark);
  };
  const free = shown.filter((mark) => !isFixed(mark));
  for (let round = 0; round < ROUNDS && (!round || moved.size); round++)
    for (const mark of free) for (const other of shown) if (other !== mark) push(mark, other);
  return [...moved];
}
