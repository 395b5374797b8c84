import { lch, rgb } from 'd3-color';
import * as chromatic from 'd3-scale-chromatic';
import { clamp } from '../geometry.js';
import { isColor, mix } from './tone.js';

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
const DIVERGING_NAMES = /^(?:brbg|prgn|piyg|puor|rdbu|rdgy|rdylbu|rdylgn|spectral)$/;
/** Steps of this size never fall on an earlier one. */
const GOLDEN = 0.382;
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

function through(colors: readonly string[]): (t: number) => string {
  return (t) => {
    const place = clamp(t, 0, 1) * (colors.length - 1);
    const index = Math.floor(place);
    return mix(colors[index], colors[Math.min(index + 1, colors.length - 1)], place - index);
  };
}

function fromList(colors: readonly string[], ramp = through(colors)): Palette {
  return { length: colors.length, category: (index) => colors[index % colors.length], ramp, diverging: ramp };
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

/** A scale or a scheme of d3-scale-chromatic, in any case and with or without its prefix. A scale goes first. */
function named(name: string): Palette | undefined {
  const wanted = name.toLowerCase().replace(/^(?:scheme|interpolate)/, '');
  const exported = (prefix: string): unknown =>
    Object.entries(chromatic).find(([key]) => key.toLowerCase() === prefix + wanted)?.[1];
  const plain = (color: string): string => rgb(color).formatRgb();
  const scale = exported('interpolate') as ((t: number) => string) | undefined;
  if (!scale) {
    const scheme = exported('scheme') as string[] | undefined;
    return scheme && fromList(scheme.map(plain));
  }
  const ramp = (t: number): string => plain(scale(t));
  return {
    length: Infinity,
    ramp,
    diverging: DIVERGING_NAMES.test(wanted) ? ramp : undefined,
    category: (index, count) =>
      ramp(0.1 + (0.8 * ((index % count) + ((0.5 + GOLDEN * Math.floor(index / count)) % 1))) / count),
  };
}

/** Splits a list at commas and spaces outside brackets. */
function splitColors(text: string): string[] {
  const colors = [''];
  let depth = 0;
  for (const character of text) {
    depth += +(character === '(') - +(character === ')');
    if (!depth && /[\s,"'[\]]/.test(character)) colors.push('');
    else colors[colors.length - 1] += character;
  }
  return colors.filter(Boolean);
}

/** A d3-scale-chromatic name, a list of CSS colours, or colours by name. As text, the last is JSON. */
export type PaletteOption = string | readonly string[] | Readonly<Record<string, string>>;

function parseJson(text: string): PaletteOption | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined if the option is none of what it may be. */
export function parsePalette(
  option: PaletteOption,
  resolve: (color: string) => string,
  dark: boolean,
): Palette | undefined {
  const palette = typeof option === 'string' && option.trimStart().startsWith('{') ? parseJson(option) : option;
  if (!palette) return undefined;
  if (typeof palette === 'object' && !(Symbol.iterator in palette)) {
    const entries = Object.entries(palette);
    if (!entries.every(([, color]) => isColor(color))) return undefined;
    return { ...defaultPalette(dark), named: new Map(entries.map(([name, color]) => [name.trim(), resolve(color)])) };
  }
  const scheme = typeof palette === 'string' ? named(palette.trim()) : undefined;
  if (scheme) return scheme;
  const colors = typeof palette === 'string' ? splitColors(palette) : Array.from(palette as readonly string[]);
  return colors.length && colors.every(isColor) ? fromList(colors.map(resolve)) : undefined;
}
