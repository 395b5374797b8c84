import { isJit, jit } from '../data/jit.js';
import type { Formats, NumberStyle } from '../data/number-formats.js';
import type { Field } from '../data/options.js';
import { quote, type ProblemLog } from '../data/problems.js';
import type { Schema } from '../data/schema.js';
import { schemaOf } from '../model/node-fields.js';
import type { Tree } from '../model/tree.js';
import { byBranch } from './by-branch.js';
import { byField } from './by-field.js';
import { byLabel } from './by-label.js';
import { byNumber, extent } from './by-number.js';
import { Column } from './column.js';
import { defaultPalette, parsePalette, type PaletteOption } from './palette.js';
import { ColorMemory } from './memory.js';

export type ColorBy = 'branch' | 'label' | 'depth' | 'height' | 'value';

/** How a colour field is read. */
export type ColorType = 'auto' | 'categories' | 'numbers';

export interface ColorOptions {
  colorField?: Field;
  colorType?: ColorType;
  colorBy?: ColorBy;
  palette?: PaletteOption;
  colorDomain?: string | readonly number[];
}

export interface Category {
  label: string;
  color: string;
  outline?: string;
}

/** Of many categories, the legend lists the first and counts the `more`. `folded` holds those that it can unfold. */
export type Legend =
  | { kind: 'categories'; title: string; items: Category[]; more: number; folded?: Category[] }
  | ({ kind: 'ramp'; title: string; ticks: number[]; colors: string[]; isValue?: boolean } & NumberStyle);

export interface Coloring {
  /** Undefined where the node has no colour of its own. */
  of(node: number): string | undefined;
  /** Whether an open group shows its colour in full. Otherwise it gets a tint, so that its children stand out. */
  isExact?(node: number): boolean;
  legend?: Legend;
  /** The node's number or category in the colour field. */
  cellOf?(node: number): number | string | undefined;
  /** Whether that number is a mean, of its children or of its rows. */
  isMean?(node: number): boolean;
  /** The same scale for what a filter has left, whose groups have other numbers. */
  within?(part: Tree): Coloring;
}

export interface ColorContext {
  tree: Tree;
  dark: boolean;
  /** Turns any CSS colour into one that can be computed with. */
  resolve(color: string): string;
  titles: Record<Exclude<ColorBy, 'branch' | 'label'>, string>;
  log: ProblemLog;
  /** Given by a chart that is drawn again and again. */
  memory?: ColorMemory;
}

/** A node's number or category in the colour field, as it is written. */
export function colorText({ cellOf, legend }: Coloring, formats: Formats, node: number): string | undefined {
  const cell = cellOf?.(node);
  return typeof cell === 'number' ? formats.color(cell, legend?.kind === 'ramp' ? legend : {}) : cell;
}

function parseDomain(option: ColorOptions['colorDomain'], log: ProblemLog): number[] | undefined {
  if (!option) return undefined;
  const domain = Array.from<string | number>(typeof option === 'string' ? option.trim().split(/[\s,]+/) : option).map(
    (part) =>
      typeof part === 'string' && part.endsWith('%')
        ? Number(`${part.slice(0, -1).replace('−', '-')}e-2`)
        : Number(part),
  );
  if (domain.length >= 2 && domain.length <= 3 && domain.every(Number.isFinite)) return domain;
  log.warn('invalid-option', `color-domain must be "min max" or "min mid max", not ${quote(String(option))}.`);
  return undefined;
}

const columns = new WeakMap<Tree, { key: unknown; column: Column }>();

function columnOf(tree: Tree, schema: Schema, field: Field): Column {
  // An edit may bring another spelling of the name.
  const key = typeof field === 'string' ? [field, ...schema.spellings(field)].join() : field;
  if (columns.get(tree)?.key !== key) columns.set(tree, { key, column: new Column(tree, schema.getter(field)) });
  return columns.get(tree)!.column;
}

/** Decides every node's colour. The result depends on the tree, the options and the memory, never on the view. */
export function colorTree(context: ColorContext, options: ColorOptions): Coloring {
  const { tree, log, memory = new ColorMemory() } = context;
  const { colorField, colorBy } = options;
  const domain = parseDomain(options.colorDomain, log);
  const chosen = options.palette ? parsePalette(options.palette, context.resolve, context.dark) : undefined;
  if (options.palette && !chosen) {
    const given = typeof options.palette === 'string' ? options.palette : JSON.stringify(options.palette);
    log.warn(
      'invalid-option',
      `palette must be a d3-scale-chromatic name, a list of CSS colours, or such colours by name as in {"Sales": "gold"}, not ${quote(given)}.`,
    );
  }
  const palette = chosen ?? defaultPalette(context.dark);
  const isPercent = String(options.colorDomain).includes('%');
  const scale = { palette, domain, type: options.colorType, isPercent, slots: memory.categories };

  const schema = schemaOf(tree);
  const missing = schema.missing('color-field', colorField);
  if (missing && tree.count > 1) log.warn('unknown-field', missing);
  if (colorField && !missing) {
    return byField(
      context,
      columnOf(tree, schema, colorField),
      scale,
      typeof colorField === 'string' ? colorField.trim() : '',
    );
  }
  if (colorBy === 'label') return byLabel(tree, palette, memory.labels);
  if (colorBy === 'value') {
    const ticks = domain ?? extent(tree, tree.value, true);
    const within = ({ value }: Tree): Coloring => {
      const { of, legend } = byNumber(value, ticks, palette, context.titles.value);
      return {
        of: (node) => (node === tree.root && tree.count > 1 ? undefined : of(node)),
        legend: { ...legend, isValue: true } as Legend,
        within,
      };
    };
    return within(tree);
  }
  if (colorBy === 'depth' || colorBy === 'height') {
    const levels = tree.metrics[colorBy];
    const coloring = byNumber(levels, domain ?? extent(tree, levels), palette, context.titles[colorBy]);
    return { ...coloring, isExact: () => true };
  }
  if (isJit(schema.sample) && schema.sample.some((datum) => jit.color(datum) != null))
    return byField(context, columnOf(tree, schema, jit.color), scale, '');
  return byBranch(tree, palette, memory);
}
