import type { ColorWords } from '../../color/coloring.js';

export const COLOR_WORDS: ColorWords = {
  depth: 'Depth',
  height: 'Height',
  value: 'Value',
  colorSum: '{field}, total',
  colorMin: '{field}, lowest',
  colorMax: '{field}, highest',
};
