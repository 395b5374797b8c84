import { atLeast, HOME_VIEW, lerp, type Box, type Size, type View } from '../geometry.js';
import { soleSubgroup } from '../model/chains.js';
import { valueUnder, type RestOf } from '../model/merged.js';
import type { Sort } from '../model/order.js';
import type { Ceiling } from '../model/structure.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from '../model/tree.js';
import { TileBorders, type BarRule } from './borders.js';
import { findCuts } from './cuts.js';
import {
  cutByValue,
  tileFamily,
  TILINGS,
  type Cell,
  type Family,
  type TilingMemory,
  type Tiling,
  type TilingFunction,
} from './family-tiling.js';
import { LeafAreas } from './leaf-areas.js';

/** What compares by area: leaves anywhere in the picture, or siblings with their title bars and padding. */
export type Area = 'leaves' | 'groups';

export interface TreemapOptions {
  tile?: Tiling;
  padding?: number;
  headerHeight?: number;
  minBlockArea?: number;
  excludeRoot?: boolean;
  /** With `leaves`, a chain of only children also shares one title bar, and a small group gets a slim one. */
  area?: Area;
}

export interface TreemapState extends Size {
  /** The node that fills the view at rest. */
  top: number;
  /** No node deeper than this is drawn, counting the root as 0. */
  maxDepth: number;
  sort?: Sort;
  /** Set while the top's "N more" tile is open: its members. */
  ceiling?: Ceiling;
  restOf?: RestOf;
  /** Given for `stable`, and filled as families are tiled. */
  memory?: TilingMemory;
  rtl?: boolean;
  /** The root is named above the chart, and needs no title bar of its own. */
  isRootNamed?: boolean;
}

export interface Tile extends Box {
  /** For an "N more" tile, the parent of those it stands for. */
  node: number;
  merged?: Family['merged'];
  parent?: Tile;
  depth: number;
  borders: TileBorders;
  /** The height of its title bar, or 0. */
  header: number;
  open: boolean;
  /** It holds its children but is not drawn. */
  bare: boolean;
  /** Its only child lies exactly on it, and names both in one title bar. */
  sharesBar: boolean;
  /** A group without room for a title bar has its name `over` its children, whose own are `covered` unless they are large. */
  naming: 'own' | 'over' | 'covered' | 'none';
  /** Its size with the camera at rest. Children are arranged for that, so zooming does not shuffle them. */
  restWidth: number;
  restHeight: number;
}

/** A family in a room of one size. */
interface TiledFamily extends Family {
  room: Size;
  magnification: number;
  /** The same cuts by value alone, which is what is right when borders are as nothing. */
  byValue?: Cell[];
}

/** Without padding or headers a chain never runs out of room. */
const MAX_NESTING = 200;
const AREA_FOR_NAME = 1000;
/** Tiling more families than this anew would make a frame late. In a gesture, each is then kept until the zoom has doubled or halved. */
const MANY_FAMILIES = 200;

/** Tiles a tree lazily: a parent is tiled only if it is in view and has room. */
export class TreemapLayout {
  readonly #tree: Tree;
  readonly #state: TreemapState;
  readonly #tile: TilingFunction;
  readonly #isOwnTile: boolean;
  readonly #borders: TileBorders;
  readonly #excludeRoot: boolean;
  readonly #topDepth: number;
  readonly #minArea: number;
  /** Present if leaves are to compare by area, and there are borders to allow for. */
  readonly #leafAreas?: LeafAreas;
  readonly #families = new Map<number, TiledFamily>();
  // They start as NaN for the reason that the numbers of a mark do.
  #zoom = NaN;
  #magnification = NaN;
  #mayLag = false;

