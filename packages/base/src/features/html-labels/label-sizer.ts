import type { Size } from '@hierarchy-elements/core';
import { whileConnected, type Chart, type LabelSizing } from '../../index.js';
import type { HtmlLabel } from './html-label.js';

const USUAL_SIZE: Size = { width: 96, height: 32 };

const isSame = (a: Partial<Size> | undefined, b: Partial<Size> | undefined): boolean =>
  a?.width === b?.width && a?.height === b?.height;

/** Measures HTML labels, for a diagram whose layout goes by their size. */
export class LabelSizer {
  /** By id. */
  readonly sizes = new Map<string, Size>();
  /** The size of a label that has not been measured. */
  guess = USUAL_SIZE;
  readonly #fixedSize: () => Partial<Size>;
  readonly #pads: boolean;
  readonly #measure: (card: HtmlLabel) => Size;
  /** The cards in use, with the size that each is held to. */
  readonly #cards = new Map<HtmlLabel, Partial<Size>>();
  #observer?: ResizeObserver;

  constructor({ host, scheduler, platform }: Chart, { fixedSize, pads }: LabelSizing) {
    this.#fixedSize = fixedSize;
    this.#pads = pads;
    this.#measure = ({ element }) => platform.sizeOfLabel(element) ?? USUAL_SIZE;
    whileConnected(host, (page) => {
      this.#observer = platform.resizeObserver(page, () => this.remeasure() && scheduler.relayout(false));
      for (const { element } of this.#cards.keys()) this.#observer?.observe(element);
      return () => this.#observer?.disconnect();
    });
  }

  /** Measures the cards that need it. Returns true if one is not of the size that the layout was promised. */
  check(cards: [card: HtmlLabel, promised: Size][]): boolean {
    const fixed = this.#fixedSize();
    for (const [card] of cards) this.#hold(card, fixed);
    // Measuring in every frame of a pan would be slow, and the observer reports later changes.
    const changed = cards.map(([card]) => card).filter((card) => card.needsMeasuring);
    for (const card of changed) card.element.classList.toggle('padded', this.#pads && card.isBareText);
    for (const card of changed) {
      this.guess = this.#measure(card);
      this.sizes.set(card.id, this.guess);
      card.needsMeasuring = false;
    }
    return cards.some(([card, promised]) => !isSame(this.sizes.get(card.id), promised));
  }

  #hold(card: HtmlLabel, fixed: Partial<Size>): void {
    const held = this.#cards.get(card);
    if (held && isSame(held, fixed)) return;
    const { element } = card;
    const { width, height } = fixed;
    if (!held) this.#observer?.observe(element);
    this.#cards.set(card, fixed);
    card.needsMeasuring = true;
    Object.assign(element.style, { width: width ? `${width}px` : '', height: height ? `${height}px` : '' });
    element.classList.toggle('held', !!width || !!height);
  }

  /** Returns true if a card has changed its size. */
  remeasure(): boolean {
    let changed = false;
    for (const card of this.#cards.keys()) {
      const size = this.#measure(card);
      if (!size.width || isSame(size, this.sizes.get(card.id))) continue;
      this.sizes.set(card.id, size);
      changed = true;
    }
    return changed;
  }

  release(card: HtmlLabel): void {
    this.#observer?.unobserve(card.element);
    this.#cards.delete(card);
  }
}
