import { breakPoints, isAscii, oneLine, wrap, type Font, type Measure } from './text.js';

/** Text that has been broken into lines, in one font. */
export interface SetText {
  font: Font;
  lines: string[];
  widths: number[];
  /** What the lines say together. */
  text: string;
}

/** Lines of one name stand closer than those of running text. */
export const tightLine = ({ size }: Font): number => Math.round(size * 1.14);

/** No script is narrower than this many ems a character, which spares measuring most names that cannot fit. */
const NARROWEST = 0.26;

/** Finds how one name can be set in a box. Its pieces are measured in one font, and scaled to try others. */
export class TextFitter {
  readonly #text: string;
  readonly #measure: Measure;
  readonly #reference: Font;
  #pieces?: { text: string; width: number; trimmedWidth: number }[];

  constructor(text: string, reference: Font, measure: Measure) {
    this.#text = oneLine(text);
    this.#reference = reference;
    this.#measure = measure;
  }

  #measurePieces(): { text: string; width: number; trimmedWidth: number }[] {
    const widthOf = (text: string): number => this.#measure(text, this.#reference) / this.#reference.size;
    this.#pieces ??= breakPoints(this.#text).map((text) => {
      const trimmedWidth = widthOf(text.trimEnd());
      return { text, trimmedWidth, width: trimmedWidth + (text.endsWith(' ') ? widthOf(' ') : 0) };
    });
    return this.#pieces;
  }

  /** The whole name in at most `rows` lines, or undefined. */
  whole(font: Font, width: number, rows: number): SetText | undefined {
    const ems = width / font.size;
    if (rows < 1 || (isAscii(this.#text) && this.#text.length * NARROWEST > ems * rows)) return undefined;
    const lines: string[] = [];
    let used = Infinity;
    for (const piece of this.#measurePieces()) {
      if (piece.trimmedWidth > ems) return undefined;
      if (used + piece.trimmedWidth > ems) {
        lines.push('');
        used = 0;
      }
      lines[lines.length - 1] += piece.text;
      used += piece.width;
    }
    const set =
      lines.length <= rows
        ? this.#set(
            font,
            lines.map((line) => line.trimEnd()),
            this.#text,
          )
        : undefined;
    // Widths do not scale quite evenly, since fonts are hinted.
    return set?.widths.every((each) => each <= width + 0.5) ? set : undefined;
  }

  /** As much of the name as fits, ending in an ellipsis, or undefined. */
  shortened(font: Font, width: number, rows: number): SetText | undefined {
    if (rows < 1) return undefined;
    const { lines, text } = wrap(this.#text, font, width, rows, this.#measure, 2);
    return lines.length ? this.#set(font, lines, text) : undefined;
  }

  #set(font: Font, lines: string[], text: string): SetText {
    return { font, lines, text, widths: lines.map((line) => this.#measure(line, font)) };
  }
}
