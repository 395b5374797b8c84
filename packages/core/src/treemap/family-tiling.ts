import { treemapBinary, treemapDice, treemapSlice, treemapSliceDice, treemapSquarify } from 'd3-hierarchy';
import type { Datum } from '../data/options.js';
import { plainDatum } from '../data/packed-rows.js';
import type { Size } from '../geometry.js';
import { mergeSmall, valueUnder, type Siblings, type Split } from '../model/merged.js';
import { sortNodes, type Sort } from '../model/order.js';
import { NO_NODE } from '../model/tree.js';
import { applyCuts, findCuts } from './cuts.js';
import { treemapStrip, type TilingNode } from './strip.js';

/** A d3 tiling function: it sets `x0`, `y0`, `x1` and `y1` on each of the parent's `children`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- accepts d3's own functions without needing its types
export type TilingFunction = (parent: any, x0: number, y0: number, x1: number, y1: number) => void;

export type Tiling = 'squarify' | 'binary' | 'strip' | 'slice' | 'dice' | 'slice-dice' | 'dice-slice' | TilingFunction;

export const TILINGS: Record<Exclude<Tiling, TilingFunction>, TilingFunction> = {
  squarify: treemapSquarify,
  binary: treemapBinary,
  strip: treemapStrip,
  slice: treemapSlice,
  dice: treemapDice,
  'slice-dice': treemapSliceDice,
  'dice-slice': (parent, ...box) => (parent.depth & 1 ? treemapDice : treemapSlice)(parent, ...box),
};

/** A child's rectangle in its parent, or that of the children which were merged. */
export interface Cell extends TilingNode {
  /** `NO_NODE` for the merged children. */
  node: number;
  /** Its true value. `value` is what it is tiled by, which may allow for its padding and title bars. */
  trueValue: number;
}

export interface Family {
  cells: Cell[];
  /** The cells fill the whole room, since the parent has no share of its own to speak of. */
  isFull: boolean;
  merged: Split['merged'];
}

/** Keeps the arrangement of families from one plan to the next, for `stable`. */
export interface TilingMemory {
  /** The family as it was last arranged, if it is still much the same. */
  recall(request: FamilyRequest, total: number): Family | undefined;
  keep(request: FamilyRequest, cells: Cell[]): void;
}

export interface FamilyRequest extends Siblings {
  depth: number;
  width: number;
  height: number;
  tile: TilingFunction;
  isOwnTile: boolean;
  sort: Sort;
  /** Children worth less than this fraction of the whole are merged. */
  minShare: number;
  /** A cell beside the merged one that is thinner than this would not show, and is merged too. */
  minSide: number;
  memory?: TilingMemory;
  /** Weighs a child, where that is not simply its value. */
  weigh?(node: number, value: number, depth: number): number;
}

/** Corners start as NaN for the reason that those of a mark do. */
export const cellOf = (node: number, value: number, depth: number, data: unknown): Cell => ({
  node,
  value,
  trueValue: value,
  depth,
  data,
  x0: NaN,
  y0: NaN,
  x1: NaN,
  y1: NaN,
});

export function cellsOf({ tree, depth, weigh }: FamilyRequest, nodes: number[], merged: Family['merged']): Cell[] {
  const cells: Cell[] = [];
  for (let i = 0; i < nodes.length; i++)
    cells.push(cellOf(nodes[i], tree.value[nodes[i]], depth + 1, tree.data[nodes[i]]));
  if (merged.count) cells.push(cellOf(NO_NODE, merged.value, depth + 1, undefined));
  if (weigh) for (const cell of cells) cell.value = weigh(cell.node, cell.trueValue, cell.depth);
  return cells;
}

/** The weight of the cells beyond their values, and whether they leave the parent next to nothing. */
export function tally(cells: Cell[], total: number): { extra: number; isFull: boolean } {
  let values = 0;
  let weight = 0;
  for (const cell of cells) {
    values += cell.trueValue;
    weight += cell.value;
  }
  return { extra: weight - values, isFull: values >= total * 0.98 };
}

function lay(request: FamilyRequest, total: number, { kept, merged }: Split): Family {
  const { tree, parent, depth, width, height } = request;
  const cells = cellsOf(request, kept.length > 1 ? sortNodes(tree, kept, request.sort) : kept, merged);
  const { extra, isFull } = tally(cells, total);
  const top: TilingNode = {
    value: total + extra,
    depth,
    data: tree.data[parent],
    x0: 0,
    y0: 0,
    x1: width,
    y1: height,
    children: cells,
  };
  // Only a function of the page's looks at the data.
  if (request.isOwnTile) for (const each of [top, ...cells]) each.data &&= plainDatum(each.data as Datum);
  if (cells.length) request.tile(top, 0, 0, width, height);
  return { cells, merged, isFull };
}

/** The same cuts, placed by the true values alone. Cells that no cuts can make stay as they are. */
export function cutByValue(cells: Cell[], { width, height }: Size): Cell[] {
  const cuts = findCuts(cells);
  if (!cuts) return cells;
  const plain = cells.map(({ node, trueValue, depth, data }) => cellOf(node, trueValue, depth, data));
  applyCuts(cuts, plain, 0, 0, width, height);
  return plain;
}

const isThin = (cell: Cell, side: number): boolean => cell.x1 - cell.x0 < side || cell.y1 - cell.y0 < side;

/** Tiles one parent's children. Only those large enough to draw are sorted, so a huge family costs one scan. */
export function tileFamily(request: FamilyRequest): Family {
  const { tree, parent, ceiling, memory, minSide } = request;
  const total = valueUnder(tree, parent, ceiling);
  let family = memory?.recall(request, total);
  if (family) return family;

  family = lay(request, total, mergeSmall(request, total * request.minShare));
  if (family.merged.count && request.sort === 'value' && request.tile === treemapSquarify) {
    const { cells } = family;
    const last = cells.length - 1;
    let thin = last;
    while (thin > 0 && isThin(cells[thin - 1], minSide)) thin--;
    if (thin < last && !isThin(cells[last], minSide))
      family = lay(request, total, mergeSmall(request, cells[thin].trueValue * (1 + Number.EPSILON)));
  }
  memory?.keep(request, family.cells);
  return family;
}
