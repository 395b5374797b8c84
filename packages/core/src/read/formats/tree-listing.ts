import type { Datum } from '../../data/options.js';
import type { Records } from '../../data/records.js';
import type { Task } from '../../task.js';
import { eachLine } from '../lines.js';
import type { Format, TextInput } from './format.js';
import { IndentStack } from './indented.js';

/** The lines of the branches, then the joint that leads to a name. `tree`, npm, Cargo and Windows each have their own. */
const BRANCH = /^([\s│|]*)(?:[├└][─┬]+|[|`+\\]--+)\s?(.*)/;
/** What `tree -s` and `tree -h` put before a name. */
const SIZE = /^\[\s*(\d+(?:[.,]\d+)?)([KMGTPE]?)\]\s+(.*)/i;

function entryOf(text: string): Datum {
  const [, size, prefix, name] = SIZE.exec(text.trim()) ?? [];
  if (!size) return { name: text.trim() };
  const power = prefix ? 'KMGTPE'.indexOf(prefix.toUpperCase()) + 1 : 0;
  return { name, size: Math.round(Number(size.replace(',', '.')) * 1024 ** power) };
}

function* parseTree({ text, options }: TextInput): Task<Records> {
  const stack = new IndentStack(options);
  // A line without a joint is a root only if branches follow. Otherwise it is a heading, or the closing count.
  let root: Datum | undefined;
  let hasSizes = false;
  yield* eachLine(text, (content) => {
    const [, lines, name] = BRANCH.exec(content) ?? [];
    if (!name) {
      if (/[^\s│|]/.test(content)) root = entryOf(content);
      return;
    }
    if (root) stack.add(-1, root);
    root = undefined;
    const entry = entryOf(name);
    hasSizes ||= 'size' in entry;
    stack.add(lines.length, entry);
  });
  // A folder's size is a total with `--du`, and else that of its own entry. Either way, its files tell more.
  return { value: stack.roots, unit: hasSizes ? 'bytes' : undefined, options: { parentValue: 'ignore' } };
}

/** A tree drawn with lines, as `tree` prints it. */
export const treeListing: Format = (input) => {
  const isBranch = (line: string): boolean => BRANCH.test(line) && !/--[+|]|\|\s*$/.test(line);
  const branches = input.head.filter(isBranch).length;
  // Up to three lines are the root, a heading and the count.
  const isTree = branches > 0 && branches >= Math.min(input.head.length / 2, input.head.length - 3);
  return isTree ? { name: 'tree', records: parseTree(input) } : undefined;
};
