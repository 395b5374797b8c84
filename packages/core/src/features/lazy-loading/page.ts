import { isDatum } from '../../data/schema.js';
import { parseInPieces } from '../formats/text/json-in-pieces.js';
import type { Task } from '../../task.js';

/** The start of a JSON object. */
const OBJECT = /^\s*\{/;

/** An answer as an object, if it is one or is the JSON of one that names `next`. */
function* objectOf(answer: unknown): Task<unknown> {
  const text = answer instanceof Uint8Array ? new TextDecoder().decode(answer) : answer;
  if (typeof text !== 'string') return answer;
  try {
    return OBJECT.test(text) && text.includes('"next"') ? yield* parseInPieces(text) : undefined;
  } catch {
    // The reader says what is wrong with it, or knows it as another format.
    return undefined;
  }
}

/** One of several answers with a node's children. */
export interface Page {
  /** What the reader is to get. */
  content: unknown;
  /** The cursor of the page after it. Undefined on the last. */
  next: unknown;
}

/** An object with a list and `next` is a page. Any other answer is the only page. */
export function* pageOf(answer: unknown): Task<Page> {
  const object = yield* objectOf(answer);
  if (!isDatum(object) || !('next' in object)) return { content: answer, next: undefined };
  const { next, ...rest } = object;
  const lists = Object.values(rest).filter(Array.isArray);
  if (!lists.length) return { content: answer, next: undefined };
  return {
    content: lists.some((list) => list.length) ? rest : [],
    next: next === null || next === false || next === '' ? undefined : next,
  };
}
