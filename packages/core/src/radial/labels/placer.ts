import { pointAlong } from '../../edges/polyline.js';
import { firstResult } from '../../first-result.js';
import { centerOf, clamp, grow, shorterArc, type Box, type Point, type Size } from '../../geometry.js';
import type { ChartContext } from '../../scene/context.js';
import { htmlLabel, turnedBounds, type Label } from '../../scene/label.js';
import { MOST_NAMES_BESIDE } from '../../scene/names.js';
import { Occupancy } from '../../scene/occupancy.js';
import type { TextStyle } from '../../scene/styler.js';
import { lineHeight, oneLine, runAt, type Font } from '../../scene/text.js';
import { TurnedBoxes, turnedLabelBox, type TurnedBox } from '../../scene/turned-boxes.js';
import { cutWording, wholeWordings, type Wording } from '../../scene/wording.js';
import type { DotMark } from '../scene.js';
import { alongSpoke, LABEL_GAP } from './spokes.js';

/** A name that does not fit whole is tried at no more than this width. */
const CUT_WIDTH = 180;
const MIN_WIDTH = 40;
const SCRAP = { width: 10, height: 12 };
const DOWN = Math.PI / 2;
const UP = -Math.PI / 2;

const SIDES = [DOWN, 0, Math.PI, UP, 0.8, -0.8, Math.PI - 0.8, 0.8 - Math.PI];

/** A name on a route may also lie between those sides, so that it finds a gap between its lines. */
const BETWEEN_SIDES = [0.4, -0.4, 1.2, -1.2].flatMap((angle) => [angle, Math.PI - angle]);

/** The px by which a name that matters may stand off, to clear the arrowheads round its dot. */
const GAPS = [0, 8, 15];

/** A name that must be there and has no room beside its dot stands so far off, with a line to it. */
const FAR_GAPS = [16, 24, 32, 42, 54, 68, 84, 102, 125, 150];

/** What a label may lie on, from the best place to the last resort. */
const COVERS = { nothing: 0, dots: 1, routes: 2 };

/** The px that a route takes across, and an arrowhead along. */
const ROUTE_WIDTH = 7;
const HEAD_LENGTH = 9;

/** A box of the given size that touches a node on the side at `angle`. */
export function besideDot(mark: Box, angle: number, { width, height }: Size, gap = 0): Box {
  const { x, y } = centerOf(mark);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const reach = mark.width / 2 + LABEL_GAP + gap;
  const sideways = clamp(cos * 3.5, -1, 1);
  const upright = Math.abs(sideways) < 1 ? Math.sign(sin) : sin * Math.abs(sin);
  return {
    x: x + cos * reach + ((sideways - 1) * width) / 2,
    y: y + sin * reach + ((upright - 1) * height) / 2,
    width,
    height,
  };
}

/** The point of a box that is nearest to another. */
export const nearestIn = (box: Box, { x, y }: Point): Point => ({
  x: clamp(x, box.x, box.x + box.width),
  y: clamp(y, box.y, box.y + box.height),
});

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
  /** Its node is in the background. */
  quiet?: boolean;
  /** It is tried on every side. */
  important?: boolean;
  /** It stands far off, with a line to its dot. */
  isFar?: boolean;
  /** It lies on dots rather than go without. */
  coversDots?: boolean;
  /** Present if it is to be smaller than usual. */
  fontSize?: number;
  /** It is on a lit route, and may lie on faded dots. As a last resort it may lie on the route too. */
  onRoute?: 'clear' | 'anywhere';
  /** Its neighbours are so close that only the outer side can be free. */
  crowded?: boolean;
  /** The marks that its edges lead to. The label keeps clear of those edges if it can. */
  neighbours?: DotMark[];
}

export interface SpokeWish {
  /** The most that it may be. */
  fontSize: number;
  /** Outer (1) and inner (-1), in the order in which they are tried. */
  sides: readonly (1 | -1)[];
  /** It is cut to this share of its width. */
  share?: number;
}

/** What an upright label is to hold, and the label for the box that it gets. */
interface Filling extends Size {
  label(box: Box): Label;
}

/** Places labels one by one, each where it touches nothing placed before. */
export class LabelPlacer {
  readonly #context: ChartContext;
  readonly #center: Point;
  readonly #nodes: Occupancy;
  readonly #labels: TurnedBoxes;
  readonly #obstacles: DotMark[];
  /** Absent until there is a lit route. */
  #routes?: TurnedBoxes;
  readonly #onRoutes = new Set<DotMark>();
  /** The dots again, for labels at an angle. It is made when the first is placed. */
  #dots?: TurnedBoxes;
  #names?: string[];

