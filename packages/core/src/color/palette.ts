import { lch } from 'd3-color';
import { clamp } from '../geometry.js';
import { mix } from './tone.js';

/** Colours for categories and for numbers, from the one `palette` option. */
export interface Palette {
  /** How many categories it tells apart before colours come round again. */
  length: number;
  isDefault?: boolean;
  /** The colours that the page has given to names. */
  named?: Map<string, string>;
  /** An `index` may lie beyond the `count` that there was at first. */
  category(index: number, count: number): string;
  ramp(t: number): string;
  /** The ramp for a scale with a middle. Absent from a palette that runs one way only. */
  diverging?(t: number): string;
}

/** Ordered so that the first few are furthest apart, with normal vision and with each kind of colour blindness. */
export const CATEGORIES = {
  light: ['#7bc1fd', '#f2b162', '#81bf9e', '#d8776e', '#e5d7ff', '#eedf8c', '#ace0db', '#c688ae', '#b1cc8a', '#7c8fd5'],
  dark: ['#749ac7', '#e5a652', '#4eb794', '#cd6c63', '#d5c4ff', '#e0d17d', '#89ccd0', '#b97fa2', '#a0bf7b', '#8183d3'],
};

const SEQUENTIAL = ['#faedb9', '#cbe5b3', '#93d3c0', '#72b4dc', '#7885d4'];
const DIVERGING = {
  light: ['#c0562f', '#eeac76', '#f1eee6', '#8dbbd9', '#2f68a8'],
  dark: ['#f08a55', '#a2593a', '#45464b', '#3c6f9f', '#6cb2f2'],
};
/** Steps in lightness and in degrees of hue, for further rounds through the colours. */
const VARIANTS = [
  [-11, 10],
  [10, -12],
  [-5, -20],
  [5, 22],
];

/** A colour that is akin to another but can be told from it. Each `round` from 1 gives another. */
export function variantOf(color: string, round: number, strength = 1): string {
  const [lighter, turn] = VARIANTS[(round - 1) % VARIANTS.length];
  const { l, c, h } = lch(color);
  // A colour stays light enough for dark text, and dark enough to show on white.
  const lightness = l + lighter * strength;
  return lch(lightness < 57 ? l + 4 - lighter * strength : Math.min(93, lightness), c, h + turn * strength).formatRgb();
}

export function through(colors: readonly string[]): (t: number) => string {
  return (t) => {
    const place = clamp(t, 0, 1) * (colors.length - 1);
    const index = Math.floor(place);
    return mix(colors[index], colors[Math.min(index + 1, colors.length - 1)], place - index);
  };
}

export function defaultPalette(dark: boolean): Palette {
  const scheme = dark ? 'dark' : 'light';
  const colors = CATEGORIES[scheme];
  const category = (index: number): string => {
    const round = Math.floor(index / colors.length) % (VARIANTS.length + 1);
    const color = colors[index % colors.length];
    return round ? variantOf(color, round) : color;
  };
  return {
    length: colors.length,
    isDefault: true,
    category,
    ramp: through(SEQUENTIAL),
    diverging: through(DIVERGING[scheme]),
  };
}

/** A d3-scale-chromatic name, a list of CSS colours, or colours by name. As text, the last is JSON. */
export type PaletteOption = string | readonly string[] | Readonly<Record<string, string>>;
