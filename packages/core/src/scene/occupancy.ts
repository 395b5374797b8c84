import type { Box, Size } from '../geometry.js';

const CELL = 2;

/** Which parts of the view are taken, and by what, on a fine grid. */
export class Occupancy {
  readonly #columns: number;
  readonly #rows: number;
  readonly #cells: Uint8Array;

  constructor({ width, height }: Size) {
    this.#columns = Math.ceil(width / CELL);
    this.#rows = Math.ceil(height / CELL);
    this.#cells = new Uint8Array(this.#columns * this.#rows);
  }

  /** Marks a box as taken by `kind`, a bit. */
  take(box: Box, kind: number): void {
    this.#scan(box, 0, kind);
  }

  /** Whether none of `kinds` has taken any of the box. */
  isFree(box: Box, kinds: number): boolean {
    return this.#scan(box, kinds, 0);
  }

  #scan({ x, y, width, height }: Box, avoid: number, add: number): boolean {
    const cells = this.#cells;
    const left = Math.max(0, Math.floor(x / CELL));
    const right = Math.min(this.#columns, Math.ceil((x + width) / CELL));
    const bottom = Math.min(this.#rows, Math.ceil((y + height) / CELL));
    for (let row = Math.max(0, Math.floor(y / CELL)); row < bottom; row++) {
      for (let cell = row * this.#columns + left, end = cell + right - left; cell < end; cell++) {
        if (cells[cell] & avoid) return false;
        cells[cell] |= add;
      }
    }
    return true;
  }
}
