import type { ColorContext } from '../../color/coloring.js';
import { defaultPalette, through, type Palette, type PaletteOption } from '../../color/palette.js';
import { isColor } from './is-color.js';

export function fromList(colors: readonly string[], ramp = through(colors)): Palette {
  return { length: colors.length, category: (index) => colors[index % colors.length], ramp, diverging: ramp };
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
  { resolve, dark, namedPalette }: ColorContext,
): Palette | undefined {
  const palette = typeof option === 'string' && option.trimStart().startsWith('{') ? parseJson(option) : option;
  if (!palette) return undefined;
  if (typeof palette === 'object' && !(Symbol.iterator in palette)) {
    const entries = Object.entries(palette);
    if (!entries.every(([, color]) => isColor(color))) return undefined;
    return { ...defaultPalette(dark), named: new Map(entries.map(([name, color]) => [name.trim(), resolve(color)])) };
  }
  const scheme = typeof palette === 'string' ? namedPalette?.(palette.trim()) : undefined;
  if (scheme) return scheme;
  const colors = typeof palette === 'string' ? splitColors(palette) : Array.from(palette as readonly string[]);
  return colors.length && colors.every(isColor) ? fromList(colors.map(resolve)) : undefined;
}
