import { treemapBinary, treemapDice, treemapSlice, treemapSliceDice, treemapSquarify } from 'd3-hierarchy';
import { sortNodes, type Sort } from '../model/order.js';
import type { Tree } from '../model/tree.js';
import type { Datum } from '../read/options.js';
import { plainDatum } from '../read/packed-rows.js';
import { applyCuts, findCuts, type Cut } from './cuts.js';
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
  /** -1 for the merged children. */
  node: number;
}

export interface Family {
  cells: Cell[];
  merged: { count: number; value: number; largest: number };
}

/** How a family was last arranged, kept by id for `stable`. */
export interface Arrangement {
  ids: string[];
  members: number;
  hasMerged: boolean;
  cuts: Cut[];
}

export interface FamilyRequest {
  tree: Tree;
  parent: number;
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
  /** Only children worth at most this take part, as when their "N more" tile has been opened. */
  ceiling: number;
  memory?: Map<string, Arrangement>;
}

const cellOf = (node: number, value: number, depth: number, data: unknown): Cell => ({
  node,
  value,
  depth,
  data,
  x0: 0,
  y0: 0,
  x1: 0,
  y1: 0,
});

/** Tiles one parent's children. Only those large enough to draw are sorted, so a huge family costs one scan. */
export function tileFamily(request: FamilyRequest): Family {
  const { tree, parent, depth, width, height, ceiling, memory } = request;
  const { value, nextSibling } = tree;
  let total = ceiling === Infinity ? value[parent] : 0;
  if (ceiling < Infinity)
    for (let child = tree.firstChild[parent]; child; child = nextSibling[child])
      if (value[child] <= ceiling) total += value[child];

  let members = 0;
  /** Splits the children into those that are kept and the rest. */
  const choose = (keeps: (child: number) => boolean): [number[], Family['merged']] => {
    const kept: number[] = [];
    let count = 0;
    let sum = 0;
    let largest = 0;
    let last = 0;
    for (let child = tree.firstChild[parent]; child; child = nextSibling[child]) {
      const worth = value[child];
      if (worth > ceiling) continue;
      if (worth > 0 && keeps(child)) kept.push(child);
      else {
        count++;
        sum += worth;
        if (worth > largest) last = child;
        if (worth > largest) largest = worth;
      }
    }
    members = kept.length + count;
    // "1 more" would say less than the one's name.
    if (sum > 0 && sum === largest && !keeps(last)) return choose((child) => child === last || keeps(child));
    return [kept, { count: sum > 0 ? count : 0, value: sum, largest }];
  };
  const cellsOf = (nodes: number[], merged: Family['merged']): Cell[] => {
    const cells = nodes.map((node) => cellOf(node, value[node], depth + 1, tree.data[node]));
    if (merged.count) cells.push(cellOf(-1, merged.value, depth + 1, undefined));
    return cells;
  };
  const least = total * request.minShare;

  const id = memory ? tree.ids.of(parent) : '';
  const known = memory?.get(id);
  if (known) {
    const nodes = known.ids.map((childId) => tree.ids.find(childId));
    const wanted = new Set(nodes);
    const [kept, merged] = choose((child) => wanted.has(child));
    const holds =
      nodes.every((node) => node > 0 && tree.parent[node] === parent) && kept.every((node) => wanted.has(node));
    if (holds && members === known.members && merged.count > 0 === known.hasMerged && merged.largest <= 2 * least) {
      const cells = cellsOf(nodes, merged);
      // The parent's own share stays empty.
      const filled = cells.reduce((sum, cell) => sum + cell.value, 0) / total || 0;
      applyCuts(known.cuts, cells, 0, 0, width, height * filled);
      return { cells, merged };
    }
  }

  const lay = (floor: number, inclusive: boolean): Family => {
    const [kept, merged] = choose((child) => (inclusive ? value[child] >= floor : value[child] > floor));
    const cells = cellsOf(sortNodes(tree, kept, request.sort), merged);
    const top: TilingNode = {
      value: total,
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
    return { cells, merged };
  };
  let family = lay(least, true);
  if (family.merged.count && request.sort === 'value' && request.tile === treemapSquarify) {
    const { cells } = family;
    const isThin = (cell: Cell): boolean => Math.min(cell.x1 - cell.x0, cell.y1 - cell.y0) < request.minSide;
    let thin = cells.length - 1;
    while (thin > 0 && isThin(cells[thin - 1])) thin--;
    if (thin < cells.length - 1 && !isThin(cells.at(-1)!)) family = lay(cells[thin].value, false);
  }
  const cuts = memory && family.cells.length > 0 && findCuts(family.cells);
  if (cuts) {
    const ids = family.cells.filter((cell) => cell.node > 0).map((cell) => tree.ids.of(cell.node));
    memory.set(id, { ids, members, hasMerged: family.merged.count > 0, cuts });
  }
  return family;
}
