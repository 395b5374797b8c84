import type { ReadOptions } from '../data/options.js';
import { DataError } from '../data/problems.js';
import type { Task } from '../task.js';
import { Utf8File, type FileContent, type Parsed } from './file.js';
import { parseInPieces } from './json-in-pieces.js';
import { checkJson } from './limits.js';

/** An object, or a list of them. No other format starts in this way. */
const START = /^[ \t\r\n[]*\{\s*"/;
const START_BYTES = 256;

export function isJsonLines(text: string): boolean {
  const lines = /^\s*([[{][^\r\n]*)[\r\n]\s*[[{]/.exec(text.slice(0, 2 ** 20));
  try {
    return !!lines && !!JSON.parse(lines[1]);
  } catch {
    return false;
  }
}

function asUtf8(bytes: Uint8Array): Utf8File {
  return new Utf8File(new TextDecoder('utf-8', { fatal: true }).decode(bytes), bytes.length, false);
}

/** Parses one sound JSON document of objects in UTF-8. Undefined for anything else, which the readers parse or explain. */
export function* parsePlainJson(content: FileContent, options: ReadOptions): Task<Parsed | undefined> {
  const isBytes = content instanceof Uint8Array;
  const textOf = (file: string | Utf8File): string => (typeof file === 'string' ? file : file.text);
  const start = isBytes ? String.fromCharCode(...content.subarray(0, START_BYTES)) : textOf(content);
  if (!START.test(start) || (isBytes && options.encoding)) return undefined;
  yield undefined;
  try {
    const decoded = isBytes ? asUtf8(content) : content;
    const text = textOf(decoded);
    if (isJsonLines(text)) return undefined;
    const value = yield* parseInPieces(text, undefined, (counts) => checkJson(counts, options));
    return { format: 'json', records: { value }, file: typeof decoded === 'string' ? undefined : decoded };
  } catch (error) {
    if (error instanceof DataError) throw error;
    return undefined;
  }
}
