import type { Datum } from '../../data/options.js';
import type { Records } from '../../data/records.js';
import type { Task } from '../../task.js';
import { checkRows } from '../limits.js';
import { eachLine } from '../lines.js';
import { detectDelimiter } from '../tables/delimiter.js';
import { nameCounter } from '../tables/header.js';
import type { Format, TextInput } from './format.js';

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Git quotes a name with unusual characters as C does, with each byte of UTF-8 in octal. */
function unquote(line: string): string {
  if (!/^".*"$/.test(line)) return line;
  const name = line.slice(1, -1);
  // A spreadsheet quotes too, and leaves the backslashes of Windows paths alone.
  if (/\\[^0-7abfnrtv"\\]/.test(name.replaceAll('\\\\', ''))) return name;
  return name.replace(/(?:\\[0-7]{3})+|\\(.)/g, (escape, letter?: string) => {
    if (letter) return ESCAPES[letter] ?? letter;
    const bytes = Uint8Array.from(escape.split('\\').slice(1), (octal) => parseInt(octal, 8));
    return new TextDecoder().decode(bytes);
  });
}

function* parsePaths({ text, options }: TextInput): Task<Records> {
  const rows: Datum[] = [];
  const lines: number[] = [];
  yield* eachLine(text, (content, line) => {
    lines.push(line);
    checkRows(rows.push({ path: unquote(content.trim()) }), options);
  });
  return { value: rows, lines, columns: ['path'] };
}

/** A path on each line and no header, as `git ls-files` and `find` print them. */
export const pathList: Format = (input) => {
  const { text, head, options } = input;
  const countNames = nameCounter(options);
  const paths = head.filter((line) => /[\\/]|^\S*\.[a-z]\w*$/i.test(line.trim()));
  const isList = paths.length * 2 > head.length && !head.some((line) => countNames([line]));
  return isList && !detectDelimiter(text, countNames) ? { name: 'paths', records: parsePaths(input) } : undefined;
};
