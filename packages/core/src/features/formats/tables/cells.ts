const QUOTE = 34;
const APOSTROPHE = 39;
const SPACE = 32;
const LF = 10;
const CR = 13;

/**
 * Splits delimited text into rows of trimmed cells (RFC 4180, and lenient where people are). Unlike d3-dsv it can
 * pause between rows, knows the line of each, and notices a quote that is never closed.
 */
export class CellReader {
  offset = 0;
  /** The line on which the last row started. */
  rowLine = 0;
  /** The line of a quote that is never closed, or 0. */
  openQuoteLine = 0;
  /** The offset of each cell of the last row, and then that at which one more would start. */
  readonly starts: number[] = [];
  cellCount = 0;
  readonly #text: string;
  readonly #delimiter: number;
  #line: number;

  constructor(text: string, delimiter: string, firstLine = 1) {
    this.#text = text;
    this.#delimiter = delimiter ? delimiter.charCodeAt(0) : -1;
    this.#line = firstLine;
  }

  /** The next row, or undefined at the end. */
  next(): string[] | undefined {
    return this.advance() ? this.cells() : undefined;
  }

  /** Finds where the cells of the next row lie, without making their text. Returns false at the end. */
  advance(): boolean {
    const text = this.#text;
    const { starts } = this;
    let at = this.offset;
    if (at >= text.length) return false;
    this.rowLine = this.#line;
    let count = 0;
    let ending: number;
    do {
      starts[count++] = at;
      const first = text.charCodeAt(at);
      at = ((first === QUOTE || first === SPACE) && this.#endOfQuoted(at)) || this.#endOfBare(at);
      ending = text.charCodeAt(at++);
    } while (ending === this.#delimiter);
    starts[count] = at;
    this.cellCount = count;
    // Windows programs that convert line ends twice write CR CR LF.
    if (ending === CR && text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF) at++;
    if (ending === CR && text.charCodeAt(at) === LF) at++;
    this.offset = at;
    this.#line++;
    return true;
  }

  /** A cell of the last row. */
  cell(column: number): string {
    return cellText(this.#text, this.starts[column], this.starts[column + 1] - 1);
  }

  /** How many spaces stand before the text of a cell of the last row, inside or outside its quotes. */
  indentOf(column: number): number {
    const written = column < this.cellCount ? this.#text.slice(this.starts[column], this.starts[column + 1] - 1) : '';
    return leadingSpaces(written.replace(/^"/, ''));
  }

  /** Whether a cell of the last row is written as ="007", by which a spreadsheet keeps digits as text. */
  isKeptAsText(column: number): boolean {
    return /^\s*"?="/.test(this.#text.slice(this.starts[column], this.starts[column + 1] - 1));
  }

  cells(): string[] {
    return Array.from({ length: this.cellCount }, (_, column) => this.cell(column));
  }

  #endOfBare(from: number): number {
    const text = this.#text;
    const delimiter = this.#delimiter;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter || code === LF || code === CR) break;
    }
    return at;
  }

  /** Undefined if the cell turns out not to be quoted. */
  #endOfQuoted(from: number): number | undefined {
    const text = this.#text;
    let open = from;
    while (text.charCodeAt(open) === SPACE && this.#delimiter !== SPACE) open++;
    if (text.charCodeAt(open) !== QUOTE) return undefined;
    const close = closingQuote(text, open);
    const breaks = close < 0 ? 0 : (text.slice(open, close).match(/\r\n|\r|\n/g)?.length ?? 0);
    const end = this.#endOfBare(close + 1);
    if (close < 0 || text.slice(close + 1, end).trim()) {
      // Text after the closing quote makes the quotes part of the cell, as in: "Weird" Al.
      if (close < 0 || breaks) this.openQuoteLine ||= this.#line;
      return undefined;
    }
    this.#line += breaks;
    return end;
  }
}

export const leadingSpaces = (text: string): number => Math.max(0, text.search(/\S/));

function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
  return close;
}

/** What the cell between two offsets says. */
export function cellText(text: string, start: number, end: number): string {
  if (end <= start) return '';
  const written = text.slice(start, end);
  const isPlain = isPlainEdge(text.charCodeAt(start)) && isPlainEdge(text.charCodeAt(end - 1));
  if (isPlain) return written;
  const cell = written.trim();
  const isQuoted = cell.charCodeAt(0) === QUOTE && closingQuote(cell, 0) === cell.length - 1;
  return withoutFormula(isQuoted ? cell.slice(1, -1).replace(/\r\n?/g, '\n').replaceAll('""', '"').trim() : cell);
}

/** ASCII that is neither a space nor a quote of either kind. */
const isPlainEdge = (code: number): boolean => code > QUOTE && code < 127 && code !== APOSTROPHE;

/** Text that a spreadsheet would take for a formula, also once its apostrophes are taken off. */
// eslint-disable-next-line no-control-regex -- a spreadsheet skips these, and runs what follows
export const FORMULA = /^'*[-+=@－＋＝＠\x00-\x1f]/;

/** Spreadsheets keep the zeros of 007 by writing ="007", and an apostrophe keeps text from being a formula. */
function withoutFormula(cell: string): string {
  if (cell.charCodeAt(0) === APOSTROPHE) return FORMULA.test(cell) ? cell.slice(1) : cell;
  return cell.charCodeAt(0) === 61 && /^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : cell;
}
