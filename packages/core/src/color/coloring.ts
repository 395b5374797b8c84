import { clamp } from '../geometry.js';
import { compareLabels } from '../model/order.js';
import { datumOf, weightedMean } from '../model/summary.js';
import type { Tree } from '../model/tree.js';
import { isJit, jit } from '../read/jit.js';
import { DecimalVote, isMissing, toNumber } from '../read/numbers.js';
import type { Field, Getter } from '../read/options.js';
import { quote, type ProblemLog } from '../read/problems.js';
import { Schema } from '../read/schema.js';
import { defaultPalette, parsePalette, type Palette } from './palette.js';
import { isColor } from './tone.js';

export type ColorBy = 'branch' | 'depth' | 'height' | 'value';

export interface ColorOptions {
  colorField?: Field;
  colorBy?: ColorBy;
  palette?: string | readonly string[];
  colorDomain?: string | readonly number[];
}

export type Legend =
  | { kind: 'categories'; title: string; items: { label: string; color: string }[]; more: number }
  | { kind: 'ramp'; title: string; ticks: number[]; colors: string[]; isValue?: boolean };

export interface Coloring {
  /** Undefined where the node has no colour of its own. */
  of(node: number): string | undefined;
  /** Whether an open group shows its colour in full. Otherwise it gets a tint, so that its children stand out. */
  isExact?(node: number): boolean;
  legend?: Legend;
}

export interface ColorContext {
  tree: Tree;
  dark: boolean;
  /** Turns any CSS colour into one that can be computed with. */
  resolve(color: string): string;
  titles: Record<Exclude<ColorBy, 'branch'>, string>;
  log: ProblemLog;
}

const LEGEND_ITEMS = 12;
const RAMP_STEPS = 255;

function byBranch(tree: Tree, palette: Palette): Coloring {
  // A trunk without forks would give everything one colour.
  let fork = tree.root;
  while (tree.firstChild[fork] && !tree.nextSibling[tree.firstChild[fork]]) fork = tree.firstChild[fork];
  const count = tree.childCount(fork);
  let group = tree.firstChild[fork];
  while (group && !tree.firstChild[group]) group = tree.nextSibling[group];
  // Many leaves and nothing else would be confetti.
  if (!count || (!group && count > palette.length))
    return { of: (node) => (count && !tree.isWithin(tree.parent[node], fork) ? undefined : palette.category(0, 1)) };
  const colors = new Map<number, string | undefined>([[0, undefined]]);
  tree.children(fork).forEach((child, index) => colors.set(child, palette.category(index, count)));
  return {
    of(node) {
      let top = node;
      while (!colors.has(top)) top = tree.parent[top];
      const color = colors.get(top);
      if (top !== node)
        for (let step = tree.parent[node]; step !== top; step = tree.parent[step]) colors.set(step, color);
      return color;
    },
  };
}

function byNumber(
  numberOf: (node: number) => number,
  ticks: number[],
  palette: Palette,
  title: string,
): Coloring & { legend: Legend } {
  const colors = Array.from({ length: RAMP_STEPS + 2 }, (_, step) => palette.ramp(step / (RAMP_STEPS + 1)));
  const fraction = (value: number, from: number, to: number): number =>
    from === to ? 0.5 : clamp((value - from) / (to - from), 0, 1);
  const [min, mid, max] = ticks;
  const position = (value: number): number => {
    if (ticks.length < 3) return fraction(value, min, mid);
    if (value === mid) return 0.5;
    return value < mid === min < max ? fraction(value, min, mid) / 2 : 0.5 + fraction(value, mid, max) / 2;
  };
  return {
    of: (node) => colors[Math.round(position(numberOf(node)) * (RAMP_STEPS + 1))],
    legend: { kind: 'ramp', title, ticks, colors: colors.filter((_, step) => step % 16 === 0) },
  };
}

function extent(tree: Tree, numberOf: (node: number) => number): number[] {
  let [min, max] = [Infinity, -Infinity];
  for (let node = 1; node < tree.size; node++) {
    const number = tree.has(node) ? numberOf(node) : NaN;
    if (number < min) min = number;
    if (number > max) max = number;
  }
  return min <= max ? [min, max] : [0, 0];
}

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

function byField(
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

function parseDomain(option: ColorOptions['colorDomain'], log: ProblemLog): number[] | undefined {
  if (!option) return undefined;
  const domain = Array.from<string | number>(typeof option === 'string' ? option.trim().split(/[\s,]+/) : option).map(
    Number,
  );
  if (domain.length >= 2 && domain.length <= 3 && domain.every(Number.isFinite)) return domain;
  log.warn('invalid-option', `color-domain must be "min max" or "min mid max", not ${quote(String(option))}.`);
  return undefined;
}

/** Decides every node's colour. The result depends on the tree and the options alone, never on the view. */
export function colorTree(context: ColorContext, options: ColorOptions): Coloring {
  const { tree, log } = context;
  const { colorField, colorBy } = options;
  const domain = parseDomain(options.colorDomain, log);
  const chosen = options.palette ? parsePalette(options.palette, context.resolve) : undefined;
  if (options.palette && !chosen) {
    log.warn(
      'invalid-option',
      `palette must be a d3-scale-chromatic name or a list of CSS colours, not ${quote(String(options.palette))}.`,
    );
  }
  const palette = chosen ?? defaultPalette(context.dark, domain?.length === 3);

  const schema = new Schema(tree.data);
  const missing = schema.missing('color-field', colorField);
  if (missing && tree.size > 2) log.warn('unknown-field', missing);
  if (colorField && !missing) {
    return byField(
      context,
      schema.getter(colorField),
      palette,
      domain,
      typeof colorField === 'string' ? colorField.trim() : '',
    );
  }
  if (colorBy === 'value') {
    const leaves = extent(tree, (node) => (tree.firstChild[node] ? NaN : tree.value[node]));
    const { of, legend } = byNumber((node) => tree.value[node], domain ?? leaves, palette, context.titles.value);
    return {
      of: (node) => (node === tree.root && tree.size > 2 ? undefined : of(node)),
      legend: { ...legend, isValue: true } as Legend,
    };
  }
  if (colorBy === 'depth' || colorBy === 'height') {
    const levels = tree.metrics[colorBy];
    const coloring = byNumber(
      (node) => levels[node],
      domain ?? extent(tree, (node) => levels[node]),
      palette,
      context.titles[colorBy],
    );
    return { ...coloring, isExact: () => true };
  }
  if (isJit(schema.sample) && schema.sample.some((datum) => jit.color(datum) != null))
    return byField(context, jit.color, palette, domain, '');
  return byBranch(tree, palette);
}
