import type { Formats, NumberStyle } from '../data/number-formats.js';
import type { Datum, Field } from '../data/options.js';
import type { ProblemLog } from '../data/problems.js';
import type { FieldWords } from '../fill-in.js';
import type { Ceiling } from '../model/structure.js';
import type { Tree } from '../model/tree.js';
import type { ColorMemory } from './memory.js';
import type { Palette, PaletteOption } from './palette.js';

export type ColorBy = 'branch' | 'label' | 'depth' | 'height' | 'value' | 'change';

/** How the colour figure of a group comes from those of its rows. */
export type ColorAggregate = 'weighted' | 'mean' | 'sum' | 'min' | 'max';

/** How a colour field is read. */
export type ColorType = 'auto' | 'categories' | 'numbers';

export interface ColorOptions {
  colorField?: Field;
  colorType?: ColorType;
  colorBy?: ColorBy;
  colorAggregate?: ColorAggregate;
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
  | ({
      kind: 'ramp';
      title: string;
      ticks: number[];
      colors: string[];
      isValue?: boolean;
      openEnds?: [low: boolean, high: boolean];
    } & NumberStyle);

export interface Coloring {
  /** Undefined where the node has no colour of its own. With `more`, it is for the "N more" mark among its children. */
  of(node: number, more?: Partial<Ceiling>): string | undefined;
  /** Whether an open group shows its colour in full. Otherwise it gets a tint, so that its children stand out. */
  isExact?(node: number): boolean;
  legend?: Legend;
  /** The node's number or category in the colour field. */
  cellOf?(node: number): number | string | undefined;
  /** Whether that number is a mean, of its children or of its rows. */
  isMean?(node: number): boolean;
  /** Its means are not weighted by the values. */
  isUnweighted?: boolean;
  /** The category of one row. Present if the rows of a node may have different ones. */
  categoryOfRow?(row: Datum): string;
  /** The same scale for what a filter has left, whose groups have other numbers. */
  within?(part: Tree): Coloring;
}

/** The titles of legends. */
export type ColorWords = Record<'depth' | 'height' | 'value' | 'colorSum' | 'colorMin' | 'colorMax', string>;

export interface ColorContext {
  tree: Tree;
  dark: boolean;
  /** Turns any CSS colour into one that can be computed with. */
  resolve(color: string): string;
  titles: ColorWords & FieldWords;
  log: ProblemLog;
  /** Finds a palette by its name. */
  namedPalette?(name: string): Palette | undefined;
  /** Given by a chart that is drawn again and again. */
  memory?: ColorMemory;
}

/** A node's number or category in the colour field, as it is written. A mean is put into words by `asMean`. */
export function colorText(
  coloring: Coloring,
  formats: Formats,
  node: number,
  asMean = formats.mean,
): string | undefined {
  const { cellOf, isMean, legend } = coloring;
  const cell = cellOf?.(node);
  if (typeof cell !== 'number') return cell;
  const text = formats.color(cell, legend?.kind === 'ramp' ? legend : {});
  return isMean?.(node) ? asMean(text) : text;
}
