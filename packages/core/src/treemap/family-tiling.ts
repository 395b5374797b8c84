import { treemapBinary, treemapDice, treemapSlice, treemapSliceDice, treemapSquarify } from 'd3-hierarchy';
import type { Datum } from '../data/options.js';
import { plainDatum } from '../data/packed-rows.js';
import { sortNodes, type Sort } from '../model/order.js';
import { NO_NODE, type Tree } from '../model/tree.js';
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
  /** `NO_NODE` for the merged children. */
  node: number;
  /** Its true value. `value` is what it is tiled by, which may allow for its padding and title bars. */
  worth: number;
}

export interface Family {
  cells: Cell[];
  /** The cells fill the whole room, since the parent has no share of its own to speak of. */
  isFull: boolean;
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
  /** Weighs a child, where that is not simply its value. */
  weigh?(node: number, value: number, depth: number): number;
}

/** Corners start as NaN for the reason that those of a mark do. */
const cellOf = (node: number, value: number, depth: number, data: unknown): Cell => ({
  node,
  value,
  worth: value,
  depth,
  data,
  x0: NaN,
  y0: NaN,
  x1: NaN,
  y1: NaN,
});

interface Split {
  kept: number[];
  merged: Family['merged'];
  members: number;
}

/** Keeps the children that are worth `floor` or more and those that are `wanted`, and merges the rest. */
function split({ tree, parent, ceiling }: FamilyRequest, floor: number, wanted?: Set<number>): Split {
  const { value, nextSibling } = tree;
  const kept: number[] = [];
  let count = 0;
  let sum = 0;
  let largest = 0;
  let largestChild = 0;
  let place = 0;
  for (let child = tree.firstChild[parent]; child; child = nextSibling[child]) {
    const worth = value[child];
    if (worth > ceiling) continue;
    if (worth > 0 && (worth >= floor || wanted?.has(child))) kept.push(child);
    else {
      count++;
      sum += worth;
      if (worth <= largest) continue;
      largest = worth;
      largestChild = child;
      place = kept.length;
    }
  }
  const members = kept.length + count;
  // "1 more" would say less than the one's name.
  if (sum > 0 && sum === largest) {
    kept.splice(place, 0, largestChild);
    sum = 0;
    largest = 0;
  }
  return { kept, members, merged: { count: sum > 0 ? count : 0, value: sum, largest } };
}

function cellsOf({ tree, depth, weigh }: FamilyRequest, nodes: number[], merged: Family['merged']): Cell[] {
  const cells: Cell[] = [];
  for (let i = 0; i < nodes.length; i++)
    cells.push(cellOf(nodes[i], tree.value[nodes[i]], depth + 1, tree.data[nodes[i]]));
  if (merged.count) cells.push(cellOf(NO_NODE, merged.value, depth + 1, undefined));
  if (weigh) for (const cell of cells) cell.value = weigh(cell.node, cell.worth, cell.depth);
  return cells;
}

/** The weight of the cells beyond their worth, and whether they leave the parent next to nothing. */
function tally(cells: Cell[], total: number): { extra: number; isFull: boolean } {
  let worth = 0;
  let weight = 0;
  for (const cell of cells) {
    worth += cell.worth;
    weight += cell.value;
  }
  return { extra: weight - worth, isFull: worth >= total * 0.98 };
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

/** The family as it was last arranged, if it still has the same members and the same ones are merged. */
function layAsBefore(request: FamilyRequest, total: number, known: Arrangement): Family | undefined {
  const { tree, parent, width, height } = request;
  const nodes = known.ids.map((id) => tree.ids.find(id));
  const wanted = new Set(nodes);
  const { kept, merged, members } = split(request, Infinity, wanted);
  const holds =
    nodes.every((node) => node > 0 && tree.parent[node] === parent) &&
    kept.every((node) => wanted.has(node)) &&
    members === known.members &&
    merged.count > 0 === known.hasMerged &&
    merged.largest <= 2 * total * request.minShare;
  if (!holds) return undefined;
  const cells = cellsOf(request, nodes, merged);
  // The parent's own share stays empty.
  const { extra, isFull } = tally(cells, total);
  const filled = cells.reduce((sum, cell) => sum + cell.value, 0) / (total + extra) || 0;
  applyCuts(known.cuts, cells, 0, 0, width, height * filled);
  return { cells, merged, isFull };
}

const isThin = (cell: Cell, side: number): boolean => cell.x1 - cell.x0 < side || cell.y1 - cell.y0 < side;

/** What a parent's children are worth, of those that are at or under the ceiling. */
export function worthUnder({ value, firstChild, nextSibling }: Tree, parent: number, ceiling: number): number {
  if (ceiling === Infinity) return value[parent];
  let total = 0;
  for (let child = firstChild[parent]; child; child = nextSibling[child])
    if (value[child] <= ceiling) total += value[child];
  return total;
}

/** Tiles one parent's children. Only those large enough to draw are sorted, so a huge family costs one scan. */
export function tileFamily(request: FamilyRequest): Family {
  const { tree, parent, ceiling, memory, minSide } = request;
  const total = worthUnder(tree, parent, ceiling);
  const id = memory ? tree.ids.of(parent) : '';
  const known = memory?.get(id);
  let family = known && layAsBefore(request, total, known);
  if (family) return family;

  const parts = split(request, total * request.minShare);
  family = lay(request, total, parts);
  if (family.merged.count && request.sort === 'value' && request.tile === treemapSquarify) {
    const { cells } = family;
    const last = cells.length - 1;
    let thin = last;
    while (thin > 0 && isThin(cells[thin - 1], minSide)) thin--;
    if (thin < last && !isThin(cells[last], minSide))
      family = lay(request, total, split(request, cells[thin].worth * (1 + Number.EPSILON)));
  }
  const cuts = memory && family.cells.length > 0 && findCuts(family.cells);
  if (cuts) {
    const ids = family.cells.filter((cell) => cell.node > 0).map((cell) => tree.ids.of(cell.node));
    memory.set(id, { ids, members: parts.members, hasMerged: family.merged.count > 0, cuts });
  }
  return family;
}
