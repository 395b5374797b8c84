import type { Measure } from '@hierarchy-elements/core';

/** Measures text on a canvas, and remembers the widths until the fonts change. */
export class TextMeter {
  readonly #widths = new Map<string, Map<string, number>>();
  #context?: CanvasRenderingContext2D;
  #font = '';

  readonly measure: Measure = (text, { css }) => {
    let widths = this.#widths.get(css);
    if (!widths || widths.size > 20_000) this.#widths.set(css, (widths = new Map()));
    let width = widths.get(text);
    if (width === undefined) {
      this.#context ??= document.createElement('canvas').getContext('2d')!;
      if (css !== this.#font) this.#context.font = this.#font = css;
      widths.set(text, (width = this.#context.measureText(text).width));
    }
    return width;
  };

  forget(): void {
    this.#widths.clear();
    // A context may hold on to the face that it first found for a font.
    this.#context = undefined;
    this.#font = '';
  }
}
