import type { Box, Size } from '../geometry.js';

const CELL = 2;

/** Which parts of the view are taken, on a fine grid with a bit per cell. */
export class Occupancy {
  readonly #columns: number;
  readonly #rows: number;
  readonly #words: Int32Array;

  constructor({ width, height }: Size) {
    this.#columns = Math.ceil(width / CELL);
    this.#rows = Math.ceil(height / CELL);
    this.#words = new Int32Array(((this.#columns >> 5) + 1) * this.#rows);
  }

  take(box: Box): void {
    this.#scan(box, true);
  }

  isFree(box: Box): boolean {
    return this.#scan(box, false);
  }

  #scan({ x, y, width, height }: Box, takes: boolean): boolean {
    const words = this.#words;
    const rows = this.#rows;
    const left = x > 0 ? Math.floor(x / CELL) : 0;
    const right = Math.min(this.#columns, Math.ceil((x + width) / CELL));
    const top = y > 0 ? Math.floor(y / CELL) : 0;
    const bottom = Math.min(rows, Math.ceil((y + height) / CELL));
    // Words are stored in strips 32 cells wide, so a strip has one mask for all its rows.
    for (let column = left; column < right; column = (column | 31) + 1) {
      const mask = (-1 << column) & (right > (column | 31) ? -1 : ~(-1 << right));
      const strip = (column >> 5) * rows;
      for (let word = strip + top; word < strip + bottom; word++) {
        if (takes) words[word] |= mask;
        else if (words[word] & mask) return false;
      }
    }
    return true;
  }
}
