import { atLeast, boundsOf, type Box, type Size } from '../geometry.js';
import { sortedChildren, type Sort } from '../model/order.js';
import type { Tree } from '../model/tree.js';
import type { More, MoreSide } from '../scene/mark.js';
import { tidy, type ChildAlign, type TidyNode, type TidyOptions } from './tidy.js';

/** The side on which the root lies. */
export type Orientation = 'left' | 'right' | 'top' | 'bottom';

export interface SpaceTreeLayoutOptions {
  orientation?: Orientation;
  twoSided?: boolean;
  siblingGap?: number;
  subtreeGap?: number;
  levelGap?: number;
  childAlign?: ChildAlign;
  maxChildren?: number;
}

/** Which children of a wide family are shown, by place. */
export interface ChildRange {
  start: number;
  end: number;
}

export interface SpaceTreeState {
  current: number;
  /** The open nodes. Without it, those on the way to `current` are open, and `levels` below it. */
  expanded?: ReadonlySet<number>;
  levels: number;
  /** If given, no more of those levels open than fit in this. */
  fit?: Size;
  /** Families in which more has been asked for. */
  windows?: ReadonlyMap<number, ChildRange>;
  /** Nodes besides `current` that a wide family must not fold away. */
  pinned?: readonly number[];
  sort?: Sort;
  rtl?: boolean;
  sizeOf(node: number, more?: More): Size;
}

export interface Card extends TidyNode, Box {
  /** For an "N more" card, the parent of those it stands for. */
  node: number;
  more?: More;
  parent?: Card;
  children: Card[];
  level: number;
  /** 1 on the usual side of the root, -1 on the other. */
  side: 1 | -1;
  /** The direction in which its children lie. */
  angle: number;
  /** How far it ends short of the largest card of its level. */
  lead: number;
  /** Its children are shown, or would be if it had any. */
  isOpen: boolean;
  window?: ChildRange;
}

const ANGLES: Record<Orientation, number> = { left: 0, top: Math.PI / 2, right: Math.PI, bottom: -Math.PI / 2 };

/** Lays out the open branches of a tree in levels. */
export class SpaceTreeLayout {
  /** Parents before their children. The first is the root, or the undrawn parent of several. */
  readonly cards: Card[];
  readonly byNode = new Map<number, Card>();
  readonly childrenOf: (parent: number) => readonly number[];
  readonly horizontal: boolean;
  readonly #tree: Tree;
  readonly #state: SpaceTreeState;
  readonly #options: SpaceTreeLayoutOptions;
  readonly #tidy: TidyOptions;
  readonly #levelGap: number;
  readonly #angle: number;
  /** For each parent on the way to a node that must show, the child on that way. */
  readonly #through = new Map<number, number>();

  constructor(tree: Tree, options: SpaceTreeLayoutOptions, state: SpaceTreeState) {
    const { childAlign, orientation = 'left' } = options;
    this.#tree = tree;
    this.#state = state;
    this.#options = options;
    this.#angle = Object.hasOwn(ANGLES, orientation) ? ANGLES[orientation] : 0;
    this.horizontal = this.#angle % Math.PI === 0;
    this.#levelGap = atLeast(0, options.levelGap, 48);
    const align = childAlign === 'start' || childAlign === 'end' ? childAlign : 'center';
    this.#tidy = {
      siblingGap: atLeast(0, options.siblingGap, 8),
      subtreeGap: atLeast(0, options.subtreeGap, 16),
      align,
    };
    this.childrenOf = sortedChildren(tree, state.sort ?? 'input');
    for (const shown of [state.current, ...(state.pinned ?? [])]) {
      for (let node = shown; node > 0; node = tree.parent[node]) this.#through.set(tree.parent[node], node);
    }

    const path = new Set(tree.path(state.current).slice(0, -1));
    this.cards = [this.#card(tree.root, undefined)];
    for (const card of this.cards) {
      if (!card.more && (card.node === 0 || (state.expanded ?? path).has(card.node)))
        for (const child of this.#open(card)) this.cards.push(child);
    }
    if (!state.expanded) this.#openLevels();
    for (const card of this.cards) if (!card.more) this.byNode.set(card.node, card);
    this.#place();
  }

  get bounds(): Box {
    return boundsOf(this.cards.filter((card) => card.node || card.more));
  }

  #card(node: number, parent: Card | undefined, more?: More): Card {
    const { width, height } = node || more ? this.#state.sizeOf(node, more) : { width: 0, height: 0 };
    const breadth = this.horizontal ? height : width;
    return {
      node,
      more,
      parent,
      children: [],
      level: parent ? parent.level + 1 : 0,
      side: 1,
      angle: 0,
      lead: 0,
      isOpen: false,
      window: undefined,
      breadth,
      offset: 0,
      x: 0,
      y: 0,
      width,
      height,
    };
  }

