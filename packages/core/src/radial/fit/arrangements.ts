import { atLeast, clamp, TAU, type Point, type Size } from '../../geometry.js';
import type { ChartContext } from '../../scene/context.js';
import { lineHeight } from '../../scene/text.js';
import { LABEL_GAP, LEAST_FONT_SIZE } from '../labels/spokes.js';
import { wholeWordings } from '../../scene/wording.js';
import { rotationFor, type Continuity } from '../layout/continuity.js';
import { onRings, outermostSlots, ringStarts, type RadialLayout, type Wedges } from '../layout/layout.js';
import { openAngles } from '../layout/open-angles.js';
import { hasGrazingEdges, spreadAngles } from '../layout/spread-angles.js';
import { tidyAngles } from '../layout/tidy-angles.js';
import { divideAngles } from '../layout/wedges.js';
import { largestDotRadius, radiusReader, type DotOptions } from '../nodes/dots.js';
import { firstRingSize, hubsOf } from '../nodes/importance.js';
import { fitRings, type Claim } from './fit-rings.js';
import { evenRings, firstRingFirst, ringsForNames, type RingSpacing } from './ring-radii.js';

export type LabelDirection = 'auto' | 'horizontal' | 'radial';

export interface ArrangementOptions extends DotOptions {
  levelDistance?: number;
  labelLevels?: number;
  labelDirection?: LabelDirection;
}

/** A way to put a layout in its box. */
interface Recipe {
  spacing: RingSpacing;
  /** Other angles than the layout has. They start at 0. */
  wedges?: Wedges;
  stretch?: number;
  /** Set if labels lie along the radius: their size. */
  spokeFontSize?: number;
  /** The names of the first ring lie inside it, and no room is kept for those further out. */
  namesInside?: boolean;
}

/** A layout in its box. */
export interface Arrangement extends Pick<Recipe, 'spokeFontSize' | 'namesInside'> {
  /** With its places in px. */
  layout: RadialLayout;
  /** Where its centre is at rest. */
  center: Point;
  /** The slots that decide how large the picture is. */
  extremes: number[];
  hubs: Set<number>;
  /** Some children lie so far to the side that straight edges would graze their parents' ring. */
  needsCurves: boolean;
}

/** In a larger picture most nodes go unnamed in any case, so labels are not measured and ways are not compared. */
const MOST_TO_COMPARE = 1200;
/** So few nodes have room on circles in any box. */
const FEW = 16;
/** The room that is kept for a label that has not been measured. */
const USUAL_LABEL = { width: 96, height: 16 };
const NO_LABEL = { width: 0, height: 0 };
/** Labels get no more than this share of the box on either side. */
const MOST_LABEL_SHARE = { horizontal: 0.32, radial: 0.2 };
/** The share of a ring's names that should fit between it and the next. */
const NAMES_TO_FIT = 0.85;
/** Rings that are wider than this no longer look like rings. A stretch that is slighter than the second is not worth it. */
const STRETCH = { most: 1.9, least: 1.15 };
/** The px that are kept free round the centre, for its own name. */
const CENTER_ROOM = 36;
/** No box names a larger first ring in full, so a large picture does not try. */
const MOST_IN_FIRST_RING = 150;

/** Proposes the ways to put a layout in its box, the most restful first. */
export class Arranger {
  readonly #context: ChartContext;
  readonly #options: ArrangementOptions;
  readonly #layout: RadialLayout;
  readonly #continuity?: Continuity;
  readonly #isSmall: boolean;
  readonly #hubs: Set<number>;
  readonly #radiusOf: (slot: number) => number;

  constructor(context: ChartContext, options: ArrangementOptions, layout: RadialLayout, continuity?: Continuity) {
    this.#context = context;
    this.#options = options;
    this.#layout = layout;
    this.#continuity = continuity;
    this.#isSmall = layout.nodes.length <= MOST_TO_COMPARE;
    this.#hubs = hubsOf(context.tree, layout);
    this.#radiusOf = radiusReader(context.tree, options, layout);
  }

  /** Each is made only when it is called for. */
  get proposals(): (() => Arrangement)[] {
    return this.#recipes().map((recipe) => () => this.#fit(recipe()));
  }

