import { compareLabels } from '../model/order.js';
import { datumOf, weightedMean } from '../model/summary.js';
import type { Tree } from '../model/tree.js';
import { DecimalVote, isMissing, toNumber } from '../read/numbers.js';
import type { Getter } from '../read/options.js';
import { quote } from '../read/problems.js';
import { byNumber, extent } from './by-number.js';
import type { ColorContext, Coloring } from './coloring.js';
import type { Palette } from './palette.js';
import { isColor } from './tone.js';

const LEGEND_ITEMS = 12;

/** Each node's number: its own, or else the mean of its children's, weighted by value. */
function readNumbers(tree: Tree, cells: unknown[], get: Getter, decimal: string): Float64Array {
  const numbers = new Float64Array(tree.size).fill(NaN);
  for (const node of tree.preorder().reverse()) {
    const rows = tree.rows.get(node);
    const own = rows ? weightedMean(tree, rows, get, decimal) : (toNumber(cells[node], decimal) ?? NaN);
    if (Number.isFinite(own)) numbers[node] = own;
    else {
      let [sum, weights] = [0, 0];
      for (let child = tree.firstChild[node]; child; child = tree.nextSibling[child]) {
        if (Number.isNaN(numbers[child])) continue;
        const weight = tree.value[child] || 1e-300;
        sum += numbers[child] * weight;
        weights += weight;
      }
      numbers[node] = sum / weights;
    }
  }
  return numbers;
}

/** Gives a node without a class that of its nearest ancestor with one, or else the one all its children share. */
function spreadClasses(tree: Tree, classes: Int32Array): void {
  const order = tree.preorder().subarray(1);
  for (const node of order) classes[node] ||= classes[tree.parent[node]];
  for (const node of order.reverse()) {
    if (classes[node]) continue;
    let shared = classes[tree.firstChild[node]];
    for (let child = tree.firstChild[node]; child; child = tree.nextSibling[child])
      if (classes[child] !== shared) shared = 0;
    classes[node] = shared;
  }
}

function byClass({ tree, resolve }: ColorContext, cells: unknown[], palette: Palette, title: string): Coloring {
  const names = new Map<string, number>();
  const classes = new Int32Array(tree.size);
  for (const node of tree.preorder().subarray(1)) {
    const name = String(cells[node] ?? '').trim();
    if (!name) continue;
    if (!names.has(name)) names.set(name, names.size + 1);
    classes[node] = names.get(name)!;
  }
  spreadClasses(tree, classes);
  const labels = [...names.keys()];
  if (labels.every(isColor)) {
    return {
      of: (node) => (classes[node] ? resolve(labels[classes[node] - 1]) : undefined),
      isExact: (node) => !isMissing(cells[node]),
    };
  }
  // A chosen palette goes by the order of the data. The default goes by name, so that moving a node repaints no other.
  const listed = palette.isDefault ? labels.toSorted(compareLabels) : labels;
  const colors = new Map(listed.map((label, index) => [label, palette.category(index, labels.length)]));
  const items = listed.slice(0, LEGEND_ITEMS).map((label) => ({ label, color: colors.get(label)! }));
  return {
    of: (node) => (classes[node] ? colors.get(labels[classes[node] - 1]) : undefined),
    legend: { kind: 'categories', title, items, more: labels.length - items.length },
  };
}

/** Colours by a field that holds CSS colours, numbers or categories. */
export function byField(
  context: ColorContext,
  get: Getter,
  palette: Palette,
  domain: number[] | undefined,
  title: string,
): Coloring {
  const { tree, log } = context;
  const cells = tree.data.map((datum, node) =>
    node && tree.has(node) ? get(tree.rows.has(node) ? datumOf(tree, node) : datum) : undefined,
  );
  const vote = new DecimalVote(tree.fields.options);
  for (const [node, cell] of cells.entries())
    for (const each of tree.rows.get(node)?.map(get) ?? [cell]) vote.add(each);
  const { decimal } = vote;
  const stated = cells.filter((cell) => !isMissing(cell));
  const words = stated.filter((cell) => typeof cell !== 'number' && Number.isNaN(toNumber(cell, decimal)));
  // A stray word does not turn a column of numbers into categories.
  if (!stated.length || words.length > stated.length / 10) return byClass(context, cells, palette, title);
  if (words.length)
    log.warn(
      'unreadable-color',
      `${words.length} of the colour values, such as ${quote(words[0])}, are not numbers and were left out.`,
    );
  if (vote.doubt) log.warn('ambiguous-number', vote.explain(' in the colour field'));
  const numbers = readNumbers(tree, cells, get, decimal);
  return byNumber((node) => numbers[node], domain ?? extent(tree, (node) => numbers[node]), palette, title);
}
