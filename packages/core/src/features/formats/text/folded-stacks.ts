import type { Datum } from '../../../data/options.js';
import { DataError } from '../../../data/problems.js';
import type { Records } from '../../../data/records.js';
import { checkNodes } from '../../../read/limits.js';
import type { Task } from '../../../task.js';
import { eachLine } from '../lines.js';
import { CERTAINTY, type Format, type TextInput } from './format.js';

const STACK = /^ *(?<path>[^\s][^\t]*?)[ \t]+(?<count>\d+(?:\.\d+)?)\s*$/;
const isComment = (line: string): boolean => line.startsWith('# ');
/** A differential profile has the counts of two runs, and is drawn by the second, compared with the first. */
const TWO_COUNTS = /^ *(?<path>\S.*?) +(?<before>\d+(?:\.\d+)?) +(?<count>\d+(?:\.\d+)?)\s*$/;

function* parseStacks({ text, head, options }: TextInput): Task<Records> {
  const pattern = head.every((line) => isComment(line) || TWO_COUNTS.test(line)) ? TWO_COUNTS : STACK;
  const rows: Datum[] = [];
  const lines: number[] = [];
  yield* eachLine(text, (content, line) => {
    if (isComment(content)) return;
    const parts = pattern.exec(content)?.groups;
    if (!parts)
      throw new DataError('invalid-du', `Line ${line} is not a stack and a count, as the lines before it are.`, line);
    lines.push(line);
    const row = { path: parts.path, value: Number(parts.count), ...(parts.before && { before: Number(parts.before) }) };
    checkNodes(rows.push(row) - 1, options);
  });
  const baseline = pattern === TWO_COUNTS && { baselineField: 'before' };
  return {
    value: rows,
    lines,
    columns: Object.keys(rows[0]),
    options: { pathSeparator: ';', parentValue: 'add', ...baseline },
  };
}

/** A profiler's folded stacks: frames with semicolons between them, and a count of samples. */
export const foldedStacks: Format = (input) => {
  const head = input.head.filter((line) => !isComment(line));
  // Before a tab, a first line that is no frame of another is the header of a table.
  const [top] = head[0]?.split(/[;\t]/) ?? [];
  const hasHeader = head[0]?.includes('\t') && !head.some((line) => line.startsWith(`${top};`));
  const isFolded = !hasHeader && head.every((line) => STACK.test(line)) && head.some((line) => /\S;\S/.test(line));
  return isFolded ? { name: 'stacks', certainty: CERTAINTY.marked, records: parseStacks(input) } : undefined;
};
