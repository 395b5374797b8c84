import type { Datum } from '../../../data/options.js';
import type { Records } from '../../../data/records.js';
import { checkRows } from '../../../read/limits.js';
import type { Task } from '../../../task.js';
import { shareOf } from '../infer/table.js';
import { eachLine } from '../lines.js';
import { nameCounter } from '../tables/header.js';
import { CERTAINTY, type Format, type TextInput } from './format.js';

const PAIR = /^([^\s,;|]+) +([^\s,;|]+)\s*$/;
const SAMPLE = 2 ** 16;

const isComment = (line: string): boolean => /^[#%]/.test(line);

function* parsePairs({ text, options }: TextInput): Task<Records> {
  const rows: Datum[] = [];
  const lines: number[] = [];
  let others = 0;
  yield* eachLine(text, (content, line) => {
    if (isComment(content)) return;
    const [, source, target] = PAIR.exec(content) ?? [];
    if (source) checkRows(rows.push({ source, target }), options);
    if (source) lines.push(line);
    else others++;
  });
  return {
    value: rows,
    lines,
    columns: ['source', 'target'],
    leftOut: [{ count: others, things: 'lines that are no pair of names' }],
  };
}

/** The two ends of a link on each line, with a space between, as `go mod graph` prints them. Some names stand at both ends. */
export const pairs: Format = (input) => {
  const head = input.head.filter((line) => !isComment(line));
  if (head.length < 3 || !head.every((line) => PAIR.test(line))) return undefined;
  const links = input.text
    .slice(0, SAMPLE)
    .split('\n')
    .map((line) => PAIR.exec(line) ?? []);
  const [sources, targets] = [1, 2].map((end) => new Set(links.flatMap((link) => link[end] ?? [])));
  const areLinks =
    shareOf([...sources], (name) => targets.has(name)) >= 0.5 && !nameCounter(input.options)(head[0].split(' '));
  return areLinks ? { name: 'pairs', certainty: CERTAINTY.marked, records: parsePairs(input) } : undefined;
};
