import { contrast, luminance, mix } from '../color/tone.js';
import { centerOf, clamp, HOME_VIEW, panToShow, withinRest, type Box, type View } from '../geometry.js';
import { sortedChildren } from '../model/order.js';
import type { ChartContext } from '../scene/context.js';
import { lastDepthOf, type Drill, type DrillingPlan } from '../scene/drill.js';
import type { LabelSize } from '../scene/label-sizes.js';
import { labelBox } from '../scene/label.js';
import type { Paint } from '../scene/paint.js';
import { areaPaint, statesOf } from '../scene/parts.js';
import type { ItemTree } from '../scene/plan.js';
import { TileLabeller } from './labels.js';
import { TreemapLayout, type Tile, type TreemapOptions, type TreemapState } from './layout.js';
import { treemapRenderer } from './renderer.js';
import { TileMark, type TreemapScene } from './scene.js';

export type Shading = 'none' | 'shadow' | 'cushion';

export interface TreemapPlanOptions extends TreemapOptions {
  shading?: Shading;
  labelSize?: LabelSize;
}

const MAX_ZOOM = 1e7;

/** The strength of a tile's colour, or of its grey, by tone: the top group, odd and even groups, "N more", all others. */
const TINTS = [0.1, 0.24, 0.5, 0.74];
const GREYS = [0.04, 0.1, 0.17, 0.22, 0.26];
/** Greys of the groups that are stronger or fainter than those. */
const OTHER_GREYS = [
  [0.2, 0.22, 0.29],
  [0, 0.01, 0.05],
];
const MERGED = 3;
const SOLID = 4;

/** The middle of a diverging scale is itself a kind of grey, from which the groups have to differ. */
function greysFor({ coloring: { legend }, styler }: ChartContext): number[] {
  if (legend?.kind !== 'ramp' || legend.ticks.length < 3) return GREYS;
  const middle = legend.colors[legend.colors.length >> 1];
  const clearance = (greys: number[]): number => Math.min(...greys.map((grey) => contrast(styler.grey(grey), middle)));
  const [best] = [GREYS.slice(0, MERGED), ...OTHER_GREYS].sort((a, b) => clearance(b) - clearance(a));
  return [...best, ...GREYS.slice(MERGED)];
}

export class TreemapPlan implements DrillingPlan {
  readonly items: ItemTree;
  readonly omitsTop: boolean;
  readonly layout: TreemapLayout;
  readonly lastLayer: number;
  readonly #context: ChartContext;
  readonly #labeller: TileLabeller;
  readonly #shading?: Shading;
  readonly #greys: number[];
  readonly #rounded: boolean;
  readonly #lastPaints: ({ color?: string; states: string; paint: Paint } | undefined)[] = [];
  #view: View = HOME_VIEW;

