import { rgb } from 'd3-color';
import type { ColorSpeller } from './parse.js';

/** For where there is no browser to ask. */
export const spellWithD3: ColorSpeller = (text) => {
  const color = rgb(text);
  return Number.isNaN(color.r) && color.opacity !== 0 ? undefined : color.formatRgb();
};