  constructor(context: ChartContext, center: Point, obstacles: DotMark[]) {
    this.#obstacles = obstacles;
    this.#context = context;
    this.#center = center;
    this.#nodes = new Occupancy(context.size);
    this.#labels = new TurnedBoxes(context.size);
    for (const mark of obstacles) if (!mark.hidden) this.#nodes.take(mark);
  }

  /** Keeps labels off a box. */
  reserve(box: TurnedBox): void {
    this.#labels.take(box);
  }

  /** Keeps labels off a course, and off the dots at its ends. */
  reserveRoute(points: Point[], ends: DotMark[]): void {
    this.#routes ??= new TurnedBoxes(this.#context.size);
    for (const mark of ends) {
      this.#labels.take(grow(mark, -mark.radius * 0.2));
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
    const isFree = this.#fits(box, COVERS.nothing);
    if (isFree) this.#labels.take(box);
    return isFree;
  }

  /** Gives a mark the label that it had under another camera, if that place is free. */
  carry(old: DotMark, mark: DotMark): void {
    const shift = mark.radius - old.radius;
    const { x, y, width, height, angle } = old.label!;
    const box = { x: mark.x + x + shift, y: mark.y + y + shift, width, height, angle };
    if (!this.#fits(box, COVERS.dots)) return;
    this.#labels.take(box);
    mark.label = { ...old.label!, x: x + shift, y: y + shift };
    mark.minor = false;
  }

  /** Whether a mark's label lies under one that has been placed, or under a route. */
  covers(mark: DotMark): boolean {
    const box = turnedLabelBox(mark);
    return !this.#labels.isFree(box) || this.#routes?.isFree(box) === false;
  }

  /** Whether there is room for even a scrap of text. Most labels of a full ring then need no measuring. */
  hasRoom(mark: DotMark, crowded: boolean): boolean {
    for (const angle of this.#sides(mark, crowded))
      if (this.#fits(besideDot(mark, angle, SCRAP), COVERS.nothing)) return true;
    return false;
  }

  /** Places an upright label. A whole name on any side is better than one that is cut short. */
  place(mark: DotMark, wish: LabelWish): Label | undefined {
    const { important, coversDots, onRoute, crowded, neighbours } = wish;
    const { tree, size } = this.#context;
    const content = this.#context.labelOf(mark.node, true);
    if (!content) return undefined;
    const style = this.#styleOf(wish);
    const font = this.#fontOf(style, wish.fontSize);
    const usual = neighbours && !crowded ? clearestSides(mark, neighbours) : this.#sides(mark, !!crowded && !important);
    const sides = onRoute || wish.isFar ? [...new Set([...usual, ...SIDES, ...BETWEEN_SIDES])] : usual;
    /** The first side with room, for what `fill` has for it. */
    const take = (covers: number, gap: number, fill: (angle: number) => Filling | undefined): Label | undefined =>
      firstResult(sides, (angle) => {
        const filling = fill(angle);
        const box = filling && besideDot(mark, angle, filling, gap);
        if (!box || !this.#fits(box, covers) || (covers < COVERS.routes && this.#couldMeanAnother(box, mark)))
          return undefined;
        this.#labels.take(crowded ? grow(box, 5) : { ...box, x: box.x - 3, width: box.width + 6 });
        return filling.label({ ...box, x: box.x - mark.x, y: box.y - mark.y });
      });
    const withText = (wording?: Wording): Filling | undefined =>
      wording?.text
        ? { width: wording.width, height: lineHeight(font), label: (box) => this.#textLabel(box, wording, font, style) }
        : undefined;
    const wordings = typeof content === 'string' ? wholeWordings(this.#context, mark.node, content, font) : [];
    const whole: (Filling | undefined)[] =
      typeof content === 'string'
        ? wordings.map(withText)
        : [{ ...content, label: (box) => htmlLabel(box, tree.label(mark.node), style) }];
    const shortened = (angle: number): Filling | undefined => {
      const { x } = centerOf(mark);
      const room = (Math.cos(angle) > 0 ? size.width - x : x) - mark.width / 2 - LABEL_GAP - 2;
      const [width, name] = [Math.min(room, CUT_WIDTH), wordings.at(-1)];
      if (!name || room < MIN_WIDTH || name.width <= width) return undefined;
      return withText(cutWording(this.#context, name.text, () => this.#namesBeside(name.text), { font, width }));
    };
    const inFull = (covers: number, gaps = [0]): Label | undefined =>
      firstResult(whole, (filling) => firstResult(gaps, (gap) => take(covers, gap, () => filling)));
    const cut = (covers: number): Label | undefined => take(covers, 0, shortened);
    if (onRoute === 'anywhere') return inFull(COVERS.routes, FAR_GAPS) ?? cut(COVERS.routes);
    if (onRoute)
      return wish.isFar
        ? inFull(COVERS.dots, FAR_GAPS)
        : (inFull(COVERS.nothing) ?? inFull(COVERS.dots, GAPS.slice(0, 2)));
    if (wish.isFar) return inFull(COVERS.nothing, FAR_GAPS);
    const clear = inFull(COVERS.nothing, important && mark.hasArrows ? GAPS : [0]) ?? cut(COVERS.nothing);
    return clear ?? (coversDots ? (inFull(COVERS.dots) ?? cut(COVERS.dots)) : undefined);
  }

  /** Places a label along the radius, on the first side that has room for it. */
  placeAlongSpoke(mark: DotMark, wish: LabelWish, { fontSize, sides, share }: SpokeWish): Label | undefined {
    const content = this.#context.labelOf(mark.node, true);
    if (typeof content !== 'string') return this.place(mark, wish);
    const style = this.#styleOf(wish);
    const font = this.#fontOf(style, fontSize);
    const whole = wholeWordings(this.#context, mark.node, content, font);
    const width = Math.min(CUT_WIDTH, whole.at(-1)!.width) * (share ?? 1);
    const wordings = share
      ? [cutWording(this.#context, content, () => this.#namesBeside(content), { font, width, leastLetters: 5 })]
      : whole;
    const along = (wording: Wording, spoke: 1 | -1): Label | undefined => {
      const box = alongSpoke(mark, this.#center, spoke, { width: wording.width, height: font.size });
      if (!this.#fits(box, COVERS.dots) || !(wish.coversDots || this.#isOffDots(box))) return undefined;
      this.#labels.take(box);
      return { ...this.#textLabel({ ...box, x: box.x - mark.x, y: box.y - mark.y }, wording, font, style), spoke };
    };
    return firstResult(wordings, (wording) => firstResult(wording?.text ? sides : [], (side) => along(wording!, side)));
  }

  /** On a ring, cousins stand as close as siblings. */
  #namesBeside(name: string): string[] {
    this.#names ??= this.#obstacles
      .slice(0, MOST_NAMES_BESIDE)
      .map(({ node }) => oneLine(this.#context.tree.name(node)));
    const own = oneLine(name);
    return this.#names.filter((other) => other !== own);
  }

  /** Whether the name of a dot on a route would lie as near to another one there, and near enough to be taken for its name. */
  #couldMeanAnother(box: Box, mark: DotMark): boolean {
    const gapTo = (dot: DotMark): number => {
      const [from, to] = [centerOf(dot), nearestIn(box, centerOf(dot))];
      return Math.hypot(to.x - from.x, to.y - from.y) - dot.radius;
    };
    return (
      this.#onRoutes.has(mark) &&
      [...this.#onRoutes].some((other) => other !== mark && gapTo(other) < Math.min(gapTo(mark) + 3, FAR_GAPS[0]))
    );
  }

  #styleOf({ states, bold, quiet }: LabelWish): TextStyle {
    const style = this.#context.styler.text(states, undefined, bold);
    return quiet ? { ...style, color: style.quietColor } : style;
  }

  #fontOf({ font, hasFixedSize }: TextStyle, most = Infinity): Font {
    return hasFixedSize || font.size <= most ? font : this.#context.styler.resized(font, most);
  }

  #isOffDots(box: TurnedBox): boolean {
    if (!this.#dots) {
      this.#dots = new TurnedBoxes(this.#context.size);
      // The corners of a dot's box are empty.
      for (const mark of this.#obstacles) if (!mark.hidden) this.#dots.take(grow(mark, -mark.radius * 0.3));
    }
    return this.#dots.isFree(box);
  }

  #textLabel(box: TurnedBox, { text, detail, indent }: Wording, font: Font, style: TextStyle): Label {
    const runs = [runAt(text, font, style.color, 0, (box.height - lineHeight(font)) / 2)];
    if (detail) runs.push({ ...runs[0], text: detail, color: style.quietColor, x: indent });
    return { ...box, text, detail, runs, halo: this.#context.styler.theme.background, opacity: style.opacity };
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

  #fits(box: TurnedBox, covers: number): boolean {
    const { size } = this.#context;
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
