import { cached, remembering, type Font, type Measure } from '@hierarchy-elements/core';

const MOST_WIDTHS = 20_000;

export interface Meter {
  readonly measure: Measure;
  /** Calls back when fonts have loaded, until the signal aborts. */
  watch(signal: AbortSignal, callback: () => void): void;
  /** Takes the width that the page gives a sample. If that has changed, a font has arrived. */
  checkSample(font: string, width: number): void;
}

const meters = new WeakMap<Document, TextMeter>();

/** Measures text on a canvas for all the charts of a document, and remembers the widths until the fonts change. */
export class TextMeter implements Meter {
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
    const widthOf = remembering((text: string) => this.#contextWith(font.css).measureText(text).width, MOST_WIDTHS);
    this.#widths.set(font.css, widthOf);
    return widthOf;
  }

  #contextWith(font: string): CanvasRenderingContext2D {
    this.#context ??= this.#document.createElement('canvas').getContext('2d')!;
    if (font !== this.#font) this.#context.font = font;
    this.#font = font;
    return this.#context;
  }

  watch(signal: AbortSignal, callback: () => void): void {
    const fontsChanged = (): void => {
      this.#forget();
      callback();
    };
    this.#users++;
    this.#document.fonts.addEventListener('loadingdone', fontsChanged, { signal });
    // After the last chart has left, nothing would notice a new font, so no width is kept.
    signal.addEventListener('abort', () => --this.#users || this.#forget());
  }

  checkSample(font: string, width: number): void {
    if (width !== (this.#samples.get(font) ?? width)) this.#forget();
    this.#samples.set(font, width);
  }

  #forget(): void {
    this.#widths.clear();
    // A context may hold on to the face that it first found for a font.
    this.#context = undefined;
    this.#font = '';
  }
}
