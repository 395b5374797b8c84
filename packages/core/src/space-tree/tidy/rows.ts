import { isShown, type Card } from '../cards/card.js';

export interface Row {
  /** Measured from the centre of the top card, in the direction in which the tree grows. */
  start: number;
  thickness: number;
}

/** The thickness of a level that no card is on. */
const EMPTY_LEVEL = 24;

/** The rows of a tree: one for each level, and below it as many as its assistants need. */
export class Rows {
  readonly all: Row[] = [];
  readonly #top: Card;
  /** By level, from the top card's: the number of its own row. */
  readonly #firsts: number[] = [];

  /** The first card is the top one. `lengthOf` measures a card in the direction in which the tree grows. */
  constructor(cards: Card[], lengthOf: (card: Card) => number, levelGap: number, labelRoom: number) {
    const [top] = cards;
    this.#top = top;
    const levels: number[][] = [];
    for (const card of cards) {
      const [level, rank] = this.#placeOf(card);
      levels[level] ??= [];
      levels[level][rank] = Math.max(levels[level][rank] ?? 0, lengthOf(card));
    }
    let end = 0;
    for (const ranks of Array.from(levels, (each) => each ?? [EMPTY_LEVEL])) {
      this.#firsts.push(this.all.length);
      ranks.forEach((thickness, rank) => {
        const isNarrow = rank > 0 || (this.all.length === 1 && !isShown(top));
        const start = this.all.length
          ? end + (isNarrow ? levelGap / 2 : levelGap) + (rank ? 0 : labelRoom)
          : -thickness / 2;
        this.all.push({ start, thickness });
        end = start + thickness;
      });
    }
  }

  #placeOf(card: Card): [level: number, rank: number] {
    return card === this.#top ? [0, 0] : [card.level - this.#top.level, card.rank];
  }

  indexOf(card: Card): number {
    const [level, rank] = this.#placeOf(card);
    return this.#firsts[level] + rank;
  }

  /** The row of the level after a card's. */
  indexAfter(card: Card): number {
    return this.#firsts[this.#placeOf(card)[0] + 1];
  }

  endOf(index: number): number {
    return this.all[index].start + this.all[index].thickness;
  }
}
