import { atLeast } from '../geometry.js';
import type { Tree } from '../model/tree.js';
import type { More, MoreSide } from '../scene/mark.js';
import { STRAIGHT, type Card, type ChildRange } from './cards/card.js';
import type { LayoutState, SpacingOptions } from './layout.js';

/** Makes cards, and decides which children of a wide family get one. */
export class Families {
  readonly maxChildren: number;
  readonly #tree: Tree;
  readonly #state: LayoutState;
  /** For each parent on the way to a node that must show, the child on that way. */
  readonly #through = new Map<number, number>();

  constructor(tree: Tree, { maxChildren }: SpacingOptions, state: LayoutState) {
    this.#tree = tree;
    this.#state = state;
    this.maxChildren = Math.floor(atLeast(1, maxChildren, 50));
    for (const shown of [state.current, ...(state.pinned ?? [])]) {
      for (let node = shown; node > 0; node = tree.parent[node]) this.#through.set(tree.parent[node], node);
    }
  }

  /** The child by which the way from a parent leads to a node that must show. */
  wayFrom(parent: number): number | undefined {
    return this.#through.get(parent);
  }

  card(node: number, parent: Card | undefined, more?: More): Card {
    return {
      node,
      more,
      parent,
      children: [],
      size: node || more ? this.#state.sizeOf(node, more) : { width: 0, height: 0 },
      level: parent ? parent.level + 1 : 0,
      rank: 0,
      side: 1,
      angle: 0,
      isStacked: false,
      offsets: STRAIGHT,
      isOpen: false,
      showsChildren: false,
      window: undefined,
      x: 0,
      y: 0,
      width: 0,
      height: 0,
    };
  }

  #windowOf(parent: number, children: readonly number[]): ChildRange {
    const most = this.maxChildren;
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

  /** Opens a card. `cardsOf` gives the cards of the children that are shown, and "N more" cards stand for the rest. */
  open(card: Card, children: readonly number[], cardsOf: (shown: readonly number[]) => Card[]): Card[] {
    card.isOpen = true;
    if (!children.length) return [];
    card.showsChildren = true;
    card.window = this.#windowOf(card.node, children);
    const { start, end } = card.window;
    const more = (nodes: readonly number[], side: MoreSide): Card[] => {
      const value = nodes.reduce((sum, node) => sum + this.#tree.value[node], 0);
      const unloaded = side === 'after' ? (this.#state.unloadedOf?.(card.node) ?? 0) : 0;
      const isOpenEnded = unloaded === Infinity;
      const count = nodes.length + (isOpenEnded ? 0 : unloaded);
      return count || isOpenEnded ? [this.card(card.node, card, { count, value, side, isOpenEnded })] : [];
    };
    const shown = cardsOf(children.slice(start, end));
    card.children = more(children.slice(0, start), 'before').concat(shown, more(children.slice(end), 'after'));
    return card.children;
  }

  close(card: Card): void {
    Object.assign(card, { children: [], isOpen: false, showsChildren: false });
  }
}
