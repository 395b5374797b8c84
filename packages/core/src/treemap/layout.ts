import { atLeast, HOME_VIEW, type Box, type Size, type View } from '../geometry.js';
import type { Sort } from '../model/order.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from '../model/tree.js';
import {
  tileFamily,
  TILINGS,
  type Arrangement,
  type Family,
  type Tiling,
  type TilingFunction,
} from './family-tiling.js';

export interface TreemapOptions {
  tile?: Tiling;
  padding?: number;
  headerHeight?: number;
  minBlockArea?: number;
  excludeRoot?: boolean;
}

export interface TreemapState extends Size {
  /** The node that fills the view at rest. */
  top: number;
  /** No node deeper than this is drawn, counting the root as 0. */
  maxDepth: number;
  sort?: Sort;
  /** Set while the top's "N more" tile is open: the worth of the largest child in it. */
  ceiling?: number;
  /** Given for `stable`, and filled as families are tiled. */
  memory?: Map<string, Arrangement>;
  rtl?: boolean;
}

export interface Tile extends Box {
  /** For an "N more" tile, the parent of those it stands for. */
  node: number;
  merged?: Family['merged'];
  parent?: Tile;
  depth: number;
  /** The height of its title bar, or 0. */
  header: number;
  open: boolean;
  /** It holds its children but is not drawn. */
  bare: boolean;
  /** Its size with the camera at rest. Children are arranged for that, so zooming does not shuffle them. */
  restWidth: number;
  restHeight: number;
}

/** Without padding or headers a chain never runs out of room. */
const MAX_NESTING = 200;
const MIN_HEADER_WIDTH = 44;

/** Tiles a tree lazily: a parent is tiled only if it is in view and has room. */
export class TreemapLayout {
  readonly #tree: Tree;
  readonly #state: TreemapState;
  readonly #tile: TilingFunction;
  readonly #isOwnTile: boolean;
  readonly #padding: number;
  readonly #headerHeight: number;
  readonly #excludeRoot: boolean;
  readonly #topDepth: number;
  readonly minArea: number;
  readonly #families = new Map<number, Family>();
  #magnification = 0;

  constructor(tree: Tree, options: TreemapOptions, state: TreemapState) {
    const { tile = 'squarify' } = options;
    this.#tree = tree;
    this.#state = state;
    this.#tile = typeof tile === 'function' ? tile : Object.hasOwn(TILINGS, tile) ? TILINGS[tile] : TILINGS.squarify;
    this.#isOwnTile = typeof tile === 'function';
    this.#padding = atLeast(0, options.padding, 2);
    this.#headerHeight = atLeast(0, options.headerHeight, 20);
    this.#excludeRoot = !!options.excludeRoot;
    this.#topDepth = tree.path(state.top).length - 1;
    this.minArea = atLeast(0, options.minBlockArea, 100);
  }

  /** The tiles in view, shallow ones first. */
  tiles(view: View = HOME_VIEW): Tile[] {
    const tiles = [this.#top(view)];
    this.#magnify(view.k);
    for (let i = 0; i < tiles.length; i++) this.#open(tiles[i], tiles, true);
    return tiles;
  }

  /** The tile of a node wherever it lies, or else the smallest tile that holds it. */
  locate(node: number, view: View): Tile {
    const path = this.#tree.path(node);
    let tile = this.#top(view);
    this.#magnify(view.k);
    for (const step of path.slice(path.indexOf(tile.node) + 1)) {
      const children: Tile[] = [];
      this.#open(tile, children);
      const next = children.find((child) => child.merged || child.node === step);
      if (!next || next.merged) return next ?? tile;
      tile = next;
    }
    return tile;
  }

  /** Whether a tile that `locate` gave shows its children. */
  isOpen(tile: Tile, k: number): boolean {
    this.#magnify(k);
    this.#open(tile, []);
    return tile.open;
  }

  #top(view: View): Tile {
    const { top, width, height } = this.#state;
    const tree = this.#tree;
    const bare = top === HIDDEN_ROOT || (this.#excludeRoot && top === tree.root && tree.firstChild[top] > 0);
    return {
      x: view.x,
      y: view.y,
      width: width * view.k,
      height: height * view.k,
      node: top,
      merged: undefined,
      parent: undefined,
      depth: this.#topDepth,
      header: 0,
      open: false,
      bare,
      restWidth: width,
      restHeight: height,
    };
  }

  #headerFor(tile: Tile, width: number, height: number): number {
    const fits = !tile.bare && width >= MIN_HEADER_WIDTH && height >= this.#headerHeight * (tile.parent ? 2.5 : 1.5);
    return fits ? this.#headerHeight : 0;
  }

