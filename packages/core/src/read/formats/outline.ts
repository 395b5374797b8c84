import type { Records } from '../../data/records.js';
import type { Task } from '../../task.js';
import { eachLine } from '../lines.js';
import { nameCounter } from '../tables/header.js';
import type { Format, TextInput } from './format.js';
import { IndentStack } from './indented.js';

const HEADING = /^(#{1,6})\s+(.*)/;
const ITEM = /^(\s*)(?:(?:[-*+•◦▪]|\d+[.)])\s+(?:\[[ xX]\]\s+)?)?(.*)/;
const BULLET = /^\s*(?:[-*+•◦▪]|\d+[.)])\s+\S/;
/** Such as "2.1 Design", whose number tells its level. */
const NUMBERED = /^\s*(\d+(?:\.\d+)*)\.?\s+(\S.*)/;
const TAB_WIDTH = 4;

const indentOf = (line: string): number => /^\s*/.exec(line)![0].replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;

/** Text without the Markdown of links and emphasis. */
const plainText = (text: string): string =>
  text
    .replace(/\[([^[\]]{1,200})\]\([^()]{0,500}\)/g, '$1')
    .replace(/(\*\*|`)([^*`]+)\1/g, '$2')
    .trim();

/** Whether each line is numbered, and the numbers of subsections start with that of a line above. */
function isNumbered(head: string[]): boolean {
  const codes = head.map((line) => NUMBERED.exec(line)?.[1]);
  const hasParent = (code = '', index: number): boolean =>
    code.endsWith('.1') && codes.slice(0, index).includes(code.slice(0, -2));
  return !codes.includes(undefined) && codes.some(hasParent);
}

function* parseOutline({ text, head, options }: TextInput, isMarkdown: boolean): Task<Records> {
  const stack = new IndentStack(options);
  const goesByNumbers = isNumbered(head);
  yield* eachLine(text, (content) => {
    const numbered = goesByNumbers && NUMBERED.exec(content);
    const heading = isMarkdown && HEADING.exec(content);
    if (numbered) stack.add(numbered[1].split('.').length, { name: numbered[2].trim() });
    // Every heading is above every item.
    else if (heading) stack.add(heading[1].length - 7, { name: plainText(heading[2]) });
    else stack.add(indentOf(content), { name: isMarkdown ? plainText(ITEM.exec(content)![2]) : content.trim() });
  });
  return { value: stack.roots };
}

/** Whether most lines are split into cells, so that their indentation means nothing. In a name, a comma has a space after it. */
function hasColumns(head: string[]): boolean {
  const lines = head.map((line) => line.trim());
  const isMostly = (test: (line: string) => boolean): boolean => lines.filter(test).length * 2 > lines.length;
  const commas = (line: string): number => line.split(',').length - 1;
  if (lines[0].includes('\t') || isMostly((line) => /[\t;|]|,(?! )| ,/.test(line))) return true;
  return commas(lines[0]) > 0 && isMostly((line) => commas(line) === commas(lines[0]));
}

/** A Markdown list with any headings, a numbered outline, or indented text. */
export const outline: Format = (input) => {
  const { head } = input;
  if (head.length < 2) return undefined;
  const marked = head.filter((line) => BULLET.test(line) || HEADING.test(line));
  const isMarkdown = marked.length > 1 && marked.length >= head.length * 0.8;
  const isIndented = head.some((line) => indentOf(line) > indentOf(head[0]));
  const countNames = nameCounter(input.options);
  const hasHeader = countNames([head[0]]) > 0 || head.some((line) => countNames(line.split(/[\t,;|]/)) > 1);
  const isOutline = isMarkdown || isNumbered(head) || (isIndented && !hasColumns(head) && !hasHeader);
  return isOutline ? { name: 'outline', records: parseOutline(input, isMarkdown) } : undefined;
};