  constructor(tree: Tree, options: TreemapOptions, state: TreemapState) {
    const { tile = 'squarify' } = options;
    const { top, width, height, ceiling } = state;
    const byLeaves = options.area === 'leaves';
    this.#tree = tree;
    this.#state = state;
    this.#tile = typeof tile === 'function' ? tile : Object.hasOwn(TILINGS, tile) ? TILINGS[tile] : TILINGS.squarify;
    this.#isOwnTile = typeof tile === 'function';
    this.#borders = new TileBorders(atLeast(0, options.padding, 2), atLeast(0, options.headerHeight, 20), byLeaves);
    this.#excludeRoot = !!options.excludeRoot;
    this.#topDepth = tree.path(top).length - 1;
    this.#minArea = atLeast(0, options.minBlockArea, 100);
    const value = valueUnder(tree, top, ceiling);
    if (!byLeaves || !value || !(this.#borders.padding || this.#borders.barHeight)) return;
    const limits = { minArea: this.#minArea, maxDepth: Math.min(state.maxDepth, this.#topDepth + MAX_NESTING) };
    this.#leafAreas = new LeafAreas(tree, this.#borders, limits, {
      node: top,
      depth: this.#topDepth,
      value,
      area: width * height,
    });
  }

  get leavesRootUnnamed(): boolean {
    const { top, isRootNamed } = this.#state;
    return !!this.#leafAreas && !!isRootNamed && top === this.#tree.root;
  }

  /** No family has been tiled yet. */
  get isBlank(): boolean {
    return !this.#families.size;
  }

  /** The tiles in view, shallow ones first. */
  tiles(view: View = HOME_VIEW, isGesture = false): Tile[] {
    const tiles = [this.#top(view)];
    this.#magnify(view.k, isGesture && this.#families.size > MANY_FAMILIES);
    for (const [node, family] of this.#families) if (!this.#suitsZoom(family)) this.#families.delete(node);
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
      borders: this.#borders,
      header: 0,
      open: false,
      bare,
      sharesBar: false,
      naming: bare ? 'none' : 'own',
      restWidth: width,
      restHeight: height,
    };
  }

  #barRule({ bare, parent }: Tile): BarRule {
    if (bare) return 'none';
    let top = parent;
    while (top?.sharesBar) top = top.parent;
    if (top) return 'nested';
    return !parent && this.leavesRootUnnamed ? 'none' : 'top';
  }

  #room(tile: Tile, width: number, height: number): Box {
    return tile.bare ? tile.borders.bareRoom(width, height) : tile.borders.room(this.#barRule(tile), width, height);
  }

  /** Goes by steps of zoom, so that a family is tiled again only now and then. */
  #magnify(k: number, mayLag = false): void {
    this.#magnification = 2 ** (Math.floor(Math.log2(k) * 4 + 1e-9) / 4);
    this.#zoom = k;
    this.#mayLag = mayLag;
  }

  #suitsZoom({ magnification }: TiledFamily): boolean {
    const lag = this.#magnification / magnification;
    return lag === 1 || (this.#mayLag && lag > 0.5 && lag < 2);
  }

  #familyOf(tile: Tile, rest: Size, borders: TileBorders): TiledFamily {
    const known = this.#families.get(tile.node);
    if (known && this.#suitsZoom(known) && known.room.width === rest.width && known.room.height === rest.height)
      return known;
    const family = this.#tileFamily(tile, rest, borders);
    this.#families.set(tile.node, family);
    return family;
  }

