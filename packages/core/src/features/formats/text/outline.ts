import type { Datum } from '../../../data/options.js';
import type { Records } from '../../../data/records.js';
import { checkNodes } from '../../../read/limits.js';
import type { Task } from '../../../task.js';
import { eachLine } from '../lines.js';
import { nameCounter } from '../tables/header.js';
import { CERTAINTY, haveOtherColumns, type Format, type TextInput } from './format.js';
import { IndentStack } from './indented.js';

const HEADING = /^(#{1,6})\s+(.*)/;
const ITEM = /^(\s*)(?:(?:[-*+•◦▪]|\d+[.)])\s+(?:\[[ xX]\]\s+)?)?(.*)/;
const BULLET = /^\s*(?:[-*+•◦▪]|\d+[.)])\s+\S/;
/** Such as "2.1 Design", whose number gives its level. */
const NUMBERED = /^\s*(\d+(?:\.\d+)*)\.?\s+(\S[^\t]*?)\s*$/;
/** Lines of YAML, of other settings, and of code. */
const SETTING = /^\s*(?:- )?[\w"'./@$-]+(?::(?:\s|$)|\s*=(?!=))/;
const CODE = /[;{}]\s*$|^\s*<\/?\w/;
const TAB_WIDTH = 4;

const indentOf = (line: string): number => /^\s*/.exec(line)![0].replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;

/** Text without the Markdown of links and emphasis. */
const plainText = (text: string): string =>
  text
    .replace(/\[([^[\]]{1,200})\]\([^()]{0,500}\)/g, '$1')
    .replace(/(\*\*|`)([^*`]+)\1/g, '$2')
    .replace(/(?<!\S)([*_])(?=\S)([^*_]+)(?<=\S)\1(?![\p{L}\p{N}_*])/gu, '$2')
    .trim();

/** Whether each line is numbered, and the numbers of subsections start with that of another line. */
function isNumbered(head: string[]): boolean {
  const codes = head.map((line) => NUMBERED.exec(line)?.[1]);
  const hasParent = (code = ''): boolean => code.endsWith('.1') && codes.includes(code.slice(0, -2));
  // Sizes repeat, and stand before paths.
  const isListing = new Set(codes).size < codes.length * 0.8 || head.every((line) => line.includes('/'));
  return !codes.includes(undefined) && !isListing && codes.some(hasParent);
}

function* parseOutline({ text, options }: TextInput, isMarkdown: boolean): Task<Records> {
  const stack = new IndentStack(options);
  yield* eachLine(text, (content) => {
    const heading = isMarkdown && HEADING.exec(content);
    // Every heading is above every item.
    if (heading) stack.add(heading[1].length - 7, { name: plainText(heading[2]) });
    else stack.add(indentOf(content), { name: isMarkdown ? plainText(ITEM.exec(content)![2]) : content.trim() });
  });
  return { value: stack.roots };
}

/** A line hangs from the last one with the start of its number, wherever that stands. */
function* parseNumbered({ text, options }: TextInput): Task<Records> {
  const roots: Datum[] = [];
  const entries: { code: string; node: Datum; parent?: Datum }[] = [];
  const byCode = new Map<string, Datum>();
  const parentOf = (code: string): Datum | undefined =>
    code
      .split('.')
      .map((_, end, steps) => byCode.get(steps.slice(0, end).join('.')))
      .findLast(Boolean);
  yield* eachLine(text, (content) => {
    const [, code = '', name = content.trim()] = NUMBERED.exec(content) ?? [];
    const node = { name };
    checkNodes(entries.push({ code, node, parent: byCode.get(code.replace(/\.?\d+$/, '')) }) - 1, options);
    if (code) byCode.set(code, node);
  });
  for (const { code, node, parent = parentOf(code) } of entries) {
    if (parent) parent.children ??= [];
    (parent?.children ?? roots).push(node);
  }
  return { value: roots };
}

/** Whether most lines are split into cells, so that their indentation means nothing. In a name, a comma has a space after it. */
function hasColumns(head: string[]): boolean {
  const lines = head.map((line) => line.trim());
  const isMostly = (test: (line: string) => boolean): boolean => lines.filter(test).length * 2 > lines.length;
  const commas = (line: string): number => line.split(',').length - 1;
  if (lines[0].includes('\t') || isMostly((line) => /[\t;|]|,(?! )| ,/.test(line))) return true;
  return commas(lines[0]) > 0 && isMostly((line) => commas(line) === commas(lines[0]));
}

/** Whether its lines are names, and not settings, code, or the columns of a tool's output. */
function holdsNames(head: string[]): boolean {
  const shareOf = (pattern: RegExp): number => head.filter((line) => pattern.test(line)).length / head.length;
  return (
    shareOf(SETTING) < 0.8 && shareOf(CODE) < 0.3 && shareOf(/^\s*[\d.]+\s+[\d.]+\s/) < 0.5 && !haveOtherColumns(head)
  );
}

/** A Markdown list with any headings, a numbered outline, or indented text. */
export const outline: Format = (input) => {
  const { head } = input;
  if (head.length < 2) return undefined;
  if (isNumbered(head)) return { name: 'outline', certainty: CERTAINTY.marked, records: parseNumbered(input) };
  const marked = head.filter((line) => BULLET.test(line) || HEADING.test(line));
  const isMarkdown = marked.length > 1 && marked.length >= head.length * 0.8;
  const isIndented = head.some((line) => indentOf(line) > indentOf(head[0]));
  const countNames = nameCounter(input.options);
  const hasHeader = countNames([head[0]]) > 0 || head.some((line) => countNames(line.split(/[\t,;|]/)) > 1);
  const isOutline = isMarkdown || (isIndented && !hasColumns(head) && !hasHeader && holdsNames(head));
  return isOutline
    ? { name: 'outline', certainty: CERTAINTY.likely, records: parseOutline(input, isMarkdown) }
    : undefined;
};
