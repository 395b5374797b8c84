import { cached } from '../cached.js';
import { curvatureOf, edgeStyler, type EdgeOptions } from '../edges/edge-style.js';
import {
  boundsOf,
  centerOf,
  centerOn,
  clamp,
  grow,
  inView,
  keepInSight,
  panToShow,
  project,
  type Box,
  type Point,
  type View,
} from '../geometry.js';
import { NO_DATUM } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import type { ItemTree, Plan } from '../scene/plan.js';
import { CardMaker, type CardOptions } from './cards.js';
import { SpaceTreeLayout, type Card, type ChildRange, type SpaceTreeLayoutOptions } from './layout.js';
import { spaceTreeRenderer } from './renderer.js';
import { CardMark, type SpaceTreeScene, type TreeEdge } from './scene.js';

export type ExpandMode = 'focus' | 'manual';

export interface SpaceTreeOptions extends SpaceTreeLayoutOptions, CardOptions, EdgeOptions {
  expandMode?: ExpandMode;
}

/** What the user has done to a tree. */
export interface Branches {
  expanded?: ReadonlySet<number>;
  windows?: ReadonlyMap<number, ChildRange>;
  pinned?: readonly number[];
  /** A node whose centre must lie at this point of the picture at rest. Without it, the tree places itself. */
  anchor?: Point & { node: number };
}

const MARGIN = 16;
const NO_PAINT = {};

/** Along one axis: centres everything if it fits, else the focus, wasting no room and keeping the current node in sight. */
function shiftToShow(room: number, [all, focus, own]: [start: number, length: number][]): number {
  const centered = ([start, length]: [number, number]): number => (room - length) / 2 - start;
  if (all[1] <= room - 2 * MARGIN) return centered(all);
  const shift = clamp(centered(focus), room - MARGIN - all[0] - all[1], MARGIN - all[0]);
  return own[1] > room - 2 * MARGIN ? centered(own) : clamp(shift, MARGIN - own[0], room - MARGIN - own[0] - own[1]);
}

export class SpaceTreePlan implements Plan {
  readonly layout: SpaceTreeLayout;
  readonly items: ItemTree;
  readonly #context: ChartContext;
  readonly #maker: CardMaker;
  readonly #styleEdge: ReturnType<typeof edgeStyler>;
  readonly #curvature: number;
  readonly #path: Set<number>;
  readonly #drawn: Card[];
  readonly #bounds: Box;

  constructor(context: ChartContext, options: SpaceTreeOptions, { anchor, ...branches }: Branches = {}) {
    const { tree, current, levels = 2, sort, size, styler } = context;
    this.#context = context;
    this.#maker = new CardMaker(context, options);
    this.#styleEdge = edgeStyler(context, options);
    this.#curvature = curvatureOf(options, 'curve');
    this.#path = new Set(tree.path(current));
    const fit =
      options.expandMode === 'manual'
        ? undefined
        : { width: size.width - 2 * MARGIN, height: size.height - 2 * MARGIN };
    const sizeOf = this.#maker.contentOf.bind(this.#maker);
    const layout = new SpaceTreeLayout(tree, options, {
      ...branches,
      current,
      levels,
      fit,
      sort,
      rtl: styler.theme.rtl,
      sizeOf,
    });
    this.layout = layout;

    const anchored = anchor && layout.byNode.get(anchor.node);
    const shift = anchored
      ? { x: anchor.x - centerOf(anchored).x, y: anchor.y - centerOf(anchored).y }
      : this.#ownPlace();
    for (const card of layout.cards) [card.x, card.y] = [card.x + shift.x, card.y + shift.y];
    this.#drawn = layout.cards.filter((card) => card.node || card.more);
    this.#bounds = layout.bounds;
    this.items = {
      top: tree.root,
      parentOf: (node) => tree.parentOf(node),
      childrenOf: layout.childrenOf,
      hidesClosed: true,
      isOpen: (node) => !!layout.byNode.get(node)?.children.length,
    };
  }

