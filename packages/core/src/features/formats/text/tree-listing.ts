import type { Datum } from '../../../data/options.js';
import type { Records } from '../../../data/records.js';
import type { Task } from '../../../task.js';
import { eachLine } from '../lines.js';
import { bytesOf, SIZE } from './byte-sizes.js';
import { CERTAINTY, type Format, type TextInput } from './format.js';
import { IndentStack } from './indented.js';

/** The lines of the branches, then the joint that leads to a name. `tree`, npm, Cargo, Maven and Windows each have their own. */
const BRANCH = /^([^\p{L}\p{N}]*?(?=[├└])|[\s│|]*)(?:[├└][─┬]+|[|`+\\]--+|[+\\]-(?= ))\s?(.*)/u;
/** What a build tool puts before each line of its log. */
const LOG_LEVEL = /^\[INFO\] ?/;
/** A line that heads some branches and is no node, such as Cargo's `[dev-dependencies]`, or a package that is not installed. */
const REMARK = /^[^\p{L}\p{N}]*(?:\[[\w-]+\]\s*$|UNMET )/u;
/** What `tree` puts in brackets before a name: permissions, owner, size and date, as far as its options list them. */
const DETAILS = /^\[([^\]]*)\](?:\s{2,}|(?<=\[\s*[\d.,]+\w?\])\s)(.*)/;
const DATE = /\s*(?:\p{L}{3,5}\.? +\d+ +[\d:]{4,5}|\d{4}-\d\d-\d\d.*)$/u;
const LAST_SIZE = new RegExp(String.raw`(?:^|\s)${SIZE}$`, 'i');

function entryOf(text: string, isMetric: boolean): Datum {
  const [, details = '', name = text.trim()] = DETAILS.exec(text.trim()) ?? [];
  const parts = LAST_SIZE.exec(details.replace(DATE, ''))?.groups;
  return parts ? { name, size: bytesOf(parts, isMetric) } : { name };
}

function* parseTree({ text, options }: TextInput): Task<Records> {
  const isMetric = /[\s[][\d.,]+k[ \]]/.test(text);
  const stack = new IndentStack(options);
  // A line without a joint is a root only if branches follow. Otherwise it is a heading, or the closing count.
  let root: Datum | undefined;
  let hasSizes = false;
  let notes = 0;
  yield* eachLine(text, (line) => {
    const content = line.replace(LOG_LEVEL, '');
    if (REMARK.test(content) && !/[├└].*\[/.test(content)) return;
    const [, lines, name] = BRANCH.exec(content) ?? [];
    if (!name) {
      if (/^\s*[│|].*[^\s│|]/.test(content)) notes++;
      else if (/[^\s│|]/.test(content)) root = entryOf(content, isMetric);
      return;
    }
    if (root) stack.add(-1, root);
    root = undefined;
    const entry = entryOf(name, isMetric);
    hasSizes ||= 'size' in entry;
    stack.add(lines.length, entry);
  });
  // A folder's size is a total with `--du`, and else that of its own entry. Either way, the sum of its files is used.
  const leftOut = [{ count: notes, things: 'lines between the branches' }];
  return { value: stack.roots, leftOut, unit: hasSizes ? 'bytes' : undefined, options: { parentValue: 'ignore' } };
}

/** A tree drawn with lines, as `tree` prints it. */
export const treeListing: Format = (input) => {
  const isBranch = (line: string): boolean => BRANCH.test(line) && !/--[+|]|\|\s*$/.test(line);
  const { head } = input;
  const branches = head.map((line) => line.replace(LOG_LEVEL, '')).filter(isBranch).length;
  // Up to three lines are the root, a heading and the count. A log has any number.
  const isTree = branches > 0 && (LOG_LEVEL.test(head[0]) || branches >= Math.min(head.length / 2, head.length - 3));
  return isTree ? { name: 'tree', certainty: CERTAINTY.sure, records: parseTree(input) } : undefined;
};
