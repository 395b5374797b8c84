import { atLeast, boundsOf, clamp, type Box } from '../../geometry.js';
import { branchSizes } from '../../model/branch-sizes.js';
import { sortedChildren, type Sort } from '../../model/order.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from '../../model/tree.js';
import type { More, MoreSide } from '../../scene/mark.js';
import { isShown, STRAIGHT, type Card, type CardSize, type ChildRange } from '../cards/card.js';
import { NO_GROWTH, Arranger, type Growth, type ArrangeOptions, type ArrangeState } from './arranger.js';

export interface TidyLayoutOptions extends ArrangeOptions {
  maxChildren?: number;
}

export interface LayoutState extends ArrangeState {
  /** The node whose subtree is laid out. Defaults to the root. */
  top?: number;
  current: number;
  /** The open nodes. Without it, those on the way to `current` are open, and `levels` below it. */
  expanded?: ReadonlySet<number>;
  levels: number;
  /** If given, no more of those levels open than fit the room at this scale. */
  leastScale?: number;
  /** Beyond those levels, as many branches open as fit. */
  opensMore?: boolean;
  /** How far the tree has grown, or that it is to find that out, and whether it may then be enlarged too. */
  growth?: Growth | { mayEnlarge(): boolean };
  /** Families in which more has been asked for. */
  windows?: ReadonlyMap<number, ChildRange>;
  /** Nodes besides `current` that a wide family must not fold away. */
  pinned?: readonly number[];
  sort?: Sort;
  sizeOf(node: number, more?: More): CardSize;
  isAssistant?(node: number): boolean;
  /** The level that a node asks to be drawn on, counted from the root of the data. */
  levelOf?(node: number): number | undefined;
}

/** A card is drawn no further below its parent than this many levels. */
const MOST_DROP = 12;
/** No card that can be read takes fewer px². */
const LEAST_CARD_AREA = 400;
/** Nor do cards in a column lie closer than this. */
const LEAST_PITCH = 28;
/** Each try at opening a branch takes a layout. */
const MOST_TRIES = 16;

/** Decides which cards there are, and has them placed. */
export class TidyLayout {
  /** Parents before their children. The first is the top one, or the undrawn parent of several roots. */
  readonly cards: Card[];
  readonly byNode = new Map<number, Card>();
  readonly growth: Growth;
  readonly childrenOf: (parent: number) => readonly number[];
  readonly #tree: Tree;
  readonly #state: LayoutState;
  readonly #arranger: Arranger;
  readonly #maxChildren: number;
  readonly #isTwoSided: boolean;
  /** For each parent on the way to a node that must show, the child on that way. */
  readonly #through = new Map<number, number>();

  constructor(tree: Tree, options: TidyLayoutOptions, state: LayoutState) {
    this.#tree = tree;
    this.#state = state;
    this.#arranger = new Arranger(options, state);
    this.#maxChildren = Math.floor(atLeast(1, options.maxChildren, 50));
    this.#isTwoSided = !!options.twoSided;
    this.childrenOf = sortedChildren(tree, state.sort ?? 'input');
    for (const shown of [state.current, ...(state.pinned ?? [])]) {
      for (let node = shown; node > 0; node = tree.parent[node]) this.#through.set(tree.parent[node], node);
    }

    const path = new Set(tree.path(state.current).slice(0, -1));
    const top = this.#topCard(state.top ?? tree.root);
    this.cards = [top];
    for (const card of this.cards) {
      if (!card.more && (card.node === HIDDEN_ROOT || (state.expanded ?? path).has(card.node)))
        for (const child of this.#open(card)) this.cards.push(child);
    }
    if (!state.expanded) this.#openLevels();
    for (const card of this.cards) if (!card.more) this.byNode.set(card.node, card);
    const { growth = NO_GROWTH } = state;
    this.growth = 'scale' in growth ? growth : this.#arranger.growthFor(top, growth.mayEnlarge());
    this.#arranger.place(top, this.growth);
  }

  get horizontal(): boolean {
    return this.#arranger.horizontal;
  }

  get bounds(): Box {
    return boundsOf(this.cards.filter(isShown));
  }

  #card(node: number, parent: Card | undefined, more?: More): Card {
    return {
      node,
      more,
      parent,
      children: [],
      size: node || more ? this.#state.sizeOf(node, more) : { width: 0, height: 0 },
      level: parent ? this.#levelUnder(parent.level, more ? NO_NODE : node) : 0,
      rank: 0,
      side: 1,
      angle: 0,
      isStacked: false,
      offsets: STRAIGHT,
      isOpen: false,
      window: undefined,
      x: 0,
      y: 0,
      width: 0,
      height: 0,
    };
  }

