/** Red, green and blue from 0 to 255, and opacity from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, opacity: number];

/** Writes a colour as `#rrggbb` or `rgba(r, g, b, a)`. Undefined if it is none, or depends on where it is used. */
export type ColorSpeller = (color: string) => string | undefined;

const HEX = /^#([\da-f]{3}|[\da-f]{6})$/i;
const RGB = /^rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?\)$/;

const parsed = new Map<string, Rgba | undefined>();
let spell: ColorSpeller | undefined;

/** Says who knows colour names and the other notations. A browser does, so the elements need not carry a list. */
export function spellColorsWith(speller: ColorSpeller): void {
  if (speller !== spell) parsed.clear();
  spell = speller;
}

function read(color: string): Rgba | undefined {
  const digits = HEX.exec(color)?.[1];
  if (digits) {
    const number = parseInt(digits.length > 3 ? digits : digits.replace(/./g, '$&$&'), 16);
    return [number >> 16, (number >> 8) & 255, number & 255, 1];
  }
  const parts = RGB.exec(color);
  return parts ? [+parts[1], +parts[2], +parts[3], +(parts[4] ?? 1)] : undefined;
}

export function parseColor(color: string): Rgba | undefined {
  if (!parsed.has(color)) {
    if (parsed.size > 4096) parsed.clear();
    parsed.set(color, read(color) ?? read(spell?.(color) ?? ''));
  }
  return parsed.get(color);
}

export function formatColor(red: number, green: number, blue: number, opacity: number): string {
  const channels = `${Math.round(red)}, ${Math.round(green)}, ${Math.round(blue)}`;
  return opacity < 1 ? `rgba(${channels}, ${+opacity.toFixed(4)})` : `rgb(${channels})`;
}
