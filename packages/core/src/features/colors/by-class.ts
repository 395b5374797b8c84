import { cached } from '../../cached.js';
import type { ColorContext, Coloring } from '../../color/coloring.js';
import { shortDate } from '../../data/dates.js';
import { isMissing } from '../../data/numbers.js';
import { BLANK, type Datum } from '../../data/options.js';
import { rowsAt } from '../../model/branch-rows.js';
import { compareLabels } from '../../model/order.js';
import type { Tree } from '../../model/tree.js';
import { mixedField } from '../filter/mixed-field.js';
import type { FieldCells } from './field-cells.js';
import { isColor } from './is-color.js';
import type { Scale } from './scale.js';

const LEGEND_ITEMS = { folded: 12, unfolded: 500 };
const MOST_IN_MIXTURE = 5;
const MOST_BY_NAME = 6;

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

/** The categories of a field. A class is one of them, counted from 1, or the mixture that the rows of one node have. */
class Classes {
  /** By class. */
  readonly names = [''];
  readonly mixtures = new Set<number>();
  /** Of the categories that are dates. */
  readonly times = new Map<string, number>();
  readonly #places = new Map([['', 0]]);
  readonly #column: FieldCells;
  readonly #locale: string | undefined;

  constructor(column: FieldCells, locale: string | undefined) {
    this.#column = column;
    this.#locale = locale;
  }

  get categories(): string[] {
    return this.names.filter((_, place) => place && !this.mixtures.has(place));
  }

  nameOf(cell: unknown): string {
    if (!(cell instanceof Date)) return String(cell ?? '').trim();
    const name = shortDate(cell, this.#locale);
    this.times.set(name, +cell);
    return name;
  }

  of(name: string): number {
    return cached(this.#places, name, () => this.names.push(name) - 1);
  }

  #ofRows(rows: Datum[]): number {
    const own = [...new Set(rows.map((row) => this.of(this.nameOf(this.#column.get(row)))))];
    if (own.length < 2) return own[0] ?? 0;
    const listed = own.map((each) => this.names[each] || BLANK).sort(compareLabels);
    const name = listed.slice(0, MOST_IN_MIXTURE).join(', ') + (listed.length > MOST_IN_MIXTURE ? ', …' : '');
    const mixture = cached(this.#places, `\0${name}`, () => this.names.push(name) - 1);
    this.mixtures.add(mixture);
    return mixture;
  }

  /** The class of each node. One without a cell has that of its parent, unless that is a mixture. */
  byNode(tree: Tree): Int32Array {
    const column = this.#column;
    const { codes, numbers, cells } = column;
    const { parent, order, rows } = tree;
    const byCode = [0];
    const classes = new Int32Array(tree.size);
    for (let i = 1; i < order.length; i++) {
      const node = order[i];
      const above = classes[parent[node]];
      if (rows.size && rows.has(node)) classes[node] = this.#ofRows(rowsAt(tree, node));
      else {
        const code = Number.isNaN(numbers[node]) ? codes[node] : column.codeOf(column.cellAt(node));
        byCode[code] ??= this.of(this.nameOf(cells[code]));
        classes[node] = byCode[code];
      }
      if (!classes[node] && !this.mixtures.has(above)) classes[node] = above;
    }
    shareClasses(tree, order, classes);
    return classes;
  }
}

function commonestFirst(categories: string[], known: Classes, classes: Int32Array): string[] {
  const counts = new Int32Array(known.names.length);
  for (const each of classes) counts[each]++;
  return categories.toSorted((a, b) => counts[known.of(b)] - counts[known.of(a)]);
}

/** Colours by a field that holds categories or CSS colours. A node whose rows disagree has no colour. */
export function byClass(
  { tree, resolve, log }: ColorContext,
  column: FieldCells,
  { palette, slots, across }: Scale,
  title: string,
): Coloring {
  const known = new Classes(column, tree.whole.locale);
  for (const name of across?.categories ?? []) known.of(name);
  const whole = known.byNode(tree);
  const { categories, names, mixtures, times } = known;
  if (mixtures.size) {
    const node = [...tree.rows.keys()].find((each) => tree.has(each) && mixtures.has(whole[each]))!;
    log.warn(
      'mixed-field',
      mixedField('color-field', title, tree, node, 'It has no colour, and the legend switches its rows one by one.'),
    );
  }
  if (!palette.named && categories.every(isColor)) {
    return {
      of: (node) => (whole[node] && !mixtures.has(whole[node]) ? resolve(names[whole[node]]) : undefined),
      isExact: (node) => !isMissing(column.cells[column.codes[node]]),
    };
  }

  // A chosen palette goes by the order of the data. The default goes by name, so that other rows give the same colours.
  const listed = palette.isDefault
    ? categories.toSorted((a, b) => times.get(a)! - times.get(b)! || compareLabels(a, b))
    : categories;
  const unnamed = listed.filter((label) => !palette.named?.has(label));
  slots.forgetUnlessAbout(unnamed);
  // Beyond its first few, the colours of the default palette come closer, so the commonest categories get those few.
  const goesByCount = palette.isDefault && !across && unnamed.length > MOST_BY_NAME;
  slots.assign(goesByCount ? commonestFirst(unnamed, known, whole) : unnamed, palette.length);
  const colorOf = (label: string): string =>
    palette.named?.get(label) ?? palette.category(slots.placeOf(label), slots.count);
  const colors = new Map(listed.map((label) => [label, colorOf(label)]));
  const folded = listed.slice(0, LEGEND_ITEMS.unfolded).map((label) => ({ label, color: colors.get(label)! }));
  const items = folded.splice(0, LEGEND_ITEMS.folded);
  const coloringOf = (classes: Int32Array): Coloring => ({
    of: (node) => (classes[node] && !mixtures.has(classes[node]) ? colors.get(names[classes[node]]) : undefined),
    cellOf: (node) => names[classes[node]] || undefined,
    categoryOfRow: (row) => known.nameOf(column.get(row)),
    legend: { kind: 'categories', title, items, folded, more: categories.length - items.length },
    // The rows that a filter has left of a node may agree.
    within: mixtures.size ? (part) => coloringOf(known.byNode(part)) : undefined,
  });
  return coloringOf(whole);
}
