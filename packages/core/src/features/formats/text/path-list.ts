import type { Datum } from '../../../data/options.js';
import type { Records } from '../../../data/records.js';
import { checkRows } from '../../../read/limits.js';
import type { Task } from '../../../task.js';
import { eachLine } from '../lines.js';
import { arrowIn } from '../steps.js';
import { detectDelimiter } from '../tables/delimiter.js';
import { nameCounter } from '../tables/header.js';
import { CERTAINTY, haveOtherColumns, type Format, type TextInput } from './format.js';

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Git quotes a name with unusual characters as C does, with each byte of UTF-8 in octal. */
export function unquote(line: string): string {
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

/** In a list of categories, each may stand after its id, and the first line may be a comment. */
const NUMBERED = /^(\d+) - (.*)/;
const COMMENT = /^# /;

/** `ls -R` names a folder, and then what it holds. */
const FOLDER = /^\S.*:\s*$/;
const isRecursive = (head: string[]): boolean => {
  const folders = head.filter((line) => FOLDER.test(line));
  return (
    FOLDER.test(head[0]) &&
    folders.slice(1).every((line) => line.includes('/')) &&
    (folders.length > 1 || head[0] === '.:')
  );
};

function* parsePaths({ text, head, options }: TextInput, arrow?: string): Task<Records> {
  const hasIds = head.every((line) => NUMBERED.test(line) || COMMENT.test(line));
  const rows: Datum[] = [];
  const lines: number[] = [];
  const hasFolders = isRecursive(head);
  let folder = '';
  yield* eachLine(text, (written, line) => {
    if (arrow && COMMENT.test(written)) return;
    const isFolder = hasFolders && FOLDER.test(written);
    if (isFolder) folder = written.trim().replace(/\/?:$/, '/');
    const content = isFolder ? folder : folder + written;
    if (isFolder && rows.length) return;
    const [, id, path = content.trim()] = (hasIds && NUMBERED.exec(content.trim())) || [];
    lines.push(line);
    checkRows(rows.push(id ? { id, path } : { path: unquote(path) }), options);
  });
  return { value: rows, lines, columns: Object.keys(rows[0]), options: arrow ? { pathSeparator: arrow } : {} };
}

/** The arrow between the steps of categories, unless the first line is the header of a column of them. */
function arrowOf(head: string[]): string | undefined {
  const paths = head.filter((line) => !COMMENT.test(line)).map((line) => (NUMBERED.exec(line)?.[2] ?? line).trim());
  const arrow = arrowIn(paths);
  const tops = paths.map((path) => path.split(arrow!)[0].trim());
  const hasHeader = tops[0] === paths[0] && tops.lastIndexOf(tops[0]) === 0 && !NUMBERED.test(head.at(-1)!);
  return arrow && !hasHeader && new Set(tops).size < tops.length ? arrow : undefined;
}

/** A path on each line and no header, as `git ls-files` and `find` print them, or categories such as "Food > Fruit". */
export const pathList: Format = (input) => {
  const { text, head, options } = input;
  if (!head.length) return undefined;
  const countNames = nameCounter(options);
  const arrow = arrowOf(head);
  const files = head.filter((line) => /[\\/]|^\S*\.[a-z]\w*$/i.test(line.trim()));
  const isList =
    (!!arrow || isRecursive(head) || files.length * 2 > head.length) && !head.some((line) => countNames([line]));
  if (!isList || haveOtherColumns(head)) return undefined;
  // The names of categories have commas, with a space after them.
  const isTable = detectDelimiter(arrow ? text.slice(0, 2 ** 16).replaceAll(', ', ' ') : text, countNames);
  const endsInNumbers = head.every((line) => /, [\d.]+\s*$/.test(line));
  return isTable || endsInNumbers
    ? undefined
    : { name: 'paths', certainty: CERTAINTY.likely, records: parsePaths(input, arrow) };
};
