import { rgb } from 'd3-color';
import type { Palette } from '../../color/palette.js';
import { fromList } from '../colors/parse-palette.js';
import * as chromatic from 'd3-scale-chromatic';

const DIVERGING_NAMES = /^(?:brbg|prgn|piyg|puor|rdbu|rdgy|rdylbu|rdylgn|spectral)$/;
/** Steps of this size never fall on an earlier one. */
const GOLDEN = 0.382;
/** A scale or a scheme of d3-scale-chromatic, in any case and with or without its prefix. A scale goes first. */
export function namedPalette(name: string): Palette | undefined {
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
