import { cached } from '../cached.js';
import type { Field } from '../data/options.js';
import type { EdgeOptions } from '../edges/edge-style.js';
import {
  boundsOf,
  boundsOfPoints,
  centerOf,
  centerOn,
  clamp,
  grow,
  inView,
  keepInSight,
  overlaps,
  panToShow,
  project,
  type Box,
  type Point,
  type Size,
  type View,
} from '../geometry.js';
import { ancestorsOf, descendsFrom } from '../model/ancestry.js';
import { countBelow } from '../model/branch-sizes.js';
import { nodeFieldReader } from '../model/node-fields.js';
import { resolveRef, type NodeRef } from '../model/node.js';
import { hasSharedNodes, otherLinksOf } from '../model/parents.js';
import { NO_NODE, type Link, type Tree } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import type { ItemTree, LeftOut, Plan, Sketched } from '../scene/plan.js';
import { CardMaker, type CardOptions } from './cards/card-maker.js';
import { cardsUnder, isShown, type Card, type ChildRange } from './cards/card.js';
import { layOut, type LayoutOptions } from './choose-layout.js';
import { DottedLines, readCrossLinks, type CrossLinkOptions } from './edges/dotted-lines.js';
import { TreeEdgeMaker } from './edges/edge-maker.js';
import { gapsOf, type Growth } from './growth.js';
import type { Layout, LayoutState } from './layout.js';
import { linksInField } from './named-nodes.js';
import { spaceTreeRenderer } from './renderer.js';
import {
  readableScale,
  restingView,
  roomForTree,
  scaleToFit,
  TREE_MARGIN,
  type Anchoring,
  type Fitting,
} from './resting-view.js';
import { CardMark, type SpaceTreeScene, type TreeEdge } from './scene.js';

export const isOpenedByHand = ({ expandMode }: CardOptions): boolean =>
  expandMode === 'manual' || expandMode === 'button';

export interface SpaceTreeOptions extends LayoutOptions, CardOptions, EdgeOptions, CrossLinkOptions {
  fit?: Fitting;
  assistantField?: Field;
  levelField?: Field;
  rootId?: NodeRef;
}

/** What the user has done to a tree. */
export interface Branches {
  expanded?: ReadonlySet<number>;
  windows?: ReadonlyMap<number, ChildRange>;
  pinned?: readonly number[];
  only?: ReadonlySet<number>;
  /** Without it, the tree places itself. */
  anchor?: Anchoring;
  /** What the tree had when the user began to open and close its branches. */
  growth?: Growth;
}

const NO_PAINT = {};
const LEAST_SCALE = 0.002;
/** In a larger tree, only cards this many px from the view are in the scene, so that they can travel into it. */
const NEAR = { above: 300, px: 200 };

/** Whether a cell says yes, as a spreadsheet would. */
const isYes = (cell: unknown): boolean =>
  typeof cell === 'string' ? !/^\s*(|false|no|n|0|-)\s*$/i.test(cell) : !!cell;

/** What the data says of where each node sits. */
function placesInData(tree: Tree, options: SpaceTreeOptions): Pick<LayoutState, 'isAssistant' | 'levelOf'> {
  const assistantCell = nodeFieldReader(tree, options.assistantField);
  const levelCell = nodeFieldReader(tree, options.levelField);
  return {
    isAssistant: assistantCell && ((node) => isYes(assistantCell(node))),
    levelOf: levelCell && ((node) => Math.floor(Number(levelCell(node))) || undefined),
  };
}

/** How far a toggle or a note reaches beyond a card, less the margin of the picture. Undefined if that margin holds it. */
function tipOf(card: Card): Point | undefined {
  const beyond = (card.size.overhang ?? 0) - TREE_MARGIN;
  const { x, y } = centerOf(card);
  return beyond > 0 ? { x: x + Math.round(Math.cos(card.angle)) * (card.width / 2 + beyond), y } : undefined;
}

/** The node that `root-id` names, or else the root. */
export function topNodeOf(tree: Tree, rootId: NodeRef | undefined): number {
  const node = rootId == null || rootId === '' ? NO_NODE : resolveRef(tree.whole, rootId);
  return node === NO_NODE ? tree.root : node;
}

export class SpaceTreePlan implements Plan {
  readonly layout: Layout;
  readonly items: ItemTree;
  /** The ids at which dotted lines or those between partners should end, but which no node has. */
  readonly unknownIds: string[];
  readonly looseLinks: Link[];
  readonly leftOut?: LeftOut;
  readonly #context: ChartContext;
  readonly #cards: CardMaker;
  readonly #edges: TreeEdgeMaker;
  readonly #dotted: DottedLines;
  readonly #curvature: number;
  /** The current node and its ancestors, by way of any parent. */
  readonly #path: Set<number>;
  readonly #drawn: Card[];
  readonly #bounds: Box;
  /** Takes the layout to the picture at rest. */
  readonly #rest: View;

