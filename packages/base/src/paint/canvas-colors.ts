import type { ColorSpeller } from '@hierarchy-elements/core';

/** Colours that depend on the page, among them the system colours that are also everyday words. */
const CONTEXTUAL = /current|light-dark|^(?:background|canvas|field|highlight|mark|menu|scrollbar|window)$/i;

let shared: CanvasRenderingContext2D | undefined;

const context = (): CanvasRenderingContext2D =>
  (shared ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!);

/** A canvas gives back the colour that it is set to in plain form, and ignores what is no colour. */
export const spellOnCanvas: ColorSpeller = (color) => {
  const [first, second] = ['#000', '#fff'].map((before) => {
    context().fillStyle = before;
    context().fillStyle = color;
    return context().fillStyle as string;
  });
  return first === second && !CONTEXTUAL.test(color.trim()) ? first : undefined;
};

/** A colour of any colour space, as it comes out on the screen. */
export function paintedColor(color: string): string {
  const pixel = context();
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = color;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${alpha / 255})`;
}
