import { DataError } from '../data/problems.js';
import type { Task } from '../task.js';
import { parseExactly } from './exact-json.js';
import { Utf8File, type FileContent } from './file.js';
import { NeedsReaders, type TreeBuilder } from './tree-builder.js';

/** An object, or a list of them. No other format starts in this way. */
const START = /^[ \t\r\n[]*\{\s*"/;
const START_BYTES = 256;
/** To parse more characters than this at once would stop the page for more than a frame. */
const LONG = 2 ** 21;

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

/** Parses one sound JSON document of objects in UTF-8. It leaves anything else to the readers, which parse or explain it. */
export function* parsePlainJson(builder: TreeBuilder, content: FileContent): Task {
  const { options } = builder;
  const isBytes = content instanceof Uint8Array;
  const textOf = (file: string | Utf8File): string => (typeof file === 'string' ? file : file.text);
  const start = isBytes ? String.fromCharCode(...content.subarray(0, START_BYTES)) : textOf(content);
  if (!START.test(start) || (isBytes && options.encoding)) return;
  yield undefined;
  try {
    const decoded = isBytes ? asUtf8(content) : content;
    const text = textOf(decoded);
    if (isJsonLines(text)) return;
    const value = text.length > LONG ? yield* builder.readers().parseLongJson(text, options) : parseExactly(text);
    builder.enter({ format: 'json', value });
    if (decoded instanceof Utf8File) builder.file = decoded;
  } catch (error) {
    if (error instanceof DataError || error instanceof NeedsReaders) throw error;
  }
}
