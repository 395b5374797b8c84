import { color as d3Color, rgb, type RGBColor } from 'd3-color';
import { remembering } from '../cached.js';
import { lerp } from '../geometry.js';

const UNKNOWN = rgb(128, 128, 128);

const parse = remembering((text: string): RGBColor => {
  const color = d3Color(text)?.rgb() ?? UNKNOWN;
  // d3 gives a transparent colour no channels.
  return color.opacity ? color : rgb(0, 0, 0, 0);
});

export const opacityOf = (color: string): number => parse(color).opacity;

/** The colour that lies a fraction `t` of the way from `a` to `b`. */
export function mix(a: string, b: string, t: number): string {
  const from = parse(a);
  const to = parse(b);
  const opacity = +lerp(from.opacity, to.opacity, t).toFixed(4);
  return rgb(lerp(from.r, to.r, t), lerp(from.g, to.g, t), lerp(from.b, to.b, t), opacity).formatRgb();
}

export const translucent = (color: string, opacity: number): string => parse(color).copy({ opacity }).formatRgb();

const opaque = remembering((color: string): string => translucent(color, 1));

/** What a colour looks like when laid over an opaque one. */
export const over = (color: string, under: string, opacity = 1): string =>
  mix(under, opaque(color), opacityOf(color) * opacity);

/** Relative luminance, as WCAG 2 defines it. */
export function luminance(color: string): number {
  const { r, g, b } = parse(color);
  const linear = (channel: number): number =>
    channel <= 10.31 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

export function contrast(a: string, b: string): number {
  const x = luminance(a) + 0.05;
  const y = luminance(b) + 0.05;
  return x > y ? x / y : y / x;
}

const READABLE = 4.6;

type Inks = readonly [strong: string, quiet: string];

/** Colours for text on an opaque ground, both at 4.5:1 or better: one for names and a quieter one for figures. */
export const inksOn = remembering(findInks);

function findInks(ground: string): Inks {
  const extreme = contrast('#000', ground) > contrast('#fff', ground) ? '#000' : '#fff';
  const toward = (amounts: number[]): string =>
    amounts.map((amount) => mix(extreme, ground, amount)).find((ink) => contrast(ink, ground) >= READABLE) ??
    mix(extreme, ground, 0);
  return [toward([extreme === '#000' ? 0.12 : 0.03]), toward([0.36, 0.28, 0.2, 0.12])];
}

/** Whether the colour can be computed with as it is, wherever it is used. */
export const isPlainColor = (color: string): boolean => parse(color) !== UNKNOWN;
