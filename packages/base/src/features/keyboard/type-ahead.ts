import { fold, type ItemTree, type Tree } from '@hierarchy-elements/core';
import { openItems } from './item-walk.js';

const PAUSE_MS = 700;

/** Finds an item by the first letters of its label. */
export class TypeAhead {
  #text = '';
  #time = -Infinity;

  /** Whether a key goes on with the word that is being typed. */
  continues({ timeStamp }: KeyboardEvent): boolean {
    return timeStamp - this.#time < PAUSE_MS;
  }

  reset(): void {
    this.#time = -Infinity;
  }

  /** The item that the key leads to from another, round the end. */
  find(event: KeyboardEvent, tree: Tree, items: ItemTree, from: number): number | undefined {
    const text = (this.continues(event) ? this.#text : '') + fold(event.key);
    this.#text = text;
    this.#time = event.timeStamp;
    // The same letter again goes on to the next label that starts with it.
    const isRepeat = [...text].every((letter) => letter === text[0]);
    const all = openItems(items);
    const start = all.indexOf(from) + (isRepeat ? 1 : 0);
    const wanted = isRepeat ? text[0] : text;
    return [...all.slice(start), ...all.slice(0, start)].find((node) => fold(tree.label(node)).startsWith(wanted));
  }
}
