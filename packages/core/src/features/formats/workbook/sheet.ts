import type { Task } from '../../../task.js';
import { leadingSpaces } from '../tables/cells.js';
import { asMeant, type CellFormat } from './cell-formats.js';
import type { SheetContent, SheetRow } from './workbook.js';
import { isTrue, walkXml, type Attributes, type XmlVisitor } from './xml.js';

/** What the sheets of a workbook have in common. */
export interface Shared {
  strings: string[];
  formats: CellFormat[];
  countsFrom1904: boolean;
  /** The program that wrote it has asked for its formulas to be computed, and may have stored 0 for each. */
  isToBeRecalculated: boolean;
  /** Hears of each cell that holds something. It may throw. */
  countCell(): void;
}

/** The row and the column of a reference such as "B7", from 0. */
function placeOf(reference: string): [row: number, column: number] {
  const [, letters = '', digits] = /([A-Z]+)\$?(\d+)/i.exec(reference) ?? [];
  const column = [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return [Number(digits) - 1, column - 1];
}

/** Text with the characters that XML cannot hold, which are written as in "_x000D_" (ECMA-376, 22.9.2.19). */
const unescaped = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Collects a text from its runs, without the hints of how to pronounce them. */
class RichText {
  #text = '';
  #isHint = false;

  open(name: string): void {
    if (name === 'rPh') this.#isHint = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isHint = false;
    else if (name === 't' && !this.#isHint) this.#text += text;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return unescaped(text);
  }
}

export function* readStrings(file: Iterable<Uint8Array>): Task<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  yield* walkXml(file, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === 'si' ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

interface OpenCell {
  column: number;
  type: string;
  format?: CellFormat;
  stored?: string;
  hasFormula?: boolean;
}

class SheetReader {
  readonly content: SheetContent = { rows: [], merged: [], uncomputed: [], percentLeads: [] };
  readonly #shared: Shared;
  readonly #rich = new RichText();
  #row: SheetRow = { cells: [], line: 0, level: 0, indent: 0 };
  #cell: OpenCell = { column: -1, type: 'n' };

  constructor(shared: Shared) {
    this.#shared = shared;
  }

  readonly open: XmlVisitor['open'] = (name, attribute) => {
    if (name === 'c') this.#openCell(attribute);
    else if (name === 'f') this.#cell.hasFormula = true;
    else if (name === 'row') {
      // A row or a cell that does not say where it is follows the last.
      const line = Number(attribute('r')) || this.#row.line + 1;
      this.#row = { cells: [], line, level: Number(attribute('outlineLevel')) || 0, indent: 0 };
      if (isTrue(attribute('hidden'))) this.#row.isHidden = true;
      this.#cell.column = -1;
    } else if (name === 'mergeCell') {
      const corners = (attribute('ref') ?? '').split(':').map(placeOf);
      const [[top, left], [bottom]] = [corners[0], corners.at(-1)!];
      if (bottom > top) this.content.merged.push({ top: top + 1, bottom: bottom + 1, column: left });
    } else this.#rich.open(name);
  };

  readonly close: XmlVisitor['close'] = (name, text) => {
    if (name === 'v') this.#cell.stored = text;
    else if (name === 'f') this.#row.sumsVisibleRows ||= /\b(?:SUBTOTAL|AGGREGATE)\(/i.test(text);
    else if (name === 'c') this.#closeCell();
    else if (name !== 'row') this.#rich.close(name, text);
    else if (this.#row.cells.length) this.content.rows.push(this.#row);
  };

  #openCell(attribute: Attributes): void {
    const reference = attribute('r');
    const column = reference ? placeOf(reference)[1] : this.#cell.column + 1;
    this.#cell = { column, type: attribute('t') ?? 'n', format: this.#shared.formats[Number(attribute('s') ?? 0)] };
  }

  #valueOf({ type, format, stored = '' }: OpenCell): unknown {
    if (type === 'inlineStr') return this.#rich.take();
    if (!stored) return '';
    if (type === 's') return this.#shared.strings[Number(stored)] ?? '';
    if (type === 'b') return stored === '1' || stored === 'true';
    // The date is as it was written, whatever the time zone of the reader.
    if (type === 'd') return stored.replace(/(?:T00:00(?::00)?)?(?:\.0+)?Z?$/, '');
    // Text, an error such as #DIV/0!, or NaN.
    if (type !== 'n' || !Number.isFinite(Number(stored))) return unescaped(stored);
    return asMeant(Number(stored), format?.meaning ?? 'number', this.#shared.countsFrom1904);
  }

  #closeCell(): void {
    const { column, type, format, stored, hasFormula } = this.#cell;
    const row = this.#row;
    const isPlaceholder = hasFormula && stored === '0' && this.#shared.isToBeRecalculated;
    const written = isPlaceholder ? '' : this.#valueOf(this.#cell);
    const value = typeof written === 'string' ? written.trim() : written;
    // A formula may have empty text as its result.
    if (hasFormula && value === '' && (stored === undefined || type !== 'str')) this.content.uncomputed.push(row.line);
    if (value === '' || column < 0) return;
    this.#shared.countCell();
    const { percentLeads } = this.content;
    if (typeof value === 'number')
      percentLeads[column] = (percentLeads[column] ?? 0) + (format?.meaning === 'percent' ? 1 : -1);
    if (typeof written === 'string') row.indent ||= (format?.indent ?? 0) + (leadingSpaces(written) >> 1);
    row.cells[column] = value;
  }
}

export function* readSheet(file: Iterable<Uint8Array>, shared: Shared): Task<SheetContent> {
  const reader = new SheetReader(shared);
  yield* walkXml(file, reader);
  return reader.content;
}
