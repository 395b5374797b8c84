import type { Box, Size } from '../../geometry.js';
import type { More } from '../../scene/mark.js';

/** Which children of a wide family are shown, by place. */
export interface ChildRange {
  start: number;
  end: number;
}

/** The room that a card needs. */
export interface CardSize extends Size {
  /** Something is drawn this far beyond its far side. */
  overhang?: number;
}

/** How the line from a card's parent runs. It leaves the parent's far side, and turns only in the gap between two rows. */
export interface Offsets {
  /** How far from the middle of the parent it leaves. */
  exit: number;
  /** How far it runs before it may turn. */
  lead: number;
  /** How far before the card it has done turning. */
  tail: number;
  /** How far from the middle of the card it arrives. If that is beside the card, it turns in to the card's flank. */
  aside: number;
}

export const STRAIGHT: Offsets = { exit: 0, lead: 0, tail: 0, aside: 0 };

export interface Card extends Box {
  /** For an "N more" card, the parent of those it stands for. */
  node: number;
  more?: More;
  parent?: Card;
  children: Card[];
  size: CardSize;
  /** The level that it is drawn on. An assistant is on its parent's. */
  level: number;
  /** 0, or for an assistant its row below that level, from 1. */
  rank: number;
  /** 1 on the usual side of the root, -1 on the other. */
  side: 1 | -1;
  /** The direction in which its children lie. */
  angle: number;
  /** It hangs in a column with its siblings. */
  isStacked: boolean;
  offsets: Offsets;
  /** Its children are shown, or would be if it had any. */
  isOpen: boolean;
  /** It is open and has children, though they may hang from their other parents. */
  showsChildren: boolean;
  window?: ChildRange;
}

/** A card and all that is open below it, parents first. `children` stands in for those of the top card. */
export function cardsUnder(top: Card, children = top.children): Card[] {
  const cards = [top, ...children];
  for (let i = 1; i < cards.length; i++) for (const child of cards[i].children) cards.push(child);
  return cards;
}

/** The parent of several roots has a place, but is not drawn. */
export const isShown = (card: Card): boolean => !!(card.node || card.more);
