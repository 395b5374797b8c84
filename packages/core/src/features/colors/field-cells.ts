import { cached } from '../../cached.js';
import { INTEGER } from '../../data/numbers.js';
import type { Datum, Getter } from '../../data/options.js';
import { datumOf } from '../../model/summary.js';
import type { Tree } from '../../model/tree.js';
import { resized } from '../../resized.js';

/** One field of every node. After an edit, only the nodes that have another datum are read again. */
export class FieldCells {
  /** By node: its cell if that is plainly a number, else NaN. */
  numbers = new Float64Array(0);
  /** By node: the place in `cells` of any other cell; 0 for none. */
  codes = new Int32Array(0);
  /** Each of the other cells once. */
  readonly cells: unknown[] = [undefined];
  #copy = new Float64Array(0);
  readonly get: Getter;
  readonly #tree: Tree;
  readonly #places = new Map<unknown, number>();
  #read: Datum[] = [];
  #revaluations = 0;

  constructor(tree: Tree, get: Getter) {
    this.#tree = tree;
    this.get = get;
  }

  cellAt(node: number): unknown {
    const tree = this.#tree;
    return this.get(tree.rows.size && tree.rows.has(node) ? datumOf(tree, node) : tree.data[node]);
  }

  update(): void {
    const { data, size, value } = this.#tree;
    const numbers = resized(this.numbers, value.length);
    this.numbers = numbers;
    const codes = resized(this.codes, value.length);
    this.codes = codes;
    // The mean of summed rows is weighted by their values.
    const read = this.#revaluations === this.#tree.revaluations ? this.#read : [];
    this.#revaluations = this.#tree.revaluations;
    const isFirst = !read.length;
    for (let node = 1; node < size; node++) {
      if (!isFirst && read[node] === data[node]) continue;
      const cell = this.cellAt(node);
      const isNumber = typeof cell === 'number' || (typeof cell === 'string' && INTEGER.test(cell));
      numbers[node] = isNumber ? +cell : NaN;
      codes[node] = isNumber || cell == null ? 0 : this.codeOf(cell);
      if (!isFirst) read[node] = data[node];
    }
    if (isFirst) this.#read = data.slice();
  }

  /** A copy of `numbers` to write on. It is good until the next call. */
  copyNumbers(): Float64Array {
    this.#copy = resized(this.#copy, this.numbers.length);
    this.#copy.set(this.numbers);
    return this.#copy;
  }

  codeOf(cell: unknown): number {
    return cached(this.#places, cell, () => this.cells.push(cell) - 1);
  }
}
