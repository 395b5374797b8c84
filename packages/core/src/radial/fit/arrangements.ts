import { atLeast, type Point, type Size } from '../../geometry.js';
import type { ChartContext } from '../../scene/context.js';
import { lineHeight, oneLine } from '../../scene/text.js';
import { largestDotRadius, type DotOptions } from '../nodes/dots.js';
import { fitRings, type Claim, type RingSpacing } from './fit-rings.js';
import { divideAngles, onRings, outermostSlots, withWedges, type Bearing, type RadialLayout } from '../layout/rings.js';
import { LABEL_GAP } from '../labels/spokes.js';
import { tidyAngles } from '../layout/tidy-angles.js';

export type LabelDirection = 'auto' | 'horizontal' | 'radial';

export interface ArrangementOptions extends DotOptions {
  levelDistance?: number;
  labelLevels?: number;
  labelDirection?: LabelDirection;
}

/** One way to put a layout in its box. */
export interface Arrangement {
  /** With its places in px. */
  layout: RadialLayout;
  /** Where its centre is at rest. */
  center: Point;
  /** Set if labels lie along the radius: their size. */
  spokeFontSize?: number;
  /** Families reach beyond their parents' wedges, which takes curved edges. */
  isTidy: boolean;
  /** The slots that decide how large the picture is. */
  extremes: number[];
}

/** In a larger picture most nodes go unnamed in any case, so labels are not measured and ways are not compared. */
const MOST_TO_COMPARE = 1200;
/** The room that is kept for a label that has not been measured. */
const USUAL_LABEL = { width: 96, height: 16 };
const LEAST_FONT_SIZE = 9;
/** Labels get no more than this share of the box on either side. */
const MOST_LABEL_SHARE = { horizontal: 0.32, radial: 0.2 };
/** The share of a ring's names that should fit between it and the next. */
const NAMES_TO_FIT = 0.85;

const evenRings =
  (rings: number): RingSpacing =>
  (outer) =>
    Array.from({ length: rings + 1 }, (_, ring) => ring && (outer * ring) / rings);

/** Proposes the ways to stage a layout, the most restful first. */
export class Arranger {
  readonly #context: ChartContext;
  readonly #options: ArrangementOptions;
  readonly #layout: RadialLayout;
  readonly #bearing?: Bearing;
  readonly #isSmall: boolean;
  readonly #extremes: number[];

  constructor(context: ChartContext, options: ArrangementOptions, layout: RadialLayout, bearing?: Bearing) {
    this.#context = context;
    this.#options = options;
    this.#layout = layout;
    this.#bearing = bearing;
    this.#isSmall = layout.nodes.length <= MOST_TO_COMPARE;
    this.#extremes = this.#isSmall ? [...layout.nodes.keys()] : outermostSlots(layout);
  }

