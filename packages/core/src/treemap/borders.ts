import type { Box } from '../geometry.js';

/** Whether a tile has a title bar: never, where there is room, or as the top tile, which needs less. */
export type BarRule = 'none' | 'nested' | 'top';

const MIN_BAR_WIDTH = 44;
/** A group that is too small for a whole title bar gets this share of one. */
const SLIM_BAR = 0.7;
const MIN_SLIM_WIDTH = 32;
const MOST_BAR_SHARE = 1 / 2.2;

/** The steps by which borders give way: the share of the padding that is left, and the most of a group that its bar may take. */
const THINNER = [
  { padding: 0.5, barShare: 0.3 },
  { padding: 0.5, barShare: 0.15 },
  { padding: 0.25, barShare: 0.085 },
];

/** What a tile spends on padding and its title bar. */
export class TileBorders {
  readonly padding: number;
  readonly barHeight: number;
  /** The next step of giving way, if there is one. */
  readonly thinner?: TileBorders;
  readonly #hasSlimBars: boolean;
  readonly #barShare?: number;

  constructor(padding: number, barHeight: number, hasSlimBars: boolean, step = -1) {
    this.padding = padding * (THINNER[step]?.padding ?? 1);
    this.barHeight = barHeight;
    this.#hasSlimBars = hasSlimBars;
    this.#barShare = THINNER[step]?.barShare;
    if (THINNER[step + 1]) this.thinner = new TileBorders(padding, barHeight, hasSlimBars, step + 1);
  }

  /** Half the padding, given up where it would eat a small tile. */
  inset(length: number): number {
    return length < 4 * this.padding ? length / 8 : this.padding / 2;
  }

  /** The height of the title bar of a tile of this size, or 0. */
  bar(rule: BarRule, width: number, height: number): number {
    const whole = this.barHeight;
    if (rule === 'none') return 0;
    if (rule === 'top') return width >= MIN_BAR_WIDTH && height >= whole * 1.5 ? whole : 0;
    if (!this.#hasSlimBars) return width >= MIN_BAR_WIDTH && height >= whole * 2.5 ? whole : 0;
    if (!this.#barShare && width >= 2 * MIN_BAR_WIDTH && height >= whole * 5) return whole;
    const slim = Math.min(whole, Math.max(13, Math.round(whole * SLIM_BAR)));
    return width >= MIN_SLIM_WIDTH && slim <= height * (this.#barShare ?? MOST_BAR_SHARE) ? slim : 0;
  }

  /** The room for a tile's children, from its corner. They inset themselves by the other half of the padding. */
  room(rule: BarRule, width: number, height: number): Box {
    const x = this.inset(width);
    const y = this.inset(height);
    const top = Math.max(y, this.bar(rule, width, height) - y);
    return { x, y: top, width: width - 2 * x, height: height - top - y };
  }

  /** The same for a tile that is not drawn, whose children reach its edges. */
  bareRoom(width: number, height: number): Box {
    const x = this.inset(width);
    const y = this.inset(height);
    return { x: -x, y: -y, width: width + 2 * x, height: height + 2 * y };
  }
}
