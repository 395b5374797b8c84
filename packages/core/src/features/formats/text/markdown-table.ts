import type { Records } from '../../../data/records.js';
import { checkNodes } from '../../../read/limits.js';
import type { Task } from '../../../task.js';
import { eachLine } from '../lines.js';
import { readGrid } from '../tables/grid.js';
import type { GridRow } from '../tables/header.js';
import { CERTAINTY, type Format, type TextInput } from './format.js';

/** The line under the header. SQL shells draw theirs with plus signs. */
const isRule = (line: string): boolean =>
  /^[\s|:+-]+$/.test(line) && /[|+]/.test(line) && /--|:-|-:|\|\s*-\s*\|/.test(line);

function cellsOf(line: string): string[] {
  const inner = line.trim().replace(/^\||(?<!\\)\|$/g, '');
  return inner.split(/(?<!\\)\|/).map((cell) =>
    cell
      .trim()
      .replaceAll('\\|', '|')
      .replace(/^(\*\*|`)(.+)\1$/, '$2'),
  );
}

function* parseMarkdownTable({ text, options, log }: TextInput): Task<Records> {
  const rows: GridRow[] = [];
  let others = 0;
  yield* eachLine(text, (content, line) => {
    // Text above and below the table has no bars.
    if (isRule(content)) return;
    if (content.includes('|')) checkNodes(rows.push({ cells: cellsOf(content), line }) - 1, options);
    else others++;
  });
  // A title, a sentence or two, and a count of the rows are usual.
  const outside = others > 4 ? [{ count: others, things: 'lines outside the table' }] : [];
  const records = yield* readGrid(rows, options, log);
  return { ...records, leftOut: [...(records.leftOut ?? []), ...outside] };
}

/** A table of bars with a rule under its header, as in Markdown and as SQL shells print it. */
export const markdownTable: Format = (input) => {
  const { head } = input;
  const rule = head.findIndex((line, index) => index > 0 && isRule(line) && head[index - 1].includes('|'));
  const isTable = rule > 0 && !head.slice(0, rule - 1).some((line) => line.includes('|'));
  return isTable ? { name: 'markdown', certainty: CERTAINTY.sure, records: parseMarkdownTable(input) } : undefined;
};
