import type { Datum } from '../../data/options.js';
import { DataError } from '../../data/problems.js';
import type { Records } from '../../data/records.js';
import type { Task } from '../../task.js';
import { eachLine } from '../lines.js';

const LINE = /^ *(\d+(?:[.,]\d+)?)([KMGTPE]?)i?B? *\t(.+)$/is;
const NOISE = /^du: /;

/** Whether the text is what `du` prints: a size, a tab and a path on every line. */
export function looksLikeDu(start: string): boolean {
  const lines = start.split(/[\r\n]+/).filter((line) => line.trim() && !NOISE.test(line));
  if (lines.length > 20) lines.length = 20;
  return lines.length > 0 && lines.every((line) => LINE.test(line) && line.trimEnd().split('\t').length === 2);
}

export function* parseDu(text: string): Task<Records> {
  const rows: Datum[] = [];
  const lines: number[] = [];
  yield* eachLine(text, (content, line) => {
    if (NOISE.test(content)) return;
    const parts = LINE.exec(content);
    if (!parts)
      throw new DataError(
        'invalid-du',
        `Line ${line} is not a size, a tab and a path, as the lines before it are.`,
        line,
      );
    // `du -h` counts in powers of 1024.
    const unit = parts[2] ? 1024 ** ('KMGTPE'.indexOf(parts[2].toUpperCase()) + 1) : 1;
    rows.push({ size: Math.round(Number(parts[1].replace(',', '.')) * unit), path: parts[3].trim() });
    lines.push(line);
  });
  // `du -c` ends with a grand total.
  if (rows.length > 1 && rows.at(-1)!.path === 'total' && rows.every((row) => row.size <= rows.at(-1)!.size))
    rows.pop();
  return { value: rows, lines, columns: ['size', 'path'], totals: true };
}