  constructor(
    context: ChartContext,
    options: TreemapPlanOptions,
    state: Drill & Pick<TreemapState, 'memory' | 'isRootNamed'>,
  ) {
    const { tree, current, restOf, sort = 'value', size, styler } = context;
    this.#context = context;
    this.#labeller = new TileLabeller(context, options.labelSize);
    this.#shading = styler.theme.forced ? 'none' : options.shading;
    this.#greys = greysFor(context);
    this.#rounded = options.padding !== 0 && options.shading !== 'cushion';
    this.lastLayer = lastDepthOf(context, state);
    this.layout = new TreemapLayout(
      tree,
      { ...options, area: options.area === 'groups' ? 'groups' : 'leaves' },
      {
        ...size,
        ...state,
        restOf,
        maxDepth: this.lastLayer,
        sort,
        rtl: styler.theme.rtl,
      },
    );
    this.omitsTop = this.layout.leavesRootUnnamed && current === tree.root;
    this.items = {
      top: state.top,
      parentOf: (node) => (node === state.top ? -1 : tree.parentOf(node)),
      childrenOf: sortedChildren(tree, sort),
      hidesClosed: false,
      isOpen: (node) => {
        const tile = this.layout.locate(node, this.#view);
        return tile.node === node && !tile.merged && this.layout.isOpen(tile, this.#view.k);
      },
    };
  }

  reaches(node: number): boolean {
    return this.#context.tree.path(node).length - 1 <= this.lastLayer;
  }

  layOut(view: View): void {
    if (this.layout.isBlank) this.layout.tiles(view);
  }

  scene(view: View, isGesture = false): TreemapScene {
    this.#view = view;
    this.#labeller.beginScene(isGesture);
    const { size, matches } = this.#context;
    const tiles = this.layout.tiles(view, isGesture);
    // Matches that no drawn child accounts for are hidden in the parent's "N more".
    const shown = new Map<Tile | undefined, number>();
    if (matches)
      for (const tile of tiles)
        if (!tile.merged) shown.set(tile.parent, (shown.get(tile.parent) ?? 0) + matches.within[tile.node]);
    const hidesMatch = (tile: Tile): boolean =>
      !!matches && !tile.open && matches.below(tile.node) > (tile.merged ? (shown.get(tile.parent) ?? 0) : 0);

    const marks: TileMark[] = [];
    // Families follow in the order of their parents.
    for (let i = 0, above = 0; i < tiles.length; i++) {
      marks.push(this.#mark(tiles[i], !!matches && hidesMatch(tiles[i])));
      while (i && tiles[above] !== tiles[i].parent) above++;
      if (i) marks[i].parent = marks[above];
    }
    const scene: TreemapScene = {
      ...size,
      marks,
      top: this.items.top,
      renderer: treemapRenderer,
      seamOpacity: 0,
      seam: { stroke: this.#context.styler.theme.background },
    };
    // The groups above a hovered tile are mostly those of the last one.
    const inPath = new Map<Tile, TileMark[]>();
    scene.emphasize = (hovered) => {
      const top = tiles[marks.indexOf(hovered)];
      const path = this.#emphasis(top, hidesMatch(top), true);
      for (let tile = top.parent; tile && !tile.bare; tile = tile.parent) {
        if (!inPath.has(tile)) inPath.set(tile, this.#emphasis(tile, false, false));
        path.unshift(...inPath.get(tile)!);
      }
      if (top.sharesBar) path.push(...this.#sharedBar(top, tiles));
      return { ...scene, marks: path };
    };
    return scene;
  }

  #toneOf(tile: Tile, color: string | undefined): number {
    if (!tile.open || (color && this.#context.coloring.isExact?.(tile.node))) return tile.merged ? MERGED : SOLID;
    // Such a group has its name over its children, so it must be nearly their colour.
    if (tile.naming === 'over') return MERGED;
    // Levels alternate, so that a group stands out from its parent at any depth.
    let level = 0;
    for (let above = tile.parent; above; above = above.parent) if (!above.sharesBar) level++;
    return level && 2 - (level % 2);
  }

  #fillOf(color: string | undefined, tone: number): string {
    const { coloring, styler } = this.#context;
    // A group's mean on a ramp would only muddy it.
    const isGrey = !color || (tone < MERGED && coloring.legend?.kind === 'ramp');
    if (isGrey) return styler.grey(this.#greys[tone]);
    return tone === SOLID ? color : styler.tint(color, tone === MERGED && styler.dark ? 0.8 : TINTS[tone]);
  }

  #mark(tile: Tile, hidesMatch: boolean, extraStates = '', restyle?: (own: Paint) => Paint): TileMark {
    const context = this.#context;
    const { node, merged } = tile;
    const states = statesOf(context, node, hidesMatch, merged) + extraStates;
    const color = context.coloring.of(node, merged);
    const tone = this.#toneOf(tile, color);
    // Most tiles look like the last one of their tone.
    let last = this.#lastPaints[tone];
    if (!last || last.color !== color || last.states !== states || node === context.current || restyle) {
      const own = areaPaint(context, this.#fillOf(color, tone), { ...tile, more: merged }, hidesMatch);
      last = { color, states, paint: context.styler.nodePaint(states, restyle ? restyle(own) : own) };
      this.#lastPaints[tone] = last;
    }
    const { paint } = last;
    const mark = new TileMark(context.tree, node, tile, paint);
    const side = Math.min(tile.width, tile.height);
    if (merged) mark.more = { ...merged, side: 'after' };
    mark.layer = tile.depth;
    mark.open = tile.open;
    mark.hidden = tile.bare;
    mark.minor = side < 1;
    mark.radius = Math.min(side / 2, paint.radius ?? (this.#rounded && side > 24 ? (tile.open ? 4 : 3) : 0));
    mark.label = this.#labeller.label(tile, states, paint);
    if (this.#shading === 'shadow' && tile.parent && side > 4) mark.shading = 'shadow';
    if (this.#shading === 'cushion' && !tile.open && paint.fill && side > 2)
      mark.shading = luminance(paint.fill) > 0.179 ? 'lit' : 'shaded';
    return mark;
  }

  /** A tile on the path to the hovered one. An open group repaints only its title bar and outline, so that its children are not covered. */
  #emphasis(tile: Tile, hidesMatch: boolean, isHovered: boolean): TileMark[] {
    const { styler } = this.#context;
    const { ink } = styler.theme;
    const mark = this.#mark(tile, hidesMatch, isHovered ? ' hover in-path' : ' in-path', (own) => ({
      fill: tile.open ? mix(own.fill!, ink, 0.08) : mix(own.fill!, '#fff', 0.14),
      stroke: isHovered ? ink : styler.grey(0.62),
      strokeWidth: isHovered ? 2 : 1,
    }));
    if (mark.shading === 'shadow') mark.shading = undefined;
    if (!tile.open) return [mark];
    const { fill, opacity, ...outline } = mark.paint;
    const bar = { ...mark, height: tile.header, paint: { fill, opacity }, label: tile.header ? mark.label : undefined };
    return [bar, { ...mark, label: tile.header ? undefined : mark.label, paint: { ...outline, opacity } }];
  }

  /** The title bar that a hovered group shares with those inside it, with its own name underlined. */
  #sharedBar(hovered: Tile, tiles: Tile[]): TileMark[] {
    let inner = hovered;
    while (inner.sharesBar) inner = tiles.find((tile) => tile.parent === inner)!;
    const [bar] = this.#emphasis(inner, false, false);
    const step = bar.label?.steps?.find(({ node }) => node === hovered.node);
    if (!step) return [bar];
    const { x, y, height, runs } = { ...bar.label!, ...labelBox(bar)! };
    const box = { x: x + step.start, y: y + height - 1, width: step.end - step.start - 3, height: 1 };
    return [bar, new TileMark(bar.tree, hovered.node, box, { fill: runs[0].color })];
  }

  constrain(view: View): View {
    return withinRest(view, this.#context.size, MAX_ZOOM);
  }

  fit(): View {
    return HOME_VIEW;
  }

  /** The view at scale `k` with a box of the picture at that scale in its middle. */
  #centered(box: Box, k: number): View {
    const { width, height } = this.#context.size;
    const center = centerOf(box);
    return this.constrain({ x: width / 2 - center.x, y: height / 2 - center.y, k });
  }

  /** The least zoom from `k` on at which a node has a tile of its own, centred on that tile. */
  #viewShowing(node: number, from = 1): View {
    const { tree } = this.#context;
    for (let k = from; ; k *= Math.SQRT2) {
      const tile = this.layout.locate(node, { x: 0, y: 0, k });
      const isOwn = tile.node === node && !tile.merged;
      if (isOwn || k > MAX_ZOOM || !tree.value[node] || tile.depth >= this.lastLayer) return this.#centered(tile, k);
    }
  }

  show(node: number, view: View): View {
    const { size, tree } = this.#context;
    const tile = this.layout.locate(node, view);
    if ((tile.node !== node || tile.merged) && tree.value[node]) return this.#viewShowing(node, view.k);
    if (tile.width > size.width + 1 || tile.height > size.height + 1) return this.viewOf(tile.node) ?? view;
    return panToShow(tile, view, size, 0);
  }

  viewOf(node: number): View | undefined {
    const { tree, size } = this.#context;
    if (!tree.isWithin(node, this.items.top)) return undefined;
    // Title bars keep their height as the camera moves in, so the scale is found in a few rounds.
    const least = this.#viewShowing(node).k;
    let k = least;
    for (let round = 0; round < 4; round++) {
      const tile = this.layout.locate(node, { x: 0, y: 0, k });
      k = clamp(k * Math.min(size.width / tile.width, size.height / tile.height), least, MAX_ZOOM);
    }
    return this.#centered(this.layout.locate(node, { x: 0, y: 0, k }), k);
  }
}