  /** Half the padding, given up where it would eat a small tile. */
  #inset(length: number): number {
    return length < 4 * this.#padding ? length / 8 : this.#padding / 2;
  }

  /** The room for a tile's children, from its corner. They inset themselves by the other half of the padding. */
  #room(tile: Tile, width: number, height: number): Box {
    const x = this.#inset(width) * (tile.bare ? -1 : 1);
    const y = this.#inset(height) * (tile.bare ? -1 : 1);
    const header = this.#headerFor(tile, width, height);
    const top = header ? Math.max(y, header - y) : y;
    return { x, y: top, width: width - 2 * x, height: height - top - y };
  }

  /** Goes by steps of zoom, so that a family is tiled again only now and then. */
  #magnify(k: number): void {
    const magnification = 2 ** (Math.floor(Math.log2(k) * 4 + 1e-9) / 4);
    if (magnification !== this.#magnification) this.#families.clear();
    this.#magnification = magnification;
  }

  #family(tile: Tile, rest: Size): Family {
    const magnification = this.#magnification;
    let family = this.#families.get(tile.node);
    if (!family) {
      const { sort = 'value', ceiling = Infinity, memory } = this.#state;
      family = tileFamily({
        tree: this.#tree,
        parent: tile.node,
        depth: tile.depth,
        width: rest.width,
        height: rest.height,
        tile: this.#tile,
        isOwnTile: this.#isOwnTile,
        sort,
        minShare: this.minArea / (rest.width * rest.height * magnification ** 2),
        minSide: this.minArea ? (this.#padding + 1) / magnification : 0,
        ceiling: tile.parent ? Infinity : ceiling,
        memory,
      });
      this.#families.set(tile.node, family);
    }
    return family;
  }

  /** Opens a tile if it has room, and adds its children to `tiles`. */
  #open(tile: Tile, tiles: Tile[], onlyInView = false): void {
    if (tile.merged || !this.#tree.firstChild[tile.node]) return;
    const { maxDepth, rtl, width: right, height: bottom } = this.#state;
    if (tile.depth >= maxDepth && !tile.bare) return;
    if (tile.parent && (tile.width * tile.height < 2 * this.minArea || tile.depth - this.#topDepth > MAX_NESTING))
      return;
    const rest = this.#room(tile, tile.restWidth, tile.restHeight);
    if (!(rest.width > 0 && rest.height > 0)) return;
    const { cells, merged } = this.#family(tile, rest);
    const header = this.#headerFor(tile, tile.width, tile.height);
    // A small group with nothing to show but "N more" says more as itself.
    if (!cells.length || (cells[0].node === NO_NODE && tile.parent && !header)) return;
    tile.header = header;
    tile.open = true;
    const isAtRest = tile.width === tile.restWidth && tile.height === tile.restHeight;
    const room = isAtRest ? rest : this.#room(tile, tile.width, tile.height);
    const scaleX = room.width / rest.width;
    const scaleY = room.height / rest.height;
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i];
      const restWidth = cell.x1 - cell.x0;
      const restHeight = cell.y1 - cell.y0;
      if (!(restWidth > 0 && restHeight > 0)) continue;
      const width = restWidth * scaleX;
      const height = restHeight * scaleY;
      const insetX = this.#inset(width);
      const insetY = this.#inset(height);
      const x = tile.x + room.x + (rtl ? rest.width - cell.x1 : cell.x0) * scaleX + insetX;
      const y = tile.y + room.y + cell.y0 * scaleY + insetY;
      if (onlyInView && (x >= right || y >= bottom || x + width <= 2 * insetX || y + height <= 2 * insetY)) continue;
      tiles.push({
        x,
        y,
        width: width - 2 * insetX,
        height: height - 2 * insetY,
        node: cell.node === NO_NODE ? tile.node : cell.node,
        merged: cell.node === NO_NODE ? merged : undefined,
        parent: tile,
        depth: tile.depth + 1,
        header: 0,
        open: false,
        bare: false,
        restWidth: restWidth - 2 * (isAtRest ? insetX : this.#inset(restWidth)),
        restHeight: restHeight - 2 * (isAtRest ? insetY : this.#inset(restHeight)),
      });
    }
  }
}
