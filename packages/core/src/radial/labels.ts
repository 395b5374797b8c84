import { centerOf, clamp, grow, shorterArc, type Box, type Point, type Size } from '../geometry.js';
import type { ChartContext } from '../scene/context.js';
import { htmlLabel, labelBox, type Label } from '../scene/label.js';
import { Occupancy } from '../scene/occupancy.js';
import { cut, lineHeight, runAt } from '../scene/text.js';
import type { DotMark } from './scene.js';

const GAP = 4.5;
const MAX_WIDTH = 180;
const MIN_WIDTH = 40;
const SCRAP = { width: 10, height: 12 };
const DOWN = Math.PI / 2;
const UP = -Math.PI / 2;

const SIDES = [DOWN, 0, Math.PI, UP, 0.8, -0.8, Math.PI - 0.8, 0.8 - Math.PI];

/** A box of the given size that touches a node on the side at `angle`. */
function beside(mark: DotMark, angle: number, { width, height }: Size): Box {
  const { x, y } = centerOf(mark);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const reach = mark.width / 2 + GAP;
  const sideways = clamp(cos * 3.5, -1, 1);
  const upright = Math.abs(sideways) < 1 ? Math.sign(sin) : sin * Math.abs(sin);
  return {
    x: x + cos * reach + ((sideways - 1) * width) / 2,
    y: y + sin * reach + ((upright - 1) * height) / 2,
    width,
    height,
  };
}

/** The sides of a node, those furthest from its edges first. A label above or below spans a wider angle than one beside. */
function clearestSides(mark: DotMark, neighbours: DotMark[]): number[] {
  const { x, y } = centerOf(mark);
  const clearance = SIDES.map(() => Math.PI);
  for (const other of neighbours) {
    const edge = Math.atan2(other.y + other.height / 2 - y, other.x + other.width / 2 - x);
    for (let i = 0; i < SIDES.length; i++) clearance[i] = Math.min(clearance[i], Math.abs(shorterArc(SIDES[i], edge)));
  }
  return SIDES.map((side, i) => ({ side, room: clearance[i] - (Math.abs(side) === DOWN ? 0.9 : 0.3) }))
    .sort((a, b) => b.room - a.room)
    .map(({ side }) => side);
}

export interface LabelWish {
  states: string;
  bold?: boolean;
  /** It may cover nodes rather than go without. */
  important?: boolean;
  /** Its neighbours are so close that only the outer side can be free. */
  crowded?: boolean;
  /** The marks that its edges lead to. The label keeps clear of those edges if it can. */
  neighbours?: DotMark[];
}

/** Places upright labels one by one, each where it touches nothing placed before. */
export class LabelPlacer {
  readonly #context: ChartContext;
  readonly #center: Point;
  readonly #nodes: Occupancy;
  readonly #labels: Occupancy;

  constructor(context: ChartContext, center: Point, obstacles: Iterable<DotMark>) {
    this.#context = context;
    this.#center = center;
    this.#nodes = new Occupancy(context.size);
    this.#labels = new Occupancy(context.size);
    for (const mark of obstacles) if (!mark.hidden) this.#nodes.take(mark);
  }

  /** Keeps a mark's label where it is. */
  keep(mark: DotMark): void {
    this.#labels.take(labelBox(mark)!);
  }

  /** Gives a mark the label that it had under another camera, if that place is free. */
  carry(old: DotMark, mark: DotMark): void {
    const shift = mark.radius - old.radius;
    const { x, y, width, height } = old.label!;
    const box = { x: mark.x + x + shift, y: mark.y + y + shift, width, height };
    if (!this.#fits(box, false)) return;
    this.#labels.take(box);
    mark.label = { ...old.label!, x: x + shift, y: y + shift };
    mark.minor = false;
  }

  /** Whether a mark's label lies under one that has been placed. */
  covers(mark: DotMark): boolean {
    return !this.#labels.isFree(labelBox(mark)!);
  }

  /** Whether there is room for even a scrap of text. It spares measuring most labels of a full ring. */
  hasRoom(mark: DotMark, crowded: boolean): boolean {
    for (const angle of this.#sides(mark, crowded)) if (this.#fits(beside(mark, angle, SCRAP), true)) return true;
    return false;
  }

  place(mark: DotMark, { states, bold, important, crowded, neighbours }: LabelWish): Label | undefined {
    const { styler, measure, tree, size } = this.#context;
    const content = this.#context.labelOf(mark.node, true);
    if (!content) return undefined;
    const style = styler.text(states, undefined, bold);
    const { font } = style;
    const sides = neighbours && !crowded ? clearestSides(mark, neighbours) : this.#sides(mark, !!crowded && !important);
    const { x } = centerOf(mark);
    const whole = typeof content === 'string' ? cut(content, font, MAX_WIDTH, measure) : '';
    for (const avoidsNodes of important ? [true, false] : [true]) {
      // A whole name on any side is better than one cut short by the edge of the view.
      for (const shorten of typeof content === 'string' ? [false, true] : [false]) {
        for (const angle of sides) {
          const room = (Math.cos(angle) > 0 ? size.width - x : x) - mark.width / 2 - GAP - 2;
          if (shorten && (room < MIN_WIDTH || room >= MAX_WIDTH)) continue;
          const text = shorten ? cut(content as string, font, room, measure) : whole;
          if (typeof content === 'string' && !text) continue;
          const box = beside(
            mark,
            angle,
            typeof content === 'string' ? { width: measure(text, font), height: lineHeight(font) } : content,
          );
          if (!this.#fits(box, avoidsNodes)) continue;
          this.#labels.take(crowded ? grow(box, 5) : { ...box, x: box.x - 3, width: box.width + 6 });
          const local = { ...box, x: box.x - mark.x, y: box.y - mark.y };
          if (typeof content !== 'string') return htmlLabel(local, tree.label(mark.node), style);
          return {
            ...local,
            text,
            runs: [runAt(text, font, style.color, 0, 0)],
            halo: styler.theme.background,
            opacity: style.opacity,
          };
        }
      }
    }
    return undefined;
  }

  #sides(mark: DotMark, outwardOnly: boolean): number[] {
    const { x, y } = centerOf(mark);
    const dx = x - this.#center.x;
    const dy = y - this.#center.y;
    if (Math.abs(dx) + Math.abs(dy) < 0.5) return [DOWN, UP, 0, Math.PI];
    const outward = Math.atan2(dy, dx);
    if (outwardOnly) return [outward];
    return [outward, dx > 0 ? 0 : Math.PI, dy > 0 ? DOWN : UP, dx > 0 ? Math.PI : 0, dy > 0 ? UP : DOWN];
  }

  #fits(box: Box, avoidsNodes: boolean): boolean {
    const { width, height } = this.#context.size;
    return (
      box.x >= 0 &&
      box.y >= 0 &&
      box.x + box.width <= width &&
      box.y + box.height <= height &&
      this.#labels.isFree(box) &&
      (!avoidsNodes || this.#nodes.isFree(box))
    );
  }
}

/** Hides the labels that would collide in one frame of a move. Inner rings come first, so they win. */
export function dropCollidingLabels(marks: DotMark[], size: Size): void {
  const taken = new Occupancy(size);
  for (const mark of marks) {
    if (!mark.label || mark.label.html) continue;
    const box = labelBox(mark)!;
    if (mark.opacity * mark.label.opacity > 0.05 && taken.isFree(box)) taken.take(box);
    else mark.label = undefined;
  }
}
