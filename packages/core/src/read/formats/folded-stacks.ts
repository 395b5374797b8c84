import type { Datum } from '../../data/options.js';
import { DataError } from '../../data/problems.js';
import type { Records } from '../../data/records.js';
import type { Task } from '../../task.js';
import { checkNodes } from '../limits.js';
import { eachLine } from '../lines.js';
import type { Format, TextInput } from './format.js';

const STACK = /^ *(?<path>\S.*?) +(?<count>\d+(?:\.\d+)?)\s*$/;

function* parseStacks({ text, options }: TextInput): Task<Records> {
  const rows: Datum[] = [];
  const lines: number[] = [];
  yield* eachLine(text, (content, line) => {
    const parts = STACK.exec(content)?.groups;
    if (!parts)
      throw new DataError('invalid-du', `Line ${line} is not a stack and a count, as the lines before it are.`, line);
    lines.push(line);
    checkNodes(rows.push({ path: parts.path, value: Number(parts.count) }) - 1, options);
  });
  return { value: rows, lines, columns: ['path', 'value'], options: { pathSeparator: ';', parentValue: 'add' } };
}

/** A profiler's folded stacks: frames with semicolons between them, and a count of samples. */
export const foldedStacks: Format = (input) => {
  const { head } = input;
  const isFolded =
    head.every((line) => STACK.test(line) && !line.includes('\t')) && head.some((line) => /\S;\S/.test(line));
  return isFolded ? { name: 'stacks', records: parseStacks(input) } : undefined;
};
