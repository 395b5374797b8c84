import type { ReadOptions } from '../../data/options.js';
import type { Task } from '../../task.js';
import { checkJsonObjects, checkJsonValues } from '../limits.js';

/** A shorter document cannot fill the heap, however it is made. */
const HARMLESS = 64 * 2 ** 20;
const [QUOTE, BACKSLASH, COMMA, BRACE, BRACKET] = [...'"\\,{['].map((character) => character.charCodeAt(0));

/** Refuses JSON that would unfold into more objects than a page can hold, before any is made. */
export function* checkJsonSize(text: string, options: ReadOptions): Task {
  if (text.length <= HARMLESS) return;
  const count = { objects: 0, values: 0, isInString: false, at: 0 };
  const scan = (end: number): void => {
    let { at, isInString } = count;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) isInString = !isInString;
      else if (isInString) at += code === BACKSLASH ? 1 : 0;
      else if (code === COMMA) count.values++;
      else if (code === BRACE || code === BRACKET) count.objects++;
    }
    Object.assign(count, { at, isInString });
  };
  while (count.at < text.length) {
    scan(Math.min(text.length, count.at + 2 ** 20));
    checkJsonObjects(count.objects, options);
    checkJsonValues(count.values, options);
    yield undefined;
  }
}