  #recipes(): (() => Recipe)[] {
    const { labelDirection, levelDistance } = this.#options;
    const { tree, styler, labelOf } = this.#context;
    const layout = this.#layout;
    const { font, hasFixedSize } = styler.text('leaf', undefined);
    const least = hasFixedSize ? font.size : Math.min(font.size, LEAST_FONT_SIZE);
    const sizes = [...new Set([font.size, Math.floor((font.size + least) / 2), least])].filter((size) => size >= least);
    const mayTurn = labelDirection !== 'horizontal' && typeof labelOf(layout.nodes.at(-1)!, false) === 'string';
    const mustTurn = mayTurn && labelDirection === 'radial';
    const even = (spokeFontSize?: number) => (): Recipe => ({
      spacing: evenRings(layout.rings),
      wedges: openAngles(tree, layout),
      spokeFontSize,
    });
    if (!layout.rings) return [even()];
    if (levelDistance && !this.#isSmall) return [even(mustTurn ? font.size : undefined)];
    if (levelDistance) return [...(mustTurn ? [] : [even()]), ...(mayTurn ? sizes.map(even) : [])];
    // A network needs all the room that it can get. A tree keeps its circles if they do.
    const isNetwork = !!tree.graph && layout.nodes.length > FEW;
    const stretches = [...new Set(isNetwork ? [this.#stretch] : [1, this.#stretch])];
    if (!this.#isSmall) {
      const size = mayTurn && this.#sizeForFirstRing(sizes);
      if (size) return [() => this.#firstRingFirst(size)];
      if (mustTurn) return [() => this.#withSpokes(font.size, stretches[0])];
      return [isNetwork ? () => this.#widened() : even()];
    }
    const level = mustTurn ? [] : [...(isNetwork ? [] : [even()]), () => this.#widened()];
    const outerRingsGiveWay = layout.rings > 1 && (isNetwork || firstRingSize(layout) > FEW);
    const turned = sizes.flatMap((size) => {
      const spokes = stretches.map((stretch) => () => this.#withSpokes(size, stretch));
      const inside = outerRingsGiveWay ? [() => this.#firstRingFirst(size)] : [];
      return isNetwork ? [...inside, ...spokes] : [...spokes, ...inside];
    });
    return mayTurn ? [...level, ...turned] : level;
  }

  /** How much wider than high the rings can be, with room left for names at the ends of the longer side. */
  get #stretch(): number {
    const { width, height } = this.#context.size;
    const ratio = (Math.max(width, height) - USUAL_LABEL.width * (width > height ? 2 : 0)) / Math.min(width, height);
    const stretch = ratio < STRETCH.least ? 1 : Math.min(ratio, STRETCH.most);
    return width > height ? stretch : 1 / stretch;
  }

  /** About the radius that the outermost ring will have. */
  #likelyRadius(stretch: number): number {
    const { width, height } = this.#context.size;
    return Math.min(width / stretch, height) / 2 - 10;
  }

  #labelOf(slot: number, fontSize?: number): Size {
    const { styler, size } = this.#context;
    const { nodes, ring } = this.#layout;
    const isMeasured = this.#isSmall || (ring[slot] === 1 && slot <= MOST_IN_FIRST_RING && !!fontSize);
    const content = isMeasured ? this.#context.labelOf(nodes[slot], false) : USUAL_LABEL;
    if (!content || ring[slot] > atLeast(0, this.#options.labelLevels, Infinity)) return NO_LABEL;
    const most = fontSize
      ? Math.min(size.width, size.height) * MOST_LABEL_SHARE.radial
      : size.width * MOST_LABEL_SHARE.horizontal;
    // The size of HTML is known only once it is in view, and the picture should not move then.
    if (typeof content !== 'string') return { ...USUAL_LABEL, width: Math.min(USUAL_LABEL.width, size.width * 0.13) };
    const usual = styler.text('leaf', undefined, !slot).font;
    const font = styler.resized(usual, fontSize ?? usual.size);
    const [{ width }] = wholeWordings(this.#context, nodes[slot], content, font);
    // The first ring gets the room for its whole names.
    return { width: Math.min(ring[slot] === 1 && fontSize ? most * 1.5 : most, width), height: lineHeight(font) };
  }

  /** The length of radius that most names of a ring take, with their dots. */
  #nameLength(ring: number, fontSize: number): number {
    const [start, end] = ringStarts(this.#layout).slice(ring);
    if (!this.#isSmall && end > MOST_IN_FIRST_RING + 1) return Infinity;
    const widths = Array.from({ length: end - start }, (_, index) => this.#labelOf(start + index, fontSize).width);
    const usual = widths.sort((a, b) => a - b)[Math.floor(widths.length * NAMES_TO_FIT)];
    return usual + 2 * largestDotRadius(this.#options) + 2 * LABEL_GAP;
  }

  /** Gives the px of its ring that each slot wants for its dot and its name. */
  #wants(pitch: number): (slot: number) => number {
    return (slot) => Math.max(pitch, 2 * this.#radiusOf(slot) + 1) * (this.#hubs.has(slot) ? 1.25 : 1);
  }

  /** In a large picture the rings are too full for any node to have its pitch. */
  #angles(radii: number[], pitch: number): Wedges {
    return this.#isSmall ? spreadAngles(this.#layout, radii, this.#wants(pitch)) : divideAngles(this.#layout, radii);
  }

  /** Level labels, on rings that fill the box. */
  #widened(): Recipe {
    const spacing = evenRings(this.#layout.rings);
    const stretch = this.#stretch;
    return { spacing, stretch, wedges: this.#angles(spacing(this.#likelyRadius(stretch)), 2 * USUAL_LABEL.height) };
  }

  #withSpokes(spokeFontSize: number, stretch: number): Recipe {
    const layout = this.#layout;
    const needs = Array.from({ length: layout.rings + 1 }, (_, ring) => ring && this.#nameLength(ring, spokeFontSize));
    const spacing = ringsForNames(needs);
    const likely = spacing(Math.max(this.#likelyRadius(stretch) - (this.#isSmall ? needs.at(-1)! / 2 : 0), 40));
    // A parent that stands over the middle of its children is what makes a tree easy to follow.
    const isTidy = !this.#context.tree.graph && this.#isSmall && layout.rings > 1;
    const wedges = isTidy
      ? tidyAngles(layout, likely)
      : this.#angles(likely, (spokeFontSize + 2) / Math.min(1, stretch));
    return { spacing, wedges, stretch, spokeFontSize };
  }

  /** The radius at which the names of the first ring fit inside it. They come closest at their inner ends. */
  #firstRingNeed(fontSize: number): number {
    const stretch = this.#stretch;
    const [long, short] = [Math.max(stretch, 1), Math.min(stretch, 1)];
    const length = this.#nameLength(1, fontSize) - largestDotRadius(this.#options) - LABEL_GAP;
    const inner = (firstRingSize(this.#layout) * (fontSize + 1)) / TAU;
    return Math.max(inner / short + length / long, inner / long + length / short, (length + CENTER_ROOM) / short);
  }

  /** For a large picture whose first ring is too full for level names: the size at which they fit inside it. */
  #sizeForFirstRing(sizes: number[]): number | undefined {
    const { span, rings } = this.#layout;
    const count = firstRingSize(this.#layout);
    const radius = this.#likelyRadius(1) / rings;
    const isRoomy = count <= 4 || span.subarray(1, count + 1).every((angle) => angle * radius > USUAL_LABEL.height);
    if (isRoomy || count > MOST_IN_FIRST_RING) return undefined;
    return sizes.find((size) => this.#firstRingNeed(size) < this.#likelyRadius(this.#stretch) * 0.72) ?? sizes.at(-1);
  }

  #firstRingFirst(spokeFontSize: number): Recipe {
    const layout = this.#layout;
    const stretch = this.#stretch;
    const starts = ringStarts(layout);
    const counts = starts.slice(1).map((end, ring) => end - starts[ring]);
    const spacing = firstRingFirst(this.#firstRingNeed(spokeFontSize), counts);
    const likely = spacing(Math.max(this.#likelyRadius(stretch), 40));
    const length = this.#nameLength(1, spokeFontSize);
    // What a name needs at its inner end is so many times as much on the ring.
    const taper = 1 / clamp(1 - length / (likely[1] * Math.min(1, stretch)), 0.3, 1);
    const pitch = (spokeFontSize + 1) / Math.min(1, stretch);
    const [inFirst, further] = [this.#wants(pitch * taper), this.#wants(pitch)];
    const wedges = spreadAngles(layout, likely, (slot) => (layout.ring[slot] === 1 ? inFirst : further)(slot));
    return { spacing, wedges, stretch, spokeFontSize, namesInside: true };
  }

  #claims(extremes: number[], { spokeFontSize, namesInside }: Recipe): Claim[] {
    const { first } = this.#layout;
    return extremes.map((slot) => {
      const radius = Math.min(this.#radiusOf(slot), this.#isSmall ? Infinity : 4) + 1;
      const isTurned = !!spokeFontSize && slot > 0;
      // The label of a branch finds room among the others.
      const isInner = slot > 0 && (namesInside || first[slot + 1] > first[slot]);
      const label = isInner ? NO_LABEL : this.#labelOf(slot, isTurned ? spokeFontSize : undefined);
      return { slot, radius, label, isTurned };
    });
  }

  #fit(recipe: Recipe): Arrangement {
    const { tree, size, styler } = this.#context;
    const { spacing, wedges, stretch = 1, spokeFontSize, namesInside } = recipe;
    const own = this.#layout;
    const layout = wedges
      ? onRings({ ...own, ...wedges }, own.radii, rotationFor(tree, own, wedges, this.#continuity, stretch), stretch)
      : own;
    const extremes = this.#isSmall ? [...layout.nodes.keys()] : outermostSlots(layout);
    const distance = atLeast(1, this.#options.levelDistance, 0);
    const { radii, center, turn } = distance
      ? { radii: spacing(distance * layout.rings), center: { x: size.width / 2, y: size.height / 2 }, turn: 0 }
      : fitRings(layout, this.#claims(extremes, recipe), spacing, size, !this.#continuity && this.#isSmall);
    if (styler.theme.rtl) center.x = size.width - center.x;
    const fitted = onRings(layout, radii, turn, stretch);
    const needsCurves = this.#isSmall && layout.nodes.length > FEW && !!wedges && hasGrazingEdges(fitted);
    return { layout: fitted, center, spokeFontSize, namesInside, extremes, hubs: this.#hubs, needsCurves };
  }
}
