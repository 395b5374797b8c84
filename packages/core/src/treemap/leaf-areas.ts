import { cached } from '../cached.js';
import type { Size } from '../geometry.js';
import { soleSubgroup } from '../model/chains.js';
import { NO_NODE, type Tree } from '../model/tree.js';
import { applyCuts, type Cut } from './cuts.js';
import type { Cell } from './family-tiling.js';
import type { TileBorders } from './borders.js';

/** A guess at the share of the view that is left for leaves, and how wrong it may be before it is made again. */
const FIRST_GUESS = 0.8;
const TOLERANCE = 1.2;
/** Borders never count for more than this share of a cell. */
const MOST_BORDER = 0.7;
/** Smaller cells are not worth fitting to their shapes. */
const LEAST_FITTED_AREA = 600;
/** Cuts are moved until no cell changes by more than this share, or so many times. */
const SETTLED = 0.02;
const MOST_ROUNDS = 8;

/** A group needs at most so much more room than its leaves, if the borders within it can give way. Or it would not compare with its siblings. */
const MOST_RATIO = 1.2;

interface Inside {
  /** Those of a group's children. */
  borders: TileBorders;
  /** The room that they need, over the area of their leaves. */
  ratio: number;
}

export interface AreaLimits {
  /** Smaller siblings are merged, and a group needs twice as much to open. */
  minArea: number;
  /** No node deeper than this is drawn. */
  maxDepth: number;
}

/**
 * Makes leaves compare by area, wherever they are. A cell is weighted by what it needs: the area of its leaves, and the
 * padding and title bars around them. Those inside it are estimated as if tiles were square, going down only as far as
 * tiles will be drawn. Its own are known exactly once it has a shape, and the cuts are then moved to suit.
 */
export class LeafAreas {
  readonly #tree: Tree;
  readonly #top: number;
  readonly #limits: AreaLimits;
  /** The px² of leaf that a unit of value is expected to get. */
  #density: number;
  /** By a group's own borders, and by group. */
  readonly #insides = new Map<TileBorders, Map<number, Inside>>();

  constructor(
    tree: Tree,
    borders: TileBorders,
    limits: AreaLimits,
    top: { node: number; depth: number; value: number; area: number },
  ) {
    this.#tree = tree;
    this.#top = top.node;
    this.#limits = limits;
    this.#density = (top.area * FIRST_GUESS) / top.value;
    const error = FIRST_GUESS * this.#inside(top.node, top.depth, borders).ratio;
    if (error < TOLERANCE) return;
    // Borders take more of smaller tiles, so the true density is a little lower still.
    this.#density /= error ** 1.2;
    this.#insides.clear();
  }

  #opens(node: number, depth: number): boolean {
    const { minArea, maxDepth } = this.#limits;
    if (node === NO_NODE || !this.#tree.firstChild[node] || depth >= maxDepth) return false;
    return this.#tree.value[node] * this.#density >= Math.max(2 * minArea, 50);
  }

  #inside(node: number, depth: number, own: TileBorders): Inside {
    if (!this.#opens(node, depth)) return { borders: own, ratio: 1 };
    const known = cached(this.#insides, own, () => new Map<number, Inside>());
    return cached(known, node, () => {
      const { firstChild, nextSibling, value } = this.#tree;
      const sole = soleSubgroup(this.#tree, node);
      if (sole && this.#opens(sole, depth + 1)) return { ...this.#inside(sole, depth + 1, own), borders: own };
      const least = Math.max(this.#limits.minArea, 4) / this.#density;
      let extra = 0;
      for (let child = firstChild[node]; child; child = nextSibling[child])
        if (value[child] >= least) extra += this.weight(child, value[child], depth + 1, own) - value[child];
      const ratio = 1 + extra / value[node];
      const givesWay = ratio > MOST_RATIO && !!own.thinner && node !== this.#top;
      return givesWay ? this.#inside(node, depth, own.thinner) : { borders: own, ratio };
    });
  }

  /** The borders of a group's children, given its own. */
  bordersWithin(node: number, depth: number, own: TileBorders): TileBorders {
    return this.#inside(node, depth, own).borders;
  }

  /** The px² of a cell that its own padding and title bar take. */
  #borderOf(borders: TileBorders, isOpen: boolean, width: number, height: number): number {
    const tileWidth = width - 2 * borders.inset(width);
    const tileHeight = height - 2 * borders.inset(height);
    if (!isOpen) return width * height - tileWidth * tileHeight;
    const room = borders.room('nested', tileWidth, tileHeight);
    return Math.min(width * height - room.width * room.height, width * height * MOST_BORDER);
  }

  /** What a node is tiled by in place of its value, before its shape is known. `NO_NODE` is an "N more" tile. */
  weight(node: number, value: number, depth: number, borders: TileBorders): number {
    const { padding, barHeight } = borders;
    const isOpen = this.#opens(node, depth);
    const inner = value * this.#density * (isOpen ? this.#inside(node, depth, borders).ratio : 1);
    const width = Math.sqrt(inner) + Math.min(padding * (isOpen ? 2 : 1), Math.sqrt(inner) / 3);
    const height = width + (isOpen ? borders.bar('nested', width, width + barHeight / 2) : 0);
    return (inner + this.#borderOf(borders, isOpen, width, height)) / this.#density || value;
  }

  /** Whether a family has cells large enough for `fit` to matter. */
  static needsFitting(cells: Cell[]): boolean {
    return cells.length > 1 && cells.some(({ x0, y0, x1, y1 }) => (x1 - x0) * (y1 - y0) >= LEAST_FITTED_AREA);
  }

  /** Moves the cuts of a family, so that what is left of each cell inside its border is in proportion. */
  fit(cells: Cell[], cuts: Cut[], { width, height }: Size, own: TileBorders): void {
    const needs = cells.map(({ node, trueValue, depth }) => trueValue * this.#inside(node, depth, own).ratio);
    const allNeeds = needs.reduce((sum, need) => sum + need);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const borders = cells.map(({ node, depth, x0, y0, x1, y1 }) =>
        this.#borderOf(own, this.#opens(node, depth), x1 - x0, y1 - y0),
      );
      const density = (width * height - borders.reduce((sum, border) => sum + border)) / allNeeds;
      const areas = needs.map((need, index) => need * density + borders[index]);
      const isSettled = ({ x0, y0, x1, y1 }: Cell, index: number): boolean =>
        Math.abs((x1 - x0) * (y1 - y0) - areas[index]) <=
        SETTLED * Math.max(areas[index] - borders[index], LEAST_FITTED_AREA);
      if (cells.every(isSettled)) return;
      cells.forEach((cell, index) => (cell.value = areas[index]));
      applyCuts(cuts, cells, 0, 0, width, height);
    }
  }
}
