import { cached } from '../../cached.js';
import { hasChildren } from '../../model/parents.js';
import { HIDDEN_ROOT, NO_DATUM, NO_NODE, type Link, type Tree } from '../../model/tree.js';
import type { ItemTree } from '../../scene/plan.js';
import { isShown, type Card } from '../cards/card.js';
import { Families } from '../families.js';
import { extentOf, gapsOf, growthFor, NO_GROWTH, type Extent, type Growth } from '../growth.js';
import { angleOf, restricted, type Layout, type LayoutState, type Line, type SpacingOptions } from '../layout.js';
import { Drawing } from './drawing.js';
import { Kin } from './kin.js';
import { spareCrossings } from './order.js';
import { Units } from './units.js';

/** No card that can be read takes fewer px². */
const LEAST_CARD_AREA = 400;
/** Each try at opening one more level takes a layout. */
const MOST_LEVELS_TRIED = 12;

/** The cards that some open nodes give. */
interface Opened {
  cards: Card[];
  byNode: Map<number, Card>;
}

/** Lays out nodes with several parents, and couples: one card for each, on a level below all its parents. */
export class LayeredLayout implements Layout {
  readonly cards: Card[];
  readonly byNode: Map<number, Card>;
  readonly horizontal: boolean;
  readonly growth: Growth;
  readonly items: ItemTree;
  readonly farPartners: Link[];
  readonly farParents: Link[];
  readonly childrenOf: (parent: number) => readonly number[];
  readonly #options: SpacingOptions;
  readonly #state: LayoutState;
  readonly #top: number;
  readonly #kin: Kin;
  readonly #families: Families;
  readonly #lines: Map<Card, Line[]>;

