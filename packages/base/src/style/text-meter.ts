import { cached, estimateWidth, remembering, type Font, type Measure } from '@hierarchy-elements/core';
import { isSimulated } from '../host/window.js';

const MOST_WIDTHS = 20_000;

const meters = new WeakMap<Document, TextMeter>();

/** Measures text on a canvas for all the charts of a document, and remembers the widths until the fonts change. */
export class TextMeter {
  /** By font. */
  readonly #widths = new Map<string, (text: string) => number>();
  /** By font: the width that the page last gave a sample. */
  readonly #samples = new Map<string, number>();
  readonly #document: Document;
  #context?: CanvasRenderingContext2D;
  #font = '';
  #users = 0;

  /** A canvas knows only the fonts of its own document. */
  static of(document: Document): TextMeter {
    return cached(meters, document, () => new TextMeter(document));
  }

  private constructor(document: Document) {
    this.#document = document;
  }

  readonly measure: Measure = (text, font) => (this.#widths.get(font.css) ?? this.#startFont(font))(text);

  #startFont(font: Font): (text: string) => number {
    const widthOf = isSimulated(this.#document.documentElement)
      ? (text: string): number => estimateWidth(text, font)
      : remembering((text: string) => this.#contextWith(font.css).measureText(text).width, MOST_WIDTHS);
    this.#widths.set(font.css, widthOf);
    return widthOf;
  }

  #contextWith(font: string): CanvasRenderingContext2D {
    this.#context ??= this.#document.createElement('canvas').getContext('2d')!;
    if (font !== this.#font) this.#context.font = font;
    this.#font = font;
    return this.#context;
  }

  /** Gives the way to end the use. After the last, no chart tells of new fonts, so no width is kept. */
  use(): () => void {
    this.#users++;
    return () => --this.#users || this.forget();
  }

  /** A sample that has changed its width tells that a font has arrived. */
  checkSample(font: string, width: number): void {
    if (width !== (this.#samples.get(font) ?? width)) this.forget();
    this.#samples.set(font, width);
  }

  forget(): void {
    this.#widths.clear();
    // A context may hold on to the face that it first found for a font.
    this.#context = undefined;
    this.#font = '';
  }
}
