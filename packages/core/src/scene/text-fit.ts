import { fitName } from './names.js';
import { atLineEnd, breakPoints, isAscii, linesOf, oneLine, wrap, type Font, type Measure } from './text.js';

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

/** No script is narrower than this many ems a character, so most names that cannot fit need no measuring. */
const NARROWEST = 0.26;

interface Piece {
  text: string;
  /** In ems, with and without a space at its end. */
  width: number;
  trimmedWidth: number;
  /** The name has a line break before it. */
  startsLine: boolean;
}

/** Finds how one name can be set in a box. Its pieces are measured in one font, and scaled to try others. */
export class TextFitter {
  readonly #text: string;
  readonly #measure: Measure;
  readonly #reference: Font;
  readonly #source: string;
  readonly #leastEms: number;
  #pieces?: Piece[];

  constructor(text: string, reference: Font, measure: Measure) {
    this.#source = text;
    this.#text = oneLine(text);
    this.#leastEms = isAscii(this.#text) ? this.#text.length * NARROWEST : 0;
    this.#reference = reference;
    this.#measure = measure;
  }

  #measurePieces(): Piece[] {
    const widthOf = (text: string): number => this.#measure(text, this.#reference) / this.#reference.size;
    this.#pieces ??= linesOf(this.#source).flatMap((line) =>
      breakPoints(line).map((text, index) => {
        const trimmedWidth = widthOf(atLineEnd(text));
        const width = text.endsWith('\u00ad') ? widthOf(text) : trimmedWidth + (text.endsWith(' ') ? widthOf(' ') : 0);
        return { text, trimmedWidth, width, startsLine: !index };
      }),
    );
    return this.#pieces;
  }

  /** The whole name in at most `rows` lines, or undefined. */
  whole(font: Font, width: number, rows: number): SetText | undefined {
    const ems = width / font.size;
    if (rows < 1 || this.#leastEms > ems * rows) return undefined;
    const lines: string[] = [];
    let used = 0;
    for (const piece of this.#measurePieces()) {
      if (piece.trimmedWidth > ems) return undefined;
      if (piece.startsLine || used + piece.trimmedWidth > ems) {
        lines.push('');
        used = 0;
      }
      lines[lines.length - 1] += piece.text;
      used += piece.width;
    }
    const set = lines.length <= rows ? this.#set(font, lines.map(atLineEnd), this.#text) : undefined;
    // Widths do not scale quite evenly, since fonts are hinted.
    return set?.widths.every((each) => each <= width + 0.5) ? set : undefined;
  }

  /** As much of the name as fits and distinguishes it from its `otherNames`, or undefined. */
  shortened(font: Font, width: number, rows: number, otherNames: () => string[]): SetText | undefined {
    if (rows < 1) return undefined;
    const { lines, text } = fitName(this.#source, otherNames, (name) =>
      wrap(name, font, width, rows, this.#measure, 2),
    );
    return lines.length ? this.#set(font, lines, text) : undefined;
  }

  #set(font: Font, lines: string[], text: string): SetText {
    return { font, lines, text, widths: lines.map((line) => this.#measure(line, font)) };
  }
}