  /** Each is made only when it is called for. */
  get proposals(): (() => Arrangement)[] {
    const { labelDirection, levelDistance } = this.#options;
    const { font, hasFixedSize } = this.#context.styler.text('leaf', undefined);
    const level = (): Arrangement => this.#fit(this.#layout, evenRings(this.#layout.rings));
    const isText = typeof this.#context.labelOf(this.#layout.nodes.at(-1)!, false) === 'string';
    if (!isText || !this.#layout.rings || labelDirection === 'horizontal') return [level];
    if (!this.#isSmall) return [labelDirection === 'radial' ? () => this.#withSpokes(font.size, false) : level];
    const least = hasFixedSize ? font.size : Math.min(font.size, LEAST_FONT_SIZE);
    const sizes = [...new Set([font.size, Math.floor((font.size + least) / 2), least])].filter((size) => size >= least);
    const shapes = this.#layout.rings > 1 && !levelDistance ? [false, true] : [false];
    const turned = sizes.flatMap((size) => shapes.map((isTidy) => () => this.#withSpokes(size, isTidy)));
    return labelDirection === 'radial' ? turned : [level, ...turned];
  }

  #labelOf(slot: number, fontSize?: number): Size {
    const { styler, measure, size } = this.#context;
    const { nodes, ring } = this.#layout;
    const content = this.#isSmall ? this.#context.labelOf(nodes[slot], false) : USUAL_LABEL;
    if (!content || ring[slot] > atLeast(0, this.#options.labelLevels, Infinity)) return { width: 0, height: 0 };
    const most = fontSize
      ? Math.min(size.width, size.height) * MOST_LABEL_SHARE.radial
      : size.width * MOST_LABEL_SHARE.horizontal;
    // The size of HTML is known only once it is in view, and the picture should not move then.
    if (typeof content !== 'string') return { ...USUAL_LABEL, width: Math.min(USUAL_LABEL.width, size.width * 0.13) };
    const usual = styler.text('leaf', undefined, !slot).font;
    const font = styler.resized(usual, fontSize ?? usual.size);
    return { width: Math.min(most, measure(oneLine(content), font)), height: lineHeight(font) };
  }

  #claims(layout: RadialLayout, fontSize?: number): Claim[] {
    const { first } = layout;
    const radius = Math.min(largestDotRadius(this.#options), this.#isSmall ? Infinity : 4) + 1;
    return this.#extremes.map((slot) => {
      const isTurned = !!fontSize && slot > 0;
      // The label of a branch finds room among the others.
      const isInner = slot > 0 && first[slot + 1] > first[slot];
      const label = isInner ? { width: 0, height: 0 } : this.#labelOf(slot, isTurned ? fontSize : undefined);
      return { slot, radius: radius + (slot ? 0 : 3), label, isTurned };
    });
  }

  #fit(layout: RadialLayout, spacing: RingSpacing, spokeFontSize?: number, isTidy = false): Arrangement {
    const { size, styler } = this.#context;
    const distance = atLeast(1, this.#options.levelDistance, 0);
    const { radii, center, turn } = distance
      ? {
          radii: evenRings(layout.rings)(distance * layout.rings),
          center: { x: size.width / 2, y: size.height / 2 },
          turn: 0,
        }
      : fitRings(layout, this.#claims(layout, spokeFontSize), spacing, size, !this.#bearing && this.#isSmall);
    if (styler.theme.rtl) center.x = size.width - center.x;
    return { layout: onRings(layout, radii, turn), center, spokeFontSize, isTidy, extremes: this.#extremes };
  }

  /** Rings are no further apart than the names between them need, which leaves the full ones as long as can be. */
  #spacingForNames(fontSize: number): RingSpacing {
    const { ring, rings } = this.#layout;
    const widths = Array.from({ length: rings + 1 }, (): number[] => []);
    for (let slot = 1; this.#isSmall && slot < ring.length; slot++)
      widths[ring[slot]].push(this.#labelOf(slot, fontSize).width);
    const frame = 2 * largestDotRadius(this.#options) + 2 * LABEL_GAP;
    const needs = widths.map(
      (list) => (list.sort((a, b) => a - b)[Math.floor(list.length * NAMES_TO_FIT)] ?? Infinity) + frame,
    );
    return (outer) => {
      const radii = [outer];
      for (let inner = rings - 1; inner > 0; inner--)
        radii.unshift(radii[0] - Math.min(radii[0] / (inner + 1), Math.max(48, needs[inner])));
      return [0, ...radii];
    };
  }

  #withSpokes(fontSize: number, isTidy: boolean): Arrangement {
    const { tree, size } = this.#context;
    const layout = this.#layout;
    if (this.#options.levelDistance) return this.#fit(layout, evenRings(layout.rings), fontSize);
    const spacing = this.#spacingForNames(fontSize);
    const likely = spacing(Math.min(size.width, size.height) / 2);
    const wedges = isTidy ? tidyAngles(layout, likely) : divideAngles(layout, likely);
    return this.#fit(withWedges(tree, layout, wedges, this.#bearing), spacing, fontSize, isTidy);
  }
}
