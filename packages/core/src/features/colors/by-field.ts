import type { ColorContext, Coloring } from '../../color/coloring.js';
import { DecimalVote, toNumber } from '../../data/numbers.js';
import type { Field } from '../../data/options.js';
import { quote } from '../../data/problems.js';
import { looseName } from '../../data/schema.js';
import { fillIn, labelOfField } from '../../fill-in.js';
import { weightedMean } from '../../model/summary.js';
import type { Tree } from '../../model/tree.js';
import { NAMED } from '../formats/infer/names.js';
import { aggregateRows } from './aggregate.js';
import { byClass } from './by-class.js';
import { byNumber, extent, widened } from './by-number.js';
import type { FieldCells } from './field-cells.js';
import type { Scale } from './scale.js';

/** Whole numbers up to this can be the names of groups. */
const LAST_GROUP_NUMBER = 99;

/** The number of each node, and whether it is a mean. */
interface Figures {
  numbers: Float64Array;
  isMean(node: number): boolean;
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
export function byField(context: ColorContext, column: FieldCells, scale: Scale, field: Field): Coloring {
  const { palette, domain, type, isPercent, aggregate = 'weighted', across } = scale;
  const name = typeof field === 'string' ? field.trim() : '';
  const title = labelOfField(name, context.titles);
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
  const isNamed = [...(palette.named?.keys() ?? [])].some((each) => column.numbers.includes(+each));
  const isGuessed =
    type !== 'numbers' &&
    (holdsWords || isNamed || (!domain && palette.length < Infinity && numbersGroups(tree, column, name)));
  if (type === 'categories' || isGuessed) return byClass(context, column, scale, title);
  if (words)
    log.warn(
      'unreadable-color',
      `${words} of the colour values, such as ${quote(cells[firstWord])}, are not numbers and were left out.`,
    );
  if (vote.doubt) log.warn('ambiguous-number', vote.explain(' in the colour field'));
  const hasOwnNumber = (node: number): boolean =>
    Number.isFinite(column.codes[node] ? parsed[column.codes[node]] : column.numbers[node]);
  const figuresOf = (part: Tree): Figures => {
    if (aggregate === 'weighted')
      return {
        numbers: readNumbers(part, column, parsed, decimal),
        isMean: (node) => tree.rows.has(node) || !hasOwnNumber(node),
      };
    const { numbers, counts: rowCounts } = aggregateRows(part, column, decimal, aggregate, field);
    return { numbers, isMean: (node) => aggregate === 'mean' && rowCounts[node] > 1 };
  };
  const whole = figuresOf(tree);
  // The sums of groups would leave all leaves at one end of the scale.
  const [min, max] = widened(extent(tree, whole.numbers, aggregate === 'sum'), across?.numbers);
  const reach = Math.max(-min, max);
  const ticks = domain ?? (min < 0 && max > 0 && palette.diverging ? [-reach, 0, reach] : [min, max]);
  const headings = { sum: context.titles.colorSum, min: context.titles.colorMin, max: context.titles.colorMax };
  const heading =
    title && aggregate in headings ? fillIn(headings[aggregate as keyof typeof headings], { field: title }) : title;
  const style = {
    isSigned: Math.min(...ticks) < 0 && Math.max(...ticks) > 0,
    isPercent:
      isPercent ||
      !!tree.whole.origin.percentColumns?.some((each) => looseName(each) === looseName(name)) ||
      cells.some((cell, code) => counts[code] > 0 && typeof cell === 'string' && cell.includes('%')),
  };
  const coloringOf = ({ numbers, isMean }: Figures): Coloring => {
    const { of, legend } = byNumber(numbers, ticks, palette, heading);
    return {
      of,
      legend: { ...legend, ...style, ...(aggregate === 'sum' && !domain && { openEnds: [min < 0, max > 0] }) },
      cellOf: (node) => (Number.isNaN(numbers[node]) ? undefined : numbers[node]),
      isMean,
      isUnweighted: aggregate === 'mean',
      within: (part) => coloringOf(part === tree ? whole : figuresOf(part)),
    };
  };
  return coloringOf(whole);
}
