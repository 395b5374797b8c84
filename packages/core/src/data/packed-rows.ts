import { resized } from '../resized.js';
import type { Datum } from './options.js';

const PLAIN = Symbol('plain');

/** A datum as an ordinary object. Anything that lists a datum's fields, or hands one to the page, goes through this. */
export const plainDatum = (datum: Datum): Datum => (datum as { [PLAIN]?: () => Datum })[PLAIN]?.() ?? datum;

/** Makes an object of a row's cells. A column without a name is left out. */
export const toDatum = (columns: string[], cells: readonly unknown[]): Datum =>
  Object.fromEntries(columns.flatMap((name, index) => (name ? [[name, cells[index] ?? '']] : [])));

/**
 * Gives a function that makes a row of cells which were read from `text` between two offsets. The row keeps only where
 * its cells lie, and has a getter for each column. As objects and strings, a million rows would stall the garbage
 * collector for longer than a page may freeze.
 */
export function rowPacker(text: string, columns: string[]): (cells: string[], start: number, end: number) => Datum {
  /** The start and the length of each cell. */
  let places = new Uint32Array(1024);
  let used = 0;
  /** Cells that are not in the text as they are, such as those with doubled quotes. */
  const rewritten = new Map<number, string>();
  const cellAt = (place: number): string =>
    places[place + 1] ? text.slice(places[place], places[place] + places[place + 1]) : (rewritten.get(place) ?? '');

  class Row {
    readonly #first = used;
    #plain?: Datum;

    static {
      columns.forEach((name, column) => {
        if (!name) return;
        Object.defineProperty(this.prototype, name, {
          enumerable: true,
          get(this: Row) {
            return cellAt(this.#first + 2 * column);
          },
        });
      });
    }

    [PLAIN](): Datum {
      this.#plain ??= toDatum(
        columns,
        columns.map((_, column) => cellAt(this.#first + 2 * column)),
      );
      return this.#plain;
    }
  }

  return (cells, start, end) => {
    const row = new Row();
    const needed = used + 2 * columns.length;
    if (needed > places.length) places = resized(places, 2 * needed);
    for (let column = 0, cursor = start; column < columns.length; column++) {
      const cell = cells[column] ?? '';
      // Any place where the same characters stand will do.
      const at = text.startsWith(cell, cursor) ? cursor : start + text.slice(start, end).indexOf(cell);
      if (at < start) rewritten.set(used, cell);
      else {
        places[used] = at;
        places[used + 1] = cell.length;
        cursor = at + cell.length + 1;
      }
      used += 2;
    }
    return row;
  };
}