  constructor(context: ChartContext, options: SpaceTreeOptions, { anchor, growth, ...branches }: Branches = {}) {
    const { tree, levels = 2, sort, size, styler } = context;
    const sheet = context.copy?.sheet;
    const top = sheet?.top ?? topNodeOf(tree, options.rootId);
    const current = descendsFrom(tree, context.current, top) || top === tree.root ? context.current : top;
    const cards = new CardMaker(context, options);
    const readable = options.fit === 'none' ? 1 : readableScale(cards.leastFontSize);
    this.#context = context;
    this.#cards = cards;
    this.#edges = new TreeEdgeMaker(context, options);
    this.#path = sheet ? new Set() : ancestorsOf(tree, current);
    // A page that says what is open, or that the tree keeps its size, gets just that.
    const mayGrow = context.levels === undefined && !isOpenedByHand(options) && options.fit !== 'none';
    const usesRoom = mayGrow && !branches.expanded;
    const layout = layOut(
      tree,
      { stack: 'auto', ...options },
      {
        ...branches,
        ...placesInData(tree, options),
        top,
        current,
        levels,
        sort,
        room: roomForTree(size),
        leastScale: isOpenedByHand(options) ? undefined : readable,
        opensMore: usesRoom,
        growth: usesRoom ? { mayEnlarge: () => cards.mayEnlarge } : mayGrow ? growth : undefined,
        labelWidthOf: (node) => this.#edges.labelWidthOf(node),
        unloadedOf: context.unloadedOf,
        rtl: styler.theme.rtl,
        edgeLabel: this.#edges.labelRoom,
        sizeOf: (node, more) => cards.contentOf(node, more),
        stretches: (card) => cards.stretches(card),
      },
    );
    this.layout = layout;
    this.#drawn = layout.cards.filter(isShown);
    this.#bounds = boundsOf(this.#drawn);
    this.#rest = restingView(layout, {
      bounds: this.#bounds,
      size,
      leastScale: options.fit === 'always' ? LEAST_SCALE : readable,
      current: layout.byNode.get(tree.path(current).findLast((node) => layout.byNode.has(node)) ?? top)!,
      anchor,
    });

    const [crossLinks, partners] = [readCrossLinks(tree, options), linksInField(tree, options.partnerField)];
    // Steps from several parents are harder to follow than curves, unless those are couples.
    const isPlain = !hasSharedNodes(tree);
    const isOrgChart = !layout.horizontal || cards.areOrgCards || options.stack === 'leaves';
    this.#curvature = TreeEdgeMaker.curvature(options, partners.links.length > 0 || (isPlain && isOrgChart));
    const { siblingGap, subtreeGap } = gapsOf(options);
    // On a sheet, no card hides the nodes that are missing.
    const endsOf = ({ source, target }: Link): number =>
      sheet ? +layout.byNode.has(source) + +layout.byNode.has(target) : 2;
    const { closing } = otherLinksOf(tree);
    this.looseLinks = [...crossLinks.links, ...closing].filter((link) => endsOf(link) === 1);
    const dotted = {
      cross: crossLinks.links.filter((link) => endsOf(link) === 2),
      cycle: [...closing].filter((link) => endsOf(link) === 2),
      partner: layout.farPartners ?? [],
      descent: layout.farParents ?? [],
    };
    this.#dotted = new DottedLines(tree, dotted, layout, Math.min(siblingGap, subtreeGap));
    this.unknownIds = crossLinks.unknown.concat(partners.unknown);
    this.items = layout.items;
    if (context.copy?.isPlain && !sheet) {
      const counted = this.#drawn.reduce((sum, { node, more }) => sum + (more ? more.count : +(node !== top)), 0);
      this.leftOut = { inClosedBranches: Math.max(0, countBelow(tree, top) - counted) };
    }
  }

  /** Where a box of the layout is in the picture at rest. */
  atRest(box: Box): Box {
    return project(box, this.#rest);
  }

  /** The tops of the branches that a closed card or an "N more" card stands for. */
  #hiddenBy(card: Card): readonly number[] {
    if (!card.more) return card.showsChildren ? [] : this.#context.tree.children(card.node);
    const { start, end } = card.parent!.window!;
    const family = this.layout.childrenOf(card.node);
    return card.more.side === 'before' ? family.slice(0, start) : family.slice(end);
  }

  #pathState(card: Card): string {
    return !card.more && this.#path.has(card.node) ? ' in-path' : '';
  }

  #mark(card: Card, view: View, size: Size, extraStates = ''): CardMark {
    const mark = new CardMark(this.#context.tree, card.node, project(card, view), NO_PAINT);
    mark.more = card.more;
    mark.layer = this.layout.cards[0].level - card.level - (card.rank ? 0.5 : 0);
    mark.scale = view.k;
    mark.open = card.showsChildren;
    mark.isEcho = this.#cards.isEcho(card.node);
    mark.hidden = !isShown(card);
    if (mark.hidden) return mark;
    this.#cards.style(mark, card, this.#pathState(card) + extraStates, () => this.#hiddenBy(card));
    // HTML is made for the cards in view, and may turn out to have another size than was guessed.
    if (!card.more && inView(mark, size)) this.#context.labelOf(card.node, true);
    return mark;
  }

  /** What takes the layout to the scene under a camera. */
  #through({ x, y, k }: View): View {
    const rest = this.#rest;
    return { x: rest.x * k + x, y: rest.y * k + y, k: rest.k * k };
  }

  scene(view: View): SpaceTreeScene {
    return this.#sceneOf(this.#through(view), this.#context.size);
  }

  uncut(view: View): SpaceTreeScene {
    return this.#sceneOf(this.#through(view), this.#context.size, true);
  }

  sketch(): Sketched[] {
    const all = new Map<Card | undefined, Sketched>();
    for (const card of this.#drawn)
      all.set(card, { ...this.atRest(card), node: card.node, parent: all.get(card.parent), isMore: !!card.more });
    return [...all.values()];
  }

  whole(k = 1): SpaceTreeScene {
    const ways = this.#dotted.all.flatMap((line) => this.#dotted.wayOf(line));
    const tips = this.#drawn.flatMap((card) => tipOf(card) ?? []);
    const { x, y, width, height } = grow(
      boundsOf([this.#bounds, ...[...ways, ...tips].map((point) => boundsOfPoints([point]))]),
      TREE_MARGIN + 4,
    );
    return this.#sceneOf({ x: -x * k, y: -y * k, k }, { width: Math.ceil(width * k), height: Math.ceil(height * k) });
  }

  /** `view` takes the layout to the scene. */
  #sceneOf(view: View, size: Size, isUncut = false): SpaceTreeScene {
    const { cards } = this.layout;
    const near = grow({ x: 0, y: 0, ...size }, NEAR.px);
    const isNear = (box: Box): boolean => isUncut || cards.length <= NEAR.above || overlaps(project(box, view), near);
    const made = new Map<Card, CardMark>();
    const markOf = (card: Card): CardMark => cached(made, card, () => this.#mark(card, view, size));
    const edges: TreeEdge[] = [];
    const pathEdges: TreeEdge[] = [];
    for (const card of cards) {
      const lines = this.layout.linesTo(card);
      const ends = lines.flatMap(({ source, passes = [] }) => [source, ...passes]);
      if (!isNear(ends.length ? boundsOf([card, ...ends]) : card)) continue;
      const mark = markOf(card);
      if (card.parent) mark.parent = markOf(card.parent);
      lines.forEach((line, index) => {
        const states = this.#pathState(line.source) && this.#pathState(card);
        const edge = this.#edges.along(line, [markOf(line.source), mark], states, view);
        edge.repeat = index && lines.slice(0, index).filter(({ source }) => source === line.source).length;
        (states || line.isBeside ? pathEdges : edges).push(edge);
      });
    }
    this.#dotted.all.forEach((line, index) => {
      if (!isNear(DottedLines.regionOf(line))) return;
      const via = this.#dotted.wayOf(line).map(({ x, y }) => ({ x: x * view.k + view.x, y: y * view.k + view.y }));
      const states = this.#pathState(line.source) && this.#pathState(line.target);
      const edge = this.#edges.dotted(line, index, [markOf(line.source), markOf(line.target)], via, states);
      edge.label &&= { ...edge.label, ...this.#dotted.spotOf(line, edge.label) };
      pathEdges.push(edge);
    });
    const scene: SpaceTreeScene = {
      ...size,
      // Parents lie over their children, which slide out from under them.
      marks: [...made.values()].sort((a, b) => a.layer - b.layer),
      edges: edges.concat(pathEdges),
      curvature: this.#curvature,
      renderer: spaceTreeRenderer,
    };
    scene.emphasize = (hovered) => {
      const [card] = [...made].find(([, mark]) => mark === hovered)!;
      const mark = this.#mark(card, view, scene, ' hover');
      // Only a filled card hides the text that is already there.
      if (mark.symbol) mark.label = undefined;
      const states = `${this.#pathState(card)} hover`;
      const lines = this.layout.linesTo(card).filter(({ isBeside }) => !isBeside);
      const lit = lines.map((line) => this.#edges.along(line, [markOf(line.source), mark], states, view));
      return { ...scene, marks: [mark], edges: lit };
    };
    return scene;
  }

  /** The view that fits a box of the layout, with cards at no more than `most` times their size. */
  #fitting(box: Box, most: number): View {
    const { size } = this.#context;
    const scale = clamp(scaleToFit(box, size), LEAST_SCALE, most);
    return centerOn(centerOf(this.atRest(box)), scale / this.#rest.k, size);
  }

  fit(): View {
    return this.#fitting(this.#bounds, this.#context.copy?.mostScale ?? this.layout.growth.scale);
  }

  show(node: number, view: View): View {
    const card = this.layout.byNode.get(node);
    return card ? panToShow(project(this.atRest(card), view), view, this.#context.size, TREE_MARGIN - 1) : view;
  }

  viewOf(node: number): View | undefined {
    const card = this.layout.byNode.get(node);
    return card && this.#fitting(boundsOf(cardsUnder(card).filter(isShown)), 2);
  }

  constrain(view: View): View {
    const k = clamp(view.k, Math.min(0.5, this.fit().k), 4 / this.#rest.k);
    return keepInSight({ ...view, k }, this.#context.size, this.#drawn, (card) => centerOf(this.atRest(card)));
  }
}