  #tileFamily(tile: Tile, rest: Size, borders: TileBorders): TiledFamily {
    const { sort = 'value', ceiling, restOf, memory } = this.#state;
    const magnification = this.#magnification;
    const leafAreas = this.#leafAreas;
    const { cells, isFull, merged } = tileFamily({
      tree: this.#tree,
      parent: tile.node,
      depth: tile.depth,
      width: rest.width,
      height: rest.height,
      tile: this.#tile,
      isOwnTile: this.#isOwnTile,
      sort,
      minShare: this.#minArea / (rest.width * rest.height * magnification ** 2),
      minSide: this.#minArea ? (borders.padding + 1) / magnification : 0,
      ceiling: tile.parent ? undefined : ceiling,
      restOf,
      memory,
      weigh: leafAreas && ((node, value, depth) => leafAreas.weight(node, value, depth, borders)),
    });
    const cuts = leafAreas && isFull && !this.#isOwnTile && LeafAreas.needsFitting(cells) && findCuts(cells);
    if (cuts) leafAreas.fit(cells, cuts, rest, borders);
    return { cells, isFull, merged, room: rest, magnification, byValue: undefined };
  }

  /**
   * Borders keep their px as the camera moves in, so the allowance for them fades. The cuts slide, and no tile changes
   * its place. These are the cells that they slide towards.
   */
  #zoomedCells(family: TiledFamily): Cell[] {
    const { cells, room } = family;
    if (!this.#leafAreas || this.#zoom <= 1 || !family.isFull || this.#isOwnTile) return cells;
    family.byValue ??= cutByValue(cells, room);
    return family.byValue;
  }

  #mayOpen({ node, merged, parent, depth, bare, width, height }: Tile): boolean {
    if (merged || !this.#tree.firstChild[node] || (depth >= this.#state.maxDepth && !bare)) return false;
    return !parent || (width * height >= 2 * this.#minArea && depth - this.#topDepth <= MAX_NESTING);
  }

  /** Lays a group's only child exactly on it, if the two can share a title bar. Returns false if they cannot. */
  #shareBar(tile: Tile, tiles: Tile[]): boolean {
    const node = this.#leafAreas && this.#barRule(tile) !== 'none' && soleSubgroup(this.#tree, tile.node);
    if (!node) return false;
    const child = { ...tile, node, parent: tile, depth: tile.depth + 1 };
    if (!this.#mayOpen(child)) return false;
    Object.assign(tile, { open: true, sharesBar: true, naming: 'none' });
    tiles.push(child);
    return true;
  }

  /** Opens a tile if it has room, and adds its children to `tiles`. */
  #open(tile: Tile, tiles: Tile[], onlyInView = false): void {
    if (!this.#mayOpen(tile) || this.#shareBar(tile, tiles)) return;
    const borders = this.#leafAreas?.bordersWithin(tile.node, tile.depth, tile.borders) ?? tile.borders;
    const { rtl, width: right, height: bottom } = this.#state;
    const rest = this.#room(tile, tile.restWidth, tile.restHeight);
    if (!(rest.width > 0 && rest.height > 0)) return;
    const family = this.#familyOf(tile, rest, borders);
    const rule = this.#barRule(tile);
    const header = tile.borders.bar(rule, tile.width, tile.height);
    // A small group with nothing to show but "N more" says more as itself.
    if (!family.cells.length || (family.cells[0].node === NO_NODE && tile.parent && !header)) return;
    const isCovered = tile.naming === 'covered';
    // Where its bar has only given way, its large leaves keep their names beside its own.
    const isLarge = ({ node, trueValue }: Cell): boolean =>
      node !== NO_NODE &&
      !this.#tree.firstChild[node] &&
      (trueValue / this.#tree.value[tile.node]) * tile.width * tile.height >= AREA_FOR_NAME;
    const leavesNaming = !!this.#borders.bar(rule, tile.width, tile.height) && family.cells.some(isLarge);
    const lacksBar = !header && rule === 'nested' && borders.barHeight > 0;
    tile.header = header;
    tile.open = true;
    if (!header && !isCovered) tile.naming = lacksBar ? 'over' : 'none';

    const isAtRest = tile.width === tile.restWidth && tile.height === tile.restHeight;
    const room = isAtRest ? rest : this.#room(tile, tile.width, tile.height);
    const scaleX = room.width / rest.width;
    const scaleY = room.height / rest.height;
    const zoomed = this.#zoomedCells(family);
    const t = 1 / this.#zoom;
    for (let i = 0; i < zoomed.length; i++) {
      const cell = family.cells[i];
      const restWidth = cell.x1 - cell.x0;
      const restHeight = cell.y1 - cell.y0;
      if (!(restWidth > 0 && restHeight > 0)) continue;
      const x0 = lerp(zoomed[i].x0, cell.x0, t);
      const y0 = lerp(zoomed[i].y0, cell.y0, t);
      const x1 = lerp(zoomed[i].x1, cell.x1, t);
      const width = (x1 - x0) * scaleX;
      const height = (lerp(zoomed[i].y1, cell.y1, t) - y0) * scaleY;
      const insetX = borders.inset(width);
      const insetY = borders.inset(height);
      const x = tile.x + room.x + (rtl ? rest.width - x1 : x0) * scaleX + insetX;
      const y = tile.y + room.y + y0 * scaleY + insetY;
      if (onlyInView && (x >= right || y >= bottom || x + width <= 2 * insetX || y + height <= 2 * insetY)) continue;
      const isMerged = cell.node === NO_NODE;
      tiles.push({
        x,
        y,
        width: width - 2 * insetX,
        height: height - 2 * insetY,
        node: isMerged ? tile.node : cell.node,
        merged: isMerged ? family.merged : undefined,
        parent: tile,
        depth: tile.depth + 1,
        borders,
        header: 0,
        open: false,
        bare: false,
        sharesBar: false,
        naming: isCovered || (lacksBar && !leavesNaming) ? 'covered' : 'own',
        restWidth: restWidth - 2 * borders.inset(restWidth),
        restHeight: restHeight - 2 * borders.inset(restHeight),
      });
    }
  }
}
