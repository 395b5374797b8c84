import type { ColorContext, Coloring, ColorType } from '../../color/coloring.js';
import type { Slots } from '../../color/memory.js';
import type { Palette } from '../../color/palette.js';
import { shortDate } from '../../data/dates.js';
import { DecimalVote, isMissing, toNumber } from '../../data/numbers.js';
import { quote } from '../../data/problems.js';
import { looseName } from '../../data/schema.js';
import { compareLabels } from '../../model/order.js';
import { weightedMean } from '../../model/summary.js';
import type { Tree } from '../../model/tree.js';
import { NAMED } from '../formats/infer/names.js';
import { byNumber, extent } from './by-number.js';
import type { FieldCells } from './field-cells.js';
import { isColor } from './is-color.js';

const LEGEND_ITEMS = { folded: 12, unfolded: 500 };
/** Whole numbers up to this can be the names of groups. */
const LAST_GROUP_NUMBER = 99;

/** What the options say of the scale. */
export interface Scale {
  palette: Palette;
  domain?: number[];
  type?: ColorType;
  /** The domain was given in per cent. */
  isPercent: boolean;
  slots: Slots;
}

/** Each node's number: its own, or else the mean of its children's, weighted by value. `parsed` goes by code. */
function readNumbers(tree: Tree, column: FieldCells, parsed: number[], decimal: string): Float64Array {
  const { firstChild, nextSibling, value } = tree;
  const { codes } = column;
  const numbers = tree === tree.whole ? column.copyNumbers() : column.numbers.slice();
  const order = tree.topDown();
  numbers[0] = NaN;
  for (const [node, rows] of tree.rows) numbers[node] = weightedMean(tree, rows, column.get, decimal);
  for (let i = (order?.length ?? tree.size) - 1; i >= 0; i--) {
    const node = order ? order[i] : i;
    if (codes[node] && !tree.rows.has(node)) numbers[node] = parsed[codes[node]];
    if (Number.isFinite(numbers[node])) continue;
    let sum = 0;
    let weights = 0;
    for (let child = firstChild[node]; child; child = nextSibling[child]) {
      if (Number.isNaN(numbers[child])) continue;
      const weight = value[child] || 1e-300;
      sum += numbers[child] * weight;
      weights += weight;
    }
    numbers[node] = sum / weights;
  }
  return numbers;
}

/** Gives a node that has no class, nor an ancestor with one, the class that all its children share. */
function shareClasses({ firstChild, nextSibling }: Tree, order: Int32Array, classes: Int32Array): void {
  for (let i = order.length - 1; i > 0; i--) {
    const node = order[i];
    if (classes[node]) continue;
    let shared = classes[firstChild[node]];
    for (let child = firstChild[node]; child && shared; child = nextSibling[child])
      if (classes[child] !== shared) shared = 0;
    classes[node] = shared;
  }
}

function byClass(
  { tree, resolve }: ColorContext,
  column: FieldCells,
  { palette, slots }: Scale,
  title: string,
): Coloring {
  const { codes, numbers, cells } = column;
  const { parent, order } = tree;
  const names = new Map<string, number>();
  const times = new Map<string, number>();
  const classOfCode = [0];
  const classOf = (code: number): number => {
    const cell = cells[code];
    const name = cell instanceof Date ? shortDate(cell, tree.whole.locale) : String(cell).trim();
    if (cell instanceof Date) times.set(name, +cell);
    if (name && !names.has(name)) names.set(name, names.size + 1);
    classOfCode[code] = names.get(name) ?? 0;
    return classOfCode[code];
  };
  const classes = new Int32Array(tree.size);
  for (let i = 1; i < order.length; i++) {
    const node = order[i];
    const code = Number.isNaN(numbers[node]) ? codes[node] : column.codeOf(column.cellAt(node));
    classes[node] = (classOfCode[code] ?? classOf(code)) || classes[parent[node]];
  }
  shareClasses(tree, order, classes);
  const labels = [...names.keys()];
  if (!palette.named && labels.every(isColor)) {
    return {
      of: (node) => (classes[node] ? resolve(labels[classes[node] - 1]) : undefined),
      isExact: (node) => !isMissing(cells[codes[node]]),
    };
  }
  // A chosen palette goes by the order of the data. The default goes by name, so that other rows give the same colours.
  const listed = palette.isDefault
    ? labels.toSorted((a, b) => times.get(a)! - times.get(b)! || compareLabels(a, b))
    : labels;
  const unnamed = listed.filter((label) => !palette.named?.has(label));
  slots.forgetUnlessAbout(unnamed);
  slots.assign(unnamed, palette.length);
  const colorOf = (label: string): string =>
    palette.named?.get(label) ?? palette.category(slots.placeOf(label), slots.count);
  const colors = new Map(listed.map((label) => [label, colorOf(label)]));
  const folded = listed.slice(0, LEGEND_ITEMS.unfolded).map((label) => ({ label, color: colors.get(label)! }));
  const items = folded.splice(0, LEGEND_ITEMS.folded);
  return {
    of: (node) => (classes[node] ? colors.get(labels[classes[node] - 1]) : undefined),
    cellOf: (node) => labels[classes[node] - 1],
    legend: { kind: 'categories', title, items, folded, more: labels.length - items.length },
  };
}