  #windowOf(parent: number, children: readonly number[]): ChildRange {
    const most = Math.floor(atLeast(1, this.#options.maxChildren, 50));
    let { start, end } = this.#state.windows?.get(parent) ?? { start: 0, end: most };
    const wanted =
      children.length > most && this.#through.has(parent) ? children.indexOf(this.#through.get(parent)!) : -1;
    if (wanted >= 0 && (wanted < start || wanted >= end)) {
      start = Math.max(0, Math.min(children.length - most, wanted - Math.floor(most / 2)));
      end = start + most;
    }
    return start < children.length
      ? { start, end: Math.min(end, children.length) }
      : { start: 0, end: Math.min(most, children.length) };
  }

  #open(card: Card): Card[] {
    const children = this.childrenOf(card.node);
    card.isOpen = !card.more;
    if (!children.length || card.more) return [];
    card.window = this.#windowOf(card.node, children);
    const { start, end } = card.window;
    const more = (nodes: readonly number[], side: MoreSide): Card[] => {
      const value = nodes.reduce((sum, node) => sum + this.#tree.value[node], 0);
      return nodes.length ? [this.#card(card.node, card, { count: nodes.length, value, side })] : [];
    };
    const shown = children.slice(start, end).map((child) => this.#card(child, card));
    card.children = more(children.slice(0, start), 'before').concat(shown, more(children.slice(end), 'after'));
    return card.children;
  }

  /** Opens level after level below the current node. The first always opens; the others only while they fit. */
  #openLevels(): void {
    const { current, levels, fit } = this.#state;
    const top = this.cards.find((card) => card.node === current && !card.more)!;
    const [roomAlong, roomAcross] = !fit ? [] : this.horizontal ? [fit.width, fit.height] : [fit.height, fit.width];
    const sides = this.#options.twoSided && !top.parent ? 2 : 1;
    const thickness = (cards: Card[]): number =>
      cards.reduce((most, card) => Math.max(most, this.horizontal ? card.width : card.height), 0);
    const opened = [top];
    let along = thickness([top]);
    let frontier = [top];
    for (let level = 0; level < levels && frontier.length; level++) {
      const isOpen = frontier[0].children.length > 0;
      const mustFit = fit && level > 0;
      // Counting first spares measuring a level that cannot fit.
      if (
        mustFit &&
        frontier
          .filter((card) => !card.more)
          .reduce(
            (sum, card) => sum + Math.min(this.childrenOf(card.node).length, this.#options.maxChildren ?? 50),
            0,
          ) *
          8 >
          roomAcross! * sides
      )
        break;
      const next = frontier.flatMap((card) => (isOpen ? card.children : this.#open(card)));
      along += (thickness(next) + this.#levelGap) * sides;
      if (mustFit && next.length) {
        tidy(top, this.#tidy);
        const { width } = boundsOf(
          opened
            .concat(next)
            .map((card) => ({ x: card.offset - card.breadth / 2, y: 0, width: card.breadth, height: 0 })),
        );
        if (along > roomAlong! || width > roomAcross! * sides) {
          for (const card of frontier) Object.assign(card, { children: [], isOpen: false });
          break;
        }
      }
      for (const card of next) {
        opened.push(card);
        if (!isOpen) this.cards.push(card);
      }
      frontier = next;
    }
  }

  #place(): void {
    const [root] = this.cards;
    const half = this.#options.twoSided ? Math.ceil(root.children.length / 2) : Infinity;
    for (const children of [root.children.slice(0, half), root.children.slice(half)])
      tidy({ breadth: root.breadth, children, offset: 0 }, this.#tidy);
    root.offset = 0;
    for (const card of root.children.slice(half)) card.side = -1;

    const sizeAlong = (card: Card): number => (this.horizontal ? card.width : card.height);
    const thickness: Record<Card['side'], number[]> = { 1: [], [-1]: [] };
    for (const card of this.cards.slice(1)) {
      if (card.level > 1) card.side = card.parent!.side;
      thickness[card.side][card.level] = Math.max(thickness[card.side][card.level] ?? 0, sizeAlong(card));
    }
    const starts = ([1, -1] as const).map((side) => {
      const start = [-sizeAlong(root) / 2, sizeAlong(root) / 2 + this.#levelGap * (root.node ? 1 : 0.5)];
      for (let level = 2; level < thickness[side].length; level++)
        start[level] = start[level - 1] + thickness[side][level - 1] + this.#levelGap;
      return start;
    });
    const forward = Math.round(Math.cos(this.#angle) + Math.sin(this.#angle));
    const mirror = this.#state.rtl && !this.horizontal ? -1 : 1;
    for (const card of this.cards) {
      const along = (starts[card.side > 0 ? 0 : 1][card.level] + sizeAlong(card) / 2) * card.side * forward;
      const across = card.offset * mirror;
      card.x = (this.horizontal ? along : across) - card.width / 2;
      card.y = (this.horizontal ? across : along) - card.height / 2;
      card.angle = this.#angle + (card.side > 0 ? 0 : Math.PI);
      card.lead = card.level ? thickness[card.side][card.level] - sizeAlong(card) : 0;
    }
  }
}
