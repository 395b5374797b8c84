import { lerp } from '../geometry.js';
import { formatColor, parseColor, type Rgba } from './parse.js';

const UNKNOWN: Rgba = [128, 128, 128, 1];

const parse = (color: string): Rgba => parseColor(color) ?? UNKNOWN;

export const opacityOf = (color: string): number => parse(color)[3];

/** The colour that lies a fraction `t` of the way from `a` to `b`. */
export function mix(a: string, b: string, t: number): string {
  const from = parse(a);
  const to = parse(b);
  return formatColor(
    lerp(from[0], to[0], t),
    lerp(from[1], to[1], t),
    lerp(from[2], to[2], t),
    lerp(from[3], to[3], t),
  );
}

export function translucent(color: string, opacity: number): string {
  const [red, green, blue] = parse(color);
  return formatColor(red, green, blue, opacity);
}

/** What a colour looks like when laid over an opaque one. */
export const over = (color: string, under: string, opacity = 1): string =>
  mix(under, translucent(color, 1), opacityOf(color) * opacity);

/** Relative luminance, as WCAG 2 defines it. */
export function luminance(color: string): number {
  const [r, g, b] = parse(color);
  const linear = (channel: number): number =>
    channel <= 10.31 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

export function contrast(a: string, b: string): number {
  const [x, y] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return x > y ? x / y : y / x;
}

const READABLE = 4.6;

/** Colours for text on an opaque ground, both at 4.5:1 or better: one for names and a quieter one for figures. */
export function inksOn(ground: string): [strong: string, quiet: string] {
  const extreme = contrast('#000', ground) > contrast('#fff', ground) ? '#000' : '#fff';
  const toward = (amounts: number[]): string =>
    amounts.map((amount) => mix(extreme, ground, amount)).find((ink) => contrast(ink, ground) >= READABLE) ??
    mix(extreme, ground, 0);
  return [toward([extreme === '#000' ? 0.12 : 0.03]), toward([0.36, 0.28, 0.2, 0.12])];
}

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|var)\(.*\)$/i;

export function isColor(value: unknown): boolean {
  return typeof value === 'string' && (isPlainColor(value) || COLOR_FUNCTION.test(value.trim()));
}

/** Whether the colour can be computed with as it is, wherever it is used. */
export const isPlainColor = (color: string): boolean => !!parseColor(color);