/** How many nodes have each code. At 0, how many have a plain number. */
function countCodes({ size, removed }: Tree, { codes, numbers, cells }: FieldCells): Int32Array {
  const counts = new Int32Array(cells.length);
  for (let node = 1; node < size; node++)
    if (!removed?.[node] && (codes[node] || !Number.isNaN(numbers[node]))) counts[codes[node]]++;
  return counts;
}

/** Whether small whole numbers name groups: by the name of the field, or in a graph, by counting up with many nodes each. */
function numbersGroups({ size, count, removed, graph }: Tree, { numbers, cells }: FieldCells, title: string): boolean {
  const isNamed = NAMED.group(title);
  const mayCount = !!graph && !!title && !NAMED.amount(title) && !NAMED.measure(title);
  if (cells.length > 2 || !(isNamed || mayCount)) return false;
  const seen = new Set<number>();
  for (let node = 1; node < size; node++) {
    const number = numbers[node];
    if (Number.isNaN(number) || removed?.[node]) continue;
    if (!Number.isInteger(number) || number < -1 || number > LAST_GROUP_NUMBER) return false;
    seen.add(number);
  }
  return seen.size > 0 && (isNamed || (Math.max(...seen) <= seen.size && count >= 3 * seen.size));
}

/** Colours by a field that holds CSS colours, numbers or categories. */
export function byField(context: ColorContext, column: FieldCells, scale: Scale, title: string): Coloring {
  const { palette, domain, type, isPercent } = scale;
  const { tree, log } = context;
  column.update();
  const { cells } = column;
  const counts = countCodes(tree, column);
  const vote = new DecimalVote(tree.fields.options);
  cells.forEach((cell, code) => counts[code] && vote.add(cell));
  for (const [node, rows] of tree.rows) if (tree.has(node)) for (const row of rows) vote.add(column.get(row));
  const { decimal } = vote;
  let stated = counts[0];
  let words = 0;
  let firstWord = 0;
  const parsed = cells.map((cell, code) => {
    const number = counts[code] ? toNumber(cell, decimal) : undefined;
    if (number !== undefined) stated += counts[code];
    if (Number.isNaN(number)) [words, firstWord] = [words + counts[code], firstWord || code];
    return number ?? NaN;
  });
  // A stray word does not turn a column of numbers into categories.
  const holdsWords = !stated || words > stated / 10;
  const isNamed = [...(palette.named?.keys() ?? [])].some((name) => column.numbers.includes(+name));
  const isGuessed =
    type !== 'numbers' &&
    (holdsWords || isNamed || (!domain && palette.length < Infinity && numbersGroups(tree, column, title)));
  if (type === 'categories' || isGuessed) return byClass(context, column, scale, title);
  if (words)
    log.warn(
      'unreadable-color',
      `${words} of the colour values, such as ${quote(cells[firstWord])}, are not numbers and were left out.`,
    );
  if (vote.doubt) log.warn('ambiguous-number', vote.explain(' in the colour field'));
  const numbers = readNumbers(tree, column, parsed, decimal);
  const [min, max] = extent(tree, numbers);
  const reach = Math.max(-min, max);
  const ticks = domain ?? (min < 0 && max > 0 && palette.diverging ? [-reach, 0, reach] : [min, max]);
  const style = {
    isSigned: Math.min(...ticks) < 0 && Math.max(...ticks) > 0,
    isPercent:
      isPercent ||
      !!tree.whole.origin.percentColumns?.some((name) => looseName(name) === looseName(title)) ||
      cells.some((cell, code) => counts[code] > 0 && typeof cell === 'string' && cell.includes('%')),
  };
  const isMean = (node: number): boolean =>
    tree.rows.has(node) || !Number.isFinite(column.codes[node] ? parsed[column.codes[node]] : column.numbers[node]);
  const coloringOf = (own: Float64Array): Coloring => {
    const { of, legend } = byNumber(own, ticks, palette, title);
    return {
      of,
      legend: { ...legend, ...style },
      cellOf: (node) => (Number.isNaN(own[node]) ? undefined : own[node]),
      isMean,
      within: (part) => coloringOf(part === tree ? numbers : readNumbers(part, column, parsed, decimal)),
    };
  };
  return coloringOf(numbers);
}
