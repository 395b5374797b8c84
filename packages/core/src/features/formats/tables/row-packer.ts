import { cached } from '../../../cached.js';
import type { Datum } from '../../../data/options.js';
import { PLAIN, toDatum } from '../../../data/packed-rows.js';
import { cellText, type CellReader } from './cells.js';

/** Offsets are kept in blocks of 2 ** this many rows, since one array would be copied each time it grew. */
const BLOCK_BITS = 10;
const BLOCK_ROWS = 2 ** BLOCK_BITS;

/**
 * Gives a function that makes a datum of the row that a reader of `text` is on. The row keeps only where its cells lie,
 * and has a getter for each column. As objects and strings, a million rows would stall the garbage collector for longer
 * than a page may freeze.
 */
export function rowPacker(text: string, columns: string[]): (reader: CellReader) => Datum {
  const stride = columns.length + 1;
  const blocks: Uint32Array[] = [];
  const plainRows = new Map<number, Datum>();
  let count = 0;
  const cellAt = (row: number, column: number): string => {
    const starts = blocks[row >> BLOCK_BITS];
    const place = (row & (BLOCK_ROWS - 1)) * stride + column;
    return cellText(text, starts[place], starts[place + 1] - 1);
  };

  class Row {
    readonly #index = count++;

    static {
      columns.forEach((name, column) => {
        if (!name) return;
        Object.defineProperty(this.prototype, name, {
          enumerable: true,
          get(this: Row) {
            return cellAt(this.#index, column);
          },
        });
      });
    }

    [PLAIN](): Datum {
      const cells = (): string[] => columns.map((_, column) => cellAt(this.#index, column));
      return cached(plainRows, this.#index, () => toDatum(columns, cells()));
    }
  }

  return ({ starts, cellCount }) => {
    const first = (count & (BLOCK_ROWS - 1)) * stride;
    if (!first) blocks.push(new Uint32Array(BLOCK_ROWS * stride));
    const block = blocks[count >> BLOCK_BITS];
    // The cells that a short row lacks have no length.
    for (let column = 0; column < stride; column++) block[first + column] = starts[Math.min(column, cellCount)];
    return new Row();
  };
}