  /** A card and all that is open below it. */
  #subtree(top: Card): Card[] {
    const cards = [top];
    for (const card of cards) for (const child of card.children) cards.push(child);
    return cards.filter((card) => card.node || card.more);
  }

  #ownPlace(): Point {
    const { size } = this.#context;
    const own = this.layout.byNode.get([...this.#path].findLast((node) => this.layout.byNode.has(node))!)!;
    const boxes = [this.layout.bounds, boundsOf(this.#subtree(own)), own.node ? own : (own.children[0] ?? own)];
    return {
      x: Math.round(
        shiftToShow(
          size.width,
          boxes.map((box) => [box.x, box.width]),
        ),
      ),
      y: Math.round(
        shiftToShow(
          size.height,
          boxes.map((box) => [box.y, box.height]),
        ),
      ),
    };
  }

  #hidesMatch(card: Card): boolean {
    const { matches } = this.#context;
    if (!matches || card.children.length) return false;
    if (!card.more) return matches.below(card.node) > 0;
    const { start, end } = card.parent!.window!;
    const family = this.layout.childrenOf(card.node);
    return (card.more.side === 'before' ? family.slice(0, start) : family.slice(end)).some(
      (node) => matches.within[node] > 0,
    );
  }

  #mark(card: Card, view: View, extraStates = ''): CardMark {
    const { tree, size } = this.#context;
    const mark = new CardMark(tree, card.node, project(card, view), NO_PAINT);
    mark.more = card.more;
    mark.layer = -card.level;
    mark.scale = view.k;
    mark.open = card.children.length > 0;
    mark.hidden = !card.node && !card.more;
    if (mark.hidden) return mark;
    const inPath = !card.more && this.#path.has(card.node);
    this.#maker.style(mark, card, (inPath ? ' in-path' : '') + extraStates, this.#hidesMatch(card));
    // HTML is made for the cards in view, and may turn out to have another size than was guessed.
    if (!card.more && inView(mark, size)) this.#context.labelOf(card.node, true);
    return mark;
  }

  #edge(card: Card, source: CardMark, target: CardMark, extraStates = ''): TreeEdge {
    const { styler, coloring } = this.#context;
    const inPath = !card.more && this.#path.has(card.node);
    const color = coloring.of(card.node) ?? styler.grey(0.45);
    const own =
      inPath || extraStates
        ? { stroke: styler.shade(color, 0.4), strokeWidth: 2 }
        : { stroke: styler.grey(styler.dark ? 0.32 : 0.26), strokeWidth: 1 };
    const look = card.more
      ? { paint: styler.paint('edge more', { ...own, dash: [3, 3] }), arrows: 'none' as const }
      : this.#styleEdge(
          { source: source.node, target: card.node, datum: NO_DATUM },
          (inPath ? ' in-path' : '') + extraStates,
          own,
        );
    return {
      source,
      target,
      ...look,
      opacity: 1,
      repeat: 0,
      angle: card.angle,
      lead: card.parent!.lead * source.scale,
      minor: false,
    };
  }

  scene(view: View): SpaceTreeScene {
    const { size } = this.#context;
    const { cards } = this.layout;
    // Cards near the view are kept so that they can travel into it. Those far off are left out.
    const near = grow({ x: 0, y: 0, ...size }, cards.length > 300 ? 200 : Infinity);
    const isNear = (box: Box): boolean =>
      near.width === Infinity || inView({ ...box, x: box.x - near.x, y: box.y - near.y }, near);
    const made = new Map<Card, CardMark>();
    const markOf = (card: Card): CardMark => cached(made, card, () => this.#mark(card, view));
    const edges: TreeEdge[] = [];
    const pathEdges: TreeEdge[] = [];
    for (const card of cards) {
      const { parent } = card;
      if (!isNear(project(parent ? boundsOf([card, parent]) : card, view))) continue;
      const mark = markOf(card);
      if (!parent) continue;
      mark.parent = markOf(parent);
      if (parent.node)
        (this.#path.has(card.node) && !card.more ? pathEdges : edges).push(this.#edge(card, mark.parent, mark));
    }
    // Parents lie over their children, which slide out from under them.
    const marks = [...made.values()].sort((a, b) => a.layer - b.layer);
    const scene: SpaceTreeScene = {
      ...size,
      marks,
      edges: edges.concat(pathEdges),
      curvature: this.#curvature,
      renderer: spaceTreeRenderer,
    };
    scene.emphasize = (hovered) => {
      const [card] = [...made].find(([, mark]) => mark === hovered)!;
      const mark = this.#mark(card, view, ' hover');
      // Only a filled card hides the text that is already there.
      if (mark.symbol || mark.label?.html) mark.badge = undefined;
      if (mark.symbol) mark.label = undefined;
      return {
        ...scene,
        marks: [mark],
        edges: card.parent?.node ? [this.#edge(card, hovered.parent!, mark, ' hover')] : [],
      };
    };
    return scene;
  }

  #fitting(box: Box, most: number): View {
    const { size } = this.#context;
    return centerOn(
      centerOf(box),
      clamp(Math.min((size.width - 2 * MARGIN) / box.width, (size.height - 2 * MARGIN) / box.height), 0.002, most),
      size,
    );
  }

  fit(): View {
    return this.#fitting(this.#bounds, 1);
  }

  show(node: number, view: View): View {
    const card = this.layout.byNode.get(node);
    return card ? panToShow(project(card, view), view, this.#context.size, MARGIN) : view;
  }

  viewOf(node: number): View | undefined {
    const card = this.layout.byNode.get(node);
    return card && this.#fitting(boundsOf(this.#subtree(card)), 2);
  }

  constrain(view: View): View {
    const k = clamp(view.k, Math.min(0.5, this.fit().k), 4);
    return keepInSight({ ...view, k }, this.#context.size, this.#drawn, centerOf);
  }
}
