import { clamp } from '../../geometry.js';
import { branchSizes } from '../../model/branch-sizes.js';
import { sortedChildren } from '../../model/order.js';
import { firstLinkDatum } from '../../model/parents.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from '../../model/tree.js';
import type { ItemTree } from '../../scene/plan.js';
import { isShown, type Card } from '../cards/card.js';
import { Families } from '../families.js';
import { NO_GROWTH, type Growth } from '../growth.js';
import { restricted, type Layout, type LayoutState, type Line } from '../layout.js';
import { CardFitter, type TidyLayoutOptions } from './card-fitter.js';

/** A card is drawn no further below its parent than this many levels. */
const MOST_DROP = 12;
/** No card that can be read takes fewer px². */
const LEAST_CARD_AREA = 400;
/** Nor do cards in a column lie closer than this. */
const LEAST_PITCH = 28;
/** Each try at opening a branch takes a layout. */
const MOST_TRIES = 16;
const SMALL = { nodes: 60, scale: 0.83 };

/** Lays out a tree in which each node has one parent: decides which cards there are, and has them placed. */
export class TidyLayout implements Layout {
  readonly cards: Card[];
  readonly byNode = new Map<number, Card>();
  readonly growth: Growth;
  readonly items: ItemTree;
  readonly childrenOf: (parent: number) => readonly number[];
  readonly #tree: Tree;
  readonly #state: LayoutState;
  readonly #fitter: CardFitter;
  readonly #families: Families;
  readonly #isTwoSided: boolean;

  constructor(tree: Tree, options: TidyLayoutOptions, state: LayoutState) {
    this.#tree = tree;
    this.#state = state;
    this.#fitter = new CardFitter(options, state);
    this.#families = new Families(tree, options, state);
    this.#isTwoSided = !!options.twoSided;
    this.childrenOf = restricted(sortedChildren(tree, state.sort ?? 'input'), state);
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
    this.growth = 'scale' in growth ? growth : this.#fitter.growthFor(top, growth.mayEnlarge());
    this.#fitter.place(top, this.growth);
    this.items = {
      top: top.node,
      parentOf: (node) => (node === top.node ? NO_NODE : tree.parentOf(node)),
      childrenOf: this.childrenOf,
      hidesClosed: true,
      isOpen: (node) => !!this.byNode.get(node)?.children.length,
    };
  }

  get horizontal(): boolean {
    return this.#fitter.horizontal;
  }

  linesTo({ node, more, parent, angle, offsets }: Card): Line[] {
    if (!parent?.node) return [];
    const datum = firstLinkDatum(this.#tree, more ? HIDDEN_ROOT : node);
    return [{ source: parent, link: { source: parent.node, target: node, datum }, angle, offsets }];
  }

  #levelUnder(above: number, node: number): number {
    return clamp(this.#state.levelOf?.(node) ?? 0, above + 1, above + MOST_DROP);
  }

  /** Levels count from the roots of the data, wherever the picture starts. */
  #topCard(node: number): Card {
    const card = this.#families.card(node, undefined);
    const steps = this.#tree.path(node).filter((step) => step !== HIDDEN_ROOT);
    card.level = steps.reduce((level, step) => this.#levelUnder(level, step), -1);
    return card;
  }

  #open(card: Card): Card[] {
    if (card.more) return [];
    return this.#families.open(card, this.childrenOf(card.node), (nodes) => {
      const cards = nodes.map((node) => this.#families.card(node, card));
      for (const child of cards) child.level = this.#levelUnder(card.level, child.node);
      this.#rankAssistants(card, cards);
      return cards;
    });
  }

  /** Assistants sit two to a row. Those of an assistant are drawn as its reports. */
  #rankAssistants(parent: Card, children: Card[]): void {
    const { isAssistant } = this.#state;
    if (!isAssistant || parent.rank || !isShown(parent)) return;
    children
      .filter(({ node }) => isAssistant(node))
      .forEach((card, index) => Object.assign(card, { level: parent.level, rank: 1 + Math.floor(index / 2) }));
  }

  /** A tree that chooses for itself what is open shrinks only a little to show more. */
  get #leastScale(): number | undefined {
    const { leastScale, opensMore } = this.#state;
    return opensMore ? Math.max(SMALL.scale, leastScale!) : leastScale;
  }

  /** Opens level after level below the current node. The first always opens; the others only while they fit. */
  #openLevels(): void {
    const { current, levels } = this.#state;
    const leastScale = this.#leastScale;
    const top = this.cards.find((card) => card.node === current && !card.more) ?? this.cards[0];
    let frontier = [top];
    for (let level = 0; level < levels && frontier.length; level++) {
      const wasOpen = frontier[0].children.length > 0;
      const mustFit = leastScale !== undefined && level > 0;
      if (mustFit && this.#cannotFitChildren(frontier)) break;
      const next = frontier.flatMap((card) => (wasOpen ? card.children : this.#open(card)));
      if (mustFit && next.length && this.#fitter.scaleToFit(top) < leastScale) {
        for (const card of frontier) this.#families.close(card);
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
    if (!frontier.length || this.#fitter.scaleToFit(top) < 1) return;
    // All of a small tree is worth a little shrinking.
    const isSmall = descendants[top.node] <= SMALL.nodes && !this.cards.some(({ more }) => more);
    if (isSmall && this.#openAll(frontier)) return;
    let triesLeft = MOST_TRIES;
    const tryToOpen = (cards: Card[]): Card[] => {
      if (this.#overfillsLevel(cards) || triesLeft-- <= 0) return [];
      const children = cards.flatMap((card) => this.#open(card));
      const fits = this.#fitter.scaleToFit(top) >= 1;
      if (fits) this.cards.push(...children);
      else for (const card of cards) this.#families.close(card);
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

  /** Returns false if that does not fit. */
  #openAll(closed: Card[]): boolean {
    const cards = [...closed];
    for (const card of cards) if (this.#tree.firstChild[card.node]) cards.push(...this.#open(card));
    const fits = this.#fitter.scaleToFit(this.cards[0]) >= this.#leastScale!;
    if (fits) this.cards.push(...cards.slice(closed.length));
    else for (const card of closed) this.#families.close(card);
    return fits;
  }

  /** Where a level is one column, counting shows what cannot fit, without a layout. */
  #overfillsLevel(cards: Card[]): boolean {
    if (!this.horizontal || this.#isTwoSided) return this.#cannotFitChildren(cards);
    const there = this.cards.filter(({ level }) => level === cards[0].level + 1).length;
    return (there + this.#countChildren(cards)) * LEAST_PITCH > this.#state.room!.height;
  }

  #countChildren(cards: Card[]): number {
    const countOf = ({ node, more }: Card): number =>
      more ? 0 : Math.min(this.childrenOf(node).length, this.#families.maxChildren);
    return cards.reduce((sum, card) => sum + countOf(card), 0);
  }

  /** A level is counted first, so that one which is far too large is not measured. */
  #cannotFitChildren(cards: Card[]): boolean {
    const { width, height } = this.#state.room!;
    return this.#countChildren(cards) * LEAST_CARD_AREA > width * height;
  }
}
