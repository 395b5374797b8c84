import type { Getter } from '../../data/options.js';
import { toKey } from '../../model/key-index.js';
import type { Tree } from '../../model/tree.js';
import { rowsAround } from '../rows/part.js';

const NUMBERED = /^(.*?)(\d{1,15})$/s;

/** An id that no row has or has had, in the form of the others: 8 after 7, and "E-008" after "E-007". */
export function newId(tree: Tree, getId: Getter, taken: unknown[]): string | number {
  let last = { prefix: 'node-', digits: '0', isNumber: false };
  for (const datum of [...rowsAround(tree), ...tree.data]) {
    const id = getId(datum);
    const [, prefix, digits] = NUMBERED.exec(String(id)) ?? [];
    // A long id that merely ends in a digit is no series.
    if (digits && prefix.length < 12 && +digits >= +last.digits)
      last = { prefix, digits, isNumber: typeof id === 'number' && !prefix };
  }
  for (let count = +last.digits + 1; ; count++) {
    const id = last.isNumber ? count : last.prefix + String(count).padStart(last.digits.length, '0');
    if (!tree.ids.given.get(toKey(id)!) && !taken.includes(id)) return id;
  }
}

/** For a tree whose other ids are not all known, so that the next of their series may be taken. */
export const randomId = (): string => `new-${Date.now().toString(36)}${Math.random().toString(36).slice(2, 8)}`;
