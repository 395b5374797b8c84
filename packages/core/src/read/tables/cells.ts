const QUOTE = 34;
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
    const text = this.#text;
    if (this.offset >= text.length) return undefined;
    this.rowLine = this.#line;
    const cells: string[] = [];
    let end: number;
    do {
      cells.push(this.#quoted() ?? this.#bare());
      end = text.charCodeAt(this.offset++);
    } while (end === this.#delimiter);
    // Windows programs that convert line ends twice write CR CR LF.
    if (end === CR && text.charCodeAt(this.offset) === CR && text.charCodeAt(this.offset + 1) === LF) this.offset++;
    if (end === CR && text.charCodeAt(this.offset) === LF) this.offset++;
    this.#line++;
    return cells;
  }

  #endOfCell(from: number): number {
    const text = this.#text;
    const delimiter = this.#delimiter;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === delimiter || code === LF || code === CR) break;
    }
    return at;
  }

  #bare(): string {
    const start = this.offset;
    this.offset = this.#endOfCell(start);
    return withoutFormula(this.#text.slice(start, this.offset).trim());
  }

  #quoted(): string | undefined {
    const text = this.#text;
    let open = this.offset;
    while (text.charCodeAt(open) === SPACE && this.#delimiter !== SPACE) open++;
    if (text.charCodeAt(open) !== QUOTE) return undefined;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    const content = close < 0 ? '' : text.slice(open + 1, close);
    const breaks = content.match(/\r\n|\r|\n/g)?.length ?? 0;
    const end = this.#endOfCell(close + 1);
    if (close < 0 || text.slice(close + 1, end).trim()) {
      // Text after the closing quote makes the quotes part of the cell, as in: "Weird" Al.
      if (close < 0 || breaks) this.openQuoteLine ||= this.#line;
      return undefined;
    }
    this.#line += breaks;
    this.offset = end;
    return withoutFormula((breaks ? content.replace(/\r\n?/g, '\n') : content).replaceAll('""', '"').trim());
  }
}

/** Spreadsheets keep the zeros of 007 by writing ="007". */
function withoutFormula(cell: string): string {
  return cell.charCodeAt(0) === 61 && /^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : cell;
}