  constructor(tree: Tree, options: SpacingOptions, state: LayoutState, partners: readonly Link[]) {
    this.#options = options;
    this.#state = state;
    this.#top = state.top ?? tree.root;
    this.#kin = new Kin(tree, partners, state.sort ?? 'input');
    this.#families = new Families(tree, options, state);
    this.childrenOf = restricted(this.#kin.childrenOf, state);
    this.horizontal = angleOf(options) % Math.PI === 0;

    const opened = state.expanded ? this.#open(state.expanded) : this.#openLevels();
    this.cards = opened.cards;
    this.byNode = opened.byNode;
    const units = this.#unitsOf(opened);
    const { growth = NO_GROWTH } = state;
    this.growth =
      'scale' in growth
        ? growth
        : growthFor((gaps) => this.#scalesOf(units, gaps), this.horizontal, growth.mayEnlarge());
    this.#lines = this.#draw(units, this.growth).apply(this.#kin);
    this.farPartners = this.#farPartners();
    this.farParents = units.far.flatMap(({ parents }) => parents.map(({ link }) => link));
    this.items = this.#items(tree);
  }

  /** A node shows while any of its parents is open, and its partners with it. It hangs from the first parent that is. */
  #open(open: ReadonlySet<number>): Opened {
    const families = this.#families;
    const cards: Card[] = [];
    const byNode = new Map<number, Card>();
    const add = (node: number, parent: Card | undefined): Card[] => {
      if (byNode.has(node)) return [];
      // The partners of the top have nothing else to hang from.
      const household = [...this.#kin.withPartners([node])].filter((member) => !byNode.has(member));
      for (const member of household) {
        byNode.set(member, families.card(member, parent ?? cards[0]));
        cards.push(byNode.get(member)!);
      }
      return [byNode.get(node)!];
    };
    const mayHang = (node: number, parent: Card): boolean => {
      const first = this.#kin.linksTo(node)[0]?.source;
      return first === parent.node || !(open.has(first) && byNode.has(first) && !byNode.get(first)!.isOpen);
    };
    const passedOver: [number, Card][] = [];
    const cardsOf = (parent: Card) => (nodes: readonly number[]) =>
      nodes.flatMap((node) => (mayHang(node, parent) ? add(node, parent) : (passedOver.push([node, parent]), [])));

    add(this.#top, undefined);
    for (let next = 0; next < cards.length; next++) {
      const card = cards[next];
      if (!card.more && (card.node === HIDDEN_ROOT || open.has(card.node)))
        cards.push(...families.open(card, this.childrenOf(card.node), cardsOf(card)).filter(({ more }) => more));
      if (next + 1 < cards.length) continue;
      // A wide family may have folded away what was left to it, or what must show may have married into a closed one.
      const root = this.#top === HIDDEN_ROOT && families.wayFrom(HIDDEN_ROOT);
      for (const [node, parent] of passedOver.splice(0)) parent.children.push(...add(node, parent));
      if (root && next + 1 === cards.length) add(root, cards[0]);
    }
    return { cards, byNode };
  }

  /** Opens the way to the current node, and level after level below it. The first always opens; the others only while they fit. */
  #openLevels(): Opened {
    const { current, levels, leastScale, opensMore, room } = this.#state;
    const kin = this.#kin;
    const open = kin.ancestorsOf(current);
    let frontier = [...kin.withPartners([current])];
    let opened = this.#open(open);
    for (let level = 0; level < (opensMore ? MOST_LEVELS_TRIED : levels) && frontier.length; level++) {
      const next = frontier.flatMap((node) => this.childrenOf(node));
      // Beyond `levels`, nothing is opened only to be loaded.
      for (const node of frontier) if (level < levels || this.childrenOf(node).length) open.add(node);
      if (leastScale !== undefined && level > 0) {
        if (next.length * LEAST_CARD_AREA > room!.width * room!.height) break;
        const wider = this.#open(open);
        const { along, across } = this.#scalesOf(this.#unitsOf(wider), NO_GROWTH);
        if (Math.min(along, across) < leastScale) break;
        opened = wider;
      } else if (leastScale !== undefined) opened = this.#open(open);
      frontier = [...kin.withPartners(next)].filter((node) => !open.has(node));
    }
    if (leastScale === undefined) opened = this.#open(open);
    // A parent whose children all show by way of others is as good as open.
    for (const card of opened.byNode.values()) {
      const children = card.isOpen ? [] : this.childrenOf(card.node);
      if (children.length && children.every((child) => opened.byNode.has(child)))
        Object.assign(card, { isOpen: true, showsChildren: true });
    }
    return opened;
  }

  #unitsOf({ cards, byNode }: Opened): Units {
    const linksTo = ({ node, more }: Card): Link[] =>
      more
        ? [{ source: node, target: node, datum: NO_DATUM }].filter(({ source }) => source !== HIDDEN_ROOT)
        : this.#kin.linksTo(node).filter(({ source }) => byNode.has(source));
    const units = new Units(cards.filter(isShown), byNode, this.#kin, linksTo);
    if (!this.#state.sort) spareCrossings(units.levels);
    return units;
  }

  #draw(units: Units, growth: Extent): Drawing {
    return new Drawing(units, gapsOf(this.#options, growth), angleOf(this.#options), this.#state);
  }

  /** The scales at which the units would just fit the room. */
  #scalesOf(units: Units, growth: Extent): Extent {
    const room = extentOf(this.#state.room!, this.horizontal);
    const { along, across } = this.#draw(units, growth).extent;
    return { along: room.along / along, across: room.across / across };
  }

  #farPartners(): Link[] {
    const isJoined = (a: number, b: number): boolean =>
      this.linesTo(this.byNode.get(b)!).some(({ link, isBeside }) => isBeside && link.source === a);
    return [...this.byNode.keys()].flatMap((source) =>
      this.#kin
        .partnersOf(source)
        .filter((target) => source < target && !isJoined(source, target) && !isJoined(target, source))
        .map((target) => ({ source, target, datum: {} })),
    );
  }

  /** The keyboard meets each card once, under the one that it hangs from, and siblings as they stand. */
  #items(tree: Tree): ItemTree {
    const { byNode } = this;
    const hanging = new Map<number, Card[]>();
    for (const card of byNode.values()) if (card.parent) cached(hanging, card.parent.node, (): Card[] => []).push(card);
    const across = ({ x, y }: Card): number => (this.horizontal ? y : this.#state.rtl ? -x : x);
    const families = new Map<number, number[]>();
    const childrenOf = (node: number): number[] =>
      cached(families, node, () => {
        const shown = hanging.get(node)?.toSorted((a, b) => across(a) - across(b)) ?? [];
        const { start = 0 } = byNode.get(node)?.window ?? {};
        const folded = (children: readonly number[]): number[] =>
          children.filter((child) => !byNode.has(child) && tree.parent[child] === node);
        const all = this.childrenOf(node);
        return [...folded(all.slice(0, start)), ...shown.map((card) => card.node), ...folded(all.slice(start))];
      });
    return {
      top: this.#top,
      parentOf: (node) => (node === this.#top ? NO_NODE : (byNode.get(node)?.parent?.node ?? tree.parentOf(node))),
      childrenOf,
      isOpen: (node) => hanging.has(node),
      leadsOn: (node) => !byNode.get(node)?.showsChildren && hasChildren(tree, node),
      hidesClosed: true,
    };
  }

  linesTo(card: Card): Line[] {
    return this.#lines.get(card) ?? [];
  }
}
