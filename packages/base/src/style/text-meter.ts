import { cached, type Measure } from '@hierarchy-elements/core';

const MOST_WIDTHS = 20_000;

/** Measures text on a canvas, and remembers the widths until the fonts change. */
export class TextMeter {
  readonly #widths = new Map<string, Map<string, number>>();
  #context?: CanvasRenderingContext2D;
  #font = '';
  readonly #host: Element;

  /** A canvas knows only the fonts of its own document, so it is made in that of `host`. */
  constructor(host: Element) {
    this.#host = host;
  }

  readonly measure: Measure = (text, { css }) => {
    const widths = cached(this.#widths, css, () => new Map<string, number>());
    if (widths.size > MOST_WIDTHS) widths.clear();
    return cached(widths, text, () => this.#contextWith(css).measureText(text).width);
  };

  #contextWith(font: string): CanvasRenderingContext2D {
    this.#context ??= this.#host.ownerDocument.createElement('canvas').getContext('2d')!;
    if (font !== this.#font) this.#context.font = font;
    this.#font = font;
    return this.#context;
  }

  forget(): void {
    this.#widths.clear();
    // A context may hold on to the face that it first found for a font.
    this.#context = undefined;
    this.#font = '';
  }
}
