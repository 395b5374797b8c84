import type { Datum, ReadOptions } from '../../../data/options.js';
import { checkNodes } from '../../../read/limits.js';

/** Puts the nodes of an outline under one another, by how far each is indented. */
export class IndentStack {
  readonly roots: Datum[] = [];
  readonly #options: ReadOptions;
  readonly #open: { indent: number; node: Datum }[] = [];
  #count = 0;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  add(indent: number, node: Datum): void {
    checkNodes(++this.#count, this.#options);
    while (this.#open.length && this.#open.at(-1)!.indent >= indent) this.#open.pop();
    const parent = this.#open.at(-1)?.node;
    if (!parent) this.roots.push(node);
    else if (parent.children) parent.children.push(node);
    else parent.children = [node];
    this.#open.push({ indent, node });
  }
}
