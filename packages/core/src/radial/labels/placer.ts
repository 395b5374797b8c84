import { firstResult } from '../../first-result.js';
import { centerOf, clamp, grow, type Box, type Point, type Size } from '../../geometry.js';
import type { ChartContext } from '../../scene/context.js';
import { htmlLabel, type Label } from '../../scene/label.js';
import { MOST_NAMES_BESIDE } from '../../scene/names.js';
import type { TextStyle } from '../../scene/styler.js';
import { lineHeight, oneLine, runAt, type Font } from '../../scene/text.js';
import type { TurnedBox } from '../../scene/turned-boxes.js';
import { cutWording, wholeWordings, type Wording } from '../../scene/wording.js';
import type { DotMark } from '../scene.js';
import { COVERS, LabelSpace, NAME_REACH } from './label-space.js';
import { ALL_SIDES, besideDot, clearestSides, outwardSides } from './sides.js';
import { alongSpoke, LABEL_GAP } from './spokes.js';

/** A name that does not fit whole is tried at no more than this width. */
const CUT_WIDTH = 180;
const MIN_WIDTH = 40;
const SCRAP = { width: 10, height: 12 };
/** The px by which a name that matters may stand off, to clear the arrowheads round its dot. */
const GAPS = [0, 8, 15];

/** A name that must be there and has no room beside its dot stands so far off, with a line to it. */
const FAR_GAPS = [NAME_REACH, 24, 32, 42, 54, 68, 84, 102, 125, 150];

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
  readonly space: LabelSpace;
  readonly #context: ChartContext;
  readonly #center: Point;
  #names?: string[];

  constructor(context: ChartContext, center: Point, obstacles: DotMark[]) {
    this.space = new LabelSpace(context.size, obstacles);
    this.#context = context;
    this.#center = center;
  }

  /** Gives a mark the label that it had under another camera, if that place is free. */
  carry(old: DotMark, mark: DotMark): void {
    const shift = mark.radius - old.radius;
    const { x, y, width, height, angle } = old.label!;
    const box = { x: mark.x + x + shift, y: mark.y + y + shift, width, height, angle };
    if (!this.space.fits(box, COVERS.dots)) return;
    this.space.reserve(box);
    mark.label = { ...old.label!, x: x + shift, y: y + shift };
    mark.minor = false;
  }

  /** Whether there is room for even a scrap of text. Most labels of a full ring then need no measuring. */
  hasRoom(mark: DotMark, crowded: boolean): boolean {
    for (const angle of outwardSides(mark, this.#center, crowded))
      if (this.space.fits(besideDot(mark, angle, SCRAP), COVERS.nothing)) return true;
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
    if (mark.isBare) return this.#placeOver(mark, content, style);
    const usual =
      neighbours && !crowded
        ? clearestSides(mark, neighbours)
        : outwardSides(mark, this.#center, !!crowded && !important);
    const sides = onRoute || wish.isFar ? [...new Set([...usual, ...ALL_SIDES])] : usual;
    /** The first side with room, for what `fill` has for it. */
    const take = (covers: number, gap: number, fill: (angle: number) => Filling | undefined): Label | undefined =>
      firstResult(sides, (angle) => {
        const filling = fill(angle);
        const box = filling && besideDot(mark, angle, filling, gap);
        if (!box || !this.space.fits(box, covers) || (covers < COVERS.routes && this.space.couldMeanAnother(box, mark)))
          return undefined;
        this.space.reserve(crowded ? grow(box, 5) : { ...box, x: box.x - 3, width: box.width + 6 });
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

  /** Places a label that stands for its dot: over it, and in its middle as far as the view allows. */
  #placeOver(mark: DotMark, content: string | Size, style: TextStyle): Label | undefined {
    const { tree, size } = this.#context;
    const isText = typeof content === 'string';
    const wording = isText ? wholeWordings(this.#context, mark.node, content, style.font)[0] : undefined;
    const { width, height } = isText ? { width: wording!.width, height: lineHeight(style.font) } : content;
    const { x, y } = centerOf(mark);
    const box = {
      x: clamp(x - width / 2, 0, size.width - width),
      y: clamp(y - height / 2, 0, size.height - height),
      width,
      height,
    };
    if (!this.space.fits(box, COVERS.routes)) return undefined;
    this.space.reserve(grow(box, 2));
    const own = { ...box, x: box.x - mark.x, y: box.y - mark.y };
    return wording
      ? this.#textLabel(own, wording, style.font, style)
      : { ...htmlLabel(own, tree.label(mark.node), style), tone: mark.paint.fill };
  }

  /** Places a label along the radius, on the first side that has room for it. */
  placeAlongSpoke(mark: DotMark, wish: LabelWish, { fontSize, sides, share }: SpokeWish): Label | undefined {
    const content = this.#context.labelOf(mark.node, true);
    if (typeof content !== 'string' || mark.isBare) return this.place(mark, wish);
    const style = this.#styleOf(wish);
    const font = this.#fontOf(style, fontSize);
    const whole = wholeWordings(this.#context, mark.node, content, font);
    const width = Math.min(CUT_WIDTH, whole.at(-1)!.width) * (share ?? 1);
    const wordings = share
      ? [cutWording(this.#context, content, () => this.#namesBeside(content), { font, width, leastLetters: 5 })]
      : whole;
    const along = (wording: Wording, spoke: 1 | -1): Label | undefined => {
      const box = alongSpoke(mark, this.#center, spoke, { width: wording.width, height: font.size });
      if (!this.space.fits(box, COVERS.dots) || !(wish.coversDots || this.space.isOffDots(box))) return undefined;
      this.space.reserve(box);
      return { ...this.#textLabel({ ...box, x: box.x - mark.x, y: box.y - mark.y }, wording, font, style), spoke };
    };
    return firstResult(wordings, (wording) => firstResult(wording?.text ? sides : [], (side) => along(wording!, side)));
  }

  /** On a ring, cousins stand as close as siblings. */
  #namesBeside(name: string): string[] {
    this.#names ??= this.space.obstacles
      .slice(0, MOST_NAMES_BESIDE)
      .map(({ node }) => oneLine(this.#context.tree.name(node)));
    const own = oneLine(name);
    return this.#names.filter((other) => other !== own);
  }

  #styleOf({ states, bold, quiet }: LabelWish): TextStyle {
    const style = this.#context.styler.text(states, undefined, bold);
    return quiet ? { ...style, color: style.quietColor } : style;
  }

  #fontOf({ font, hasFixedSize }: TextStyle, most = Infinity): Font {
    return hasFixedSize || font.size <= most ? font : this.#context.styler.resized(font, most);
  }

  #textLabel(box: TurnedBox, { text, detail, indent }: Wording, font: Font, style: TextStyle): Label {
    const runs = [runAt(text, font, style.color, 0, (box.height - lineHeight(font)) / 2)];
    if (detail) runs.push({ ...runs[0], text: detail, color: style.quietColor, x: indent });
    return { ...box, text, detail, runs, halo: this.#context.styler.theme.background, opacity: style.opacity };
  }
}