  #levelUnder(above: number, node: number): number {
    const wanted = node === NO_NODE ? undefined : this.#state.levelOf?.(node);
    return clamp(wanted ?? 0, above + 1, above + MOST_DROP);
  }

  /** Levels count from the roots of the data, wherever the picture starts. */
  #topCard(node: number): Card {
    const card = this.#card(node, undefined);
    const steps = this.#tree.path(node).filter((step) => step !== HIDDEN_ROOT);
    card.level = steps.reduce((level, step) => this.#levelUnder(level, step), -1);
    return card;
  }

  #windowOf(parent: number, children: readonly number[]): ChildRange {
    const most = this.#maxChildren;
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
    card.isOpen = !card.more;
    const children = card.more ? [] : this.childrenOf(card.node);
    if (!children.length) return [];
    card.window = this.#windowOf(card.node, children);
    const { start, end } = card.window;
    const more = (nodes: readonly number[], side: MoreSide): Card[] => {
      const value = nodes.reduce((sum, node) => sum + this.#tree.value[node], 0);
      return nodes.length ? [this.#card(card.node, card, { count: nodes.length, value, side })] : [];
    };
    const shown = children.slice(start, end).map((child) => this.#card(child, card));
    this.#rankAssistants(card, shown);
    card.children = more(children.slice(0, start), 'before').concat(shown, more(children.slice(end), 'after'));
    return card.children;
  }

  /** Assistants sit two to a row. Those of an assistant are drawn as its reports. */
  #rankAssistants(parent: Card, children: Card[]): void {
    const { isAssistant } = this.#state;
    if (!isAssistant || parent.rank || !isShown(parent)) return;
    children
      .filter(({ node }) => isAssistant(node))
      .forEach((card, index) => Object.assign(card, { level: parent.level, rank: 1 + Math.floor(index / 2) }));
  }

  /** Opens level after level below the current node. The first always opens; the others only while they fit. */
  #openLevels(): void {
    const { current, levels, leastScale } = this.#state;
    const top = this.cards.find((card) => card.node === current && !card.more) ?? this.cards[0];
    let frontier = [top];
    for (let level = 0; level < levels && frontier.length; level++) {
      const wasOpen = frontier[0].children.length > 0;
      const mustFit = leastScale !== undefined && level > 0;
      if (mustFit && this.#cannotFitChildren(frontier)) break;
      const next = frontier.flatMap((card) => (wasOpen ? card.children : this.#open(card)));
      if (mustFit && next.length && this.#arranger.scaleToFit(top) < leastScale) {
        for (const card of frontier) Object.assign(card, { children: [], isOpen: false });
        break;
      }
      if (!wasOpen) for (const card of next) this.cards.push(card);
      frontier = next;
    }
    if (this.#state.opensMore) this.#openBranches(frontier);
  }

  /** Opens what else fits at the size that the tree has: level after level, or else branch by branch, the largest first. */
  #openBranches(closed: Card[]): void {
    const [top] = this.cards;
    const { descendants } = branchSizes(this.#tree);
    const isBranch = ({ node, more }: Card): boolean => !more && this.#tree.firstChild[node] > 0;
    let frontier = closed.filter(isBranch);
    if (!frontier.length || this.#arranger.scaleToFit(top) < 1) return;
    let triesLeft = MOST_TRIES;
    const tryToOpen = (cards: Card[]): Card[] => {
      if (this.#overfillsLevel(cards) || triesLeft-- <= 0) return [];
      const children = cards.flatMap((card) => this.#open(card));
      const fits = this.#arranger.scaleToFit(top) >= 1;
      if (fits) this.cards.push(...children);
      else for (const card of cards) Object.assign(card, { children: [], isOpen: false });
      return fits ? children : [];
    };
    while (frontier.length) {
      const level = tryToOpen(frontier);
      const bySize =
        level.length || frontier.length < 2
          ? []
          : frontier.toSorted((a, b) => descendants[b.node] - descendants[a.node]);
      frontier = [...level, ...bySize.flatMap((card) => tryToOpen([card]))].filter(isBranch);
    }
  }

  /** Where a level is one column, counting tells what cannot fit, and spares a layout. */
  #overfillsLevel(cards: Card[]): boolean {
    if (!this.horizontal || this.#isTwoSided) return this.#cannotFitChildren(cards);
    const there = this.cards.filter(({ level }) => level === cards[0].level + 1).length;
    return (there + this.#countChildren(cards)) * LEAST_PITCH > this.#state.room!.height;
  }

  #countChildren(cards: Card[]): number {
    const countOf = ({ node, more }: Card): number =>
      more ? 0 : Math.min(this.childrenOf(node).length, this.#maxChildren);
    return cards.reduce((sum, card) => sum + countOf(card), 0);
  }

  /** Counting first spares measuring a level that is far too large. */
  #cannotFitChildren(cards: Card[]): boolean {
    const { width, height } = this.#state.room!;
    return this.#countChildren(cards) * LEAST_CARD_AREA > width * height;
  }
}
