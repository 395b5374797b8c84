import type { Datum } from '../../../data/options.js';
import { DataError } from '../../../data/problems.js';
import { hint } from '../../../data/reading.js';
import type { Records } from '../../../data/records.js';
import type { Task } from '../../../task.js';
import { checkNodes } from '../../../read/limits.js';
import { eachLine } from '../lines.js';
import { bytesOf, SIZE, type Parts } from './byte-sizes.js';
import { CERTAINTY, haveOtherColumns, type Format, type TextInput } from './format.js';
import { unquote } from './path-list.js';

const TIME = String.raw`(?:(?<time>\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d[\d:.]*(?: [-+]\d{4})?)?)[ \t]+)?`;
const PATH = String.raw`(?<path>[^\s][^\t]*)\s*$`;

/** The ways a line can give a size and a path. All lines of a listing go by one. */
const LAYOUTS = {
  git: new RegExp(String.raw`^\d{6} (?:blob|tree|commit) [\da-f]{7,}(?: +(?<size>\d+)| +-)?\t${PATH}`),
  du: new RegExp(String.raw`^ *${SIZE} *\t${TIME}${PATH}`, 'i'),
  wc: new RegExp(String.raw`^ *(?<size>\d+) +(?<second>\d+) +(?:(?<third>\d+) +)?${PATH}`),
  spaced: new RegExp(String.raw`^\s*${SIZE} +${TIME}${PATH}`, 'i'),
  sizeLast: /^(?<path>[^\t]*[^\s])[ \t](?<size>\d+)$/,
};

type Layout = keyof typeof LAYOUTS;

const UNIT_HINTS = [
  hint('The sizes have no unit. `du` counts in 1,024 bytes unless an option says otherwise.', {
    valueFormat: 'kibibytes',
  }),
  hint('The sizes have no unit. `du -b` and `find` count in bytes.', { valueFormat: 'bytes' }),
];

/** What the tools print between their lines. */
const NOISE = /^(?:du|wc|find): /;
const FILE = /[\\/]|\w\.[a-z]\w*$|^\.$/i;

const partsOf = (line: string, layout: Layout): Parts | undefined => LAYOUTS[layout].exec(line)?.groups;

function layoutOf(lines: string[]): Layout | undefined {
  const fits = (layout: Layout): boolean => {
    const all = lines.map((line) => partsOf(line, layout));
    if (!all.length || all.includes(undefined)) return false;
    if (layout === 'git' || layout === 'du') return true;
    if (haveOtherColumns(all.map((parts) => parts!.path!))) return false;
    // Without a tab, "10 Downing Street" must not pass: it takes paths, units or numbers that are lined up.
    const files = all.filter((parts) => FILE.test(parts!.path!)).length;
    if (layout === 'sizeLast') return all.every((parts) => FILE.test(parts!.path!) && !/[,;]/.test(parts!.path!));
    // A second number is another column, and a dash parts a number from its name.
    if (all.every((parts) => /^(?:[\d.,]+%?|-)\s/.test(parts!.path!))) return false;
    return (
      files * 2 >= all.length || all.some((parts) => parts!.prefix) || lines.some((line) => /^ |^\d+ {2}/.test(line))
    );
  };
  return (Object.keys(LAYOUTS) as Layout[]).find(fits);
}

/** In what `du` prints no folder is smaller than a file in it. `find` gives the size of the folder's own entry. */
function holdsTotals(rows: Datum[]): boolean {
  const sample = rows.slice(0, 5000);
  const sizes = new Map<string, number>(sample.map(({ path, size }) => [path, size]));
  const folderOf = ({ path }: Datum): string => path.replace(/[\\/][^\\/]*$|^[^\\/]*$/, '');
  if (sample.some((row) => sizes.get(folderOf(row))! < row.size)) return false;
  // It also lists a folder before its files, and with the same size whatever it holds.
  const folderSizes = new Set(sample.flatMap((row) => sizes.get(folderOf(row)) ?? []));
  const isFolderFirst = sample.length > 1 && folderOf(sample[1]) === sample[0].path;
  return !(isFolderFirst && folderSizes.size === 1 && folderSizes.has(4096));
}

/** `du -c` closes with this line. */
const endsWithTotal = (rows: Datum[]): boolean =>
  rows.length > 1 && rows.at(-1)!.path === 'total' && rows.every((row) => row.size <= rows.at(-1)!.size);

function* parseSizes({ text, options }: TextInput, layout: Layout): Task<Records> {
  const isMetric = /^\s*[\d.,]+k\s/m.test(text);
  const rows: Datum[] = [];
  const lines: number[] = [];
  let hasUnits = false;
  yield* eachLine(text, (content, line) => {
    if (NOISE.test(content)) return;
    const parts = partsOf(content, layout);
    if (!parts)
      throw new DataError('invalid-du', `Line ${line} is not a size and a path, as the lines before it are.`, line);
    const path = parts.path!.trim();
    const row: Datum = {
      size: parts.size ? bytesOf(parts, isMetric) : undefined,
      path: layout === 'git' ? unquote(path) : path,
    };
    if (parts.time) row.time = parts.time;
    // Without options, `wc` prints lines, words and bytes.
    if (parts.third) Object.assign(row, { words: Number(parts.second), bytes: Number(parts.third) });
    hasUnits ||= !!(parts.prefix ?? parts.bytes);
    lines.push(line);
    checkNodes(rows.push(row) - 1, options);
  });
  if (layout === 'du' && endsWithTotal(rows)) rows.pop();
  const totals = layout !== 'git' && holdsTotals(rows);
  const isInBytes = hasUnits || (layout === 'git' && rows.some(({ size }) => size));
  return {
    value: rows,
    lines,
    columns: Object.keys(rows[0]),
    totals,
    isRounded: hasUnits,
    unit: isInBytes ? 'bytes' : undefined,
    hints: !hasUnits && (layout === 'du' || layout === 'spaced') ? UNIT_HINTS : [],
    options: totals ? {} : { parentValue: 'add' },
  };
}

/** A size and a path on every line, as `du`, `wc`, `find -printf` and `git ls-tree -l` print them. */
export const sizes: Format = (input) => {
  const layout = layoutOf(input.head.filter((line) => !NOISE.test(line)));
  return layout && { name: 'sizes', certainty: CERTAINTY.likely, records: parseSizes(input, layout) };
};
