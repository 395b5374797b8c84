import {
  datumOf,
  inView,
  labelBox,
  type LabelContent,
  type Mark,
  type Scene,
  type Size,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import type { Rendered } from '../options-element.js';
import { differs } from '../differs.js';
import { Card } from './card.js';

const FIRST_GUESS: Size = { width: 96, height: 32 };

/** Decides what each node's label is, and keeps the HTML ones: made only in view, measured, and moved with their marks. */
export class Labels {
  readonly #chart: Chart;
  /** By id, so that they outlast new data. */
  readonly #cards = new Map<string, Card>();
  readonly #sizes = new Map<string, Size>();
  /** What `renderLabel` gave during this layout. */
  readonly #rendered = new Map<number, Rendered>();
  /** The size that the layout was told for each node. */
  readonly #promised = new Map<number, Size>();
  /** Live labels that left for want of room. Their size is kept, or their text would fit and call them back. */
  readonly #absent = new Set<string>();
  /** Ids for which a function that mostly gives HTML gave text. */
  readonly #texts = new Set<string>();
  #live = new Set<string>();
  #guess = FIRST_GUESS;
  #rendersHtml = false;
  #misguessed = false;
  #generation = 0;
  #observer?: ResizeObserver;

  constructor(chart: Chart) {
    this.#chart = chart;
    chart.host.addController({
      hostConnected: () => {
        this.#observer = new ResizeObserver(() => this.remeasure() && chart.stage.relayout(false));
        for (const card of this.#cards.values()) this.#observer.observe(card.frame);
      },
      hostDisconnected: () => this.#observer?.disconnect(),
    });
  }

  /** Makes every render function run again. */
  rerender(): void {
    this.#generation++;
    this.#texts.clear();
  }

  beginLayout(): void {
    const { slots, tree } = this.#chart;
    this.#rendered.clear();
    this.#promised.clear();
    for (const id of this.#live) if (!slots.liveLabels.has(id) && !this.#cards.has(id)) this.#absent.add(id);
    this.#live = slots.liveLabels;
    for (const id of this.#sizes.keys()) {
      if (this.#cards.has(id) || tree!.ids.find(id) >= 0) continue;
      this.#sizes.delete(id);
      this.#absent.delete(id);
    }
  }

  /** What decides a card's content. While it stays the same, so does the card. */
  #stampOf(node: number): unknown[] {
    const { host, tree } = this.#chart;
    return [
      host.renderLabel,
      this.#generation,
      datumOf(tree!, node),
      tree!.label(node),
      tree!.value[node],
      tree!.parent[node],
      tree!.firstChild[node],
    ];
  }

  contentOf(node: number, isInView: boolean): LabelContent {
    const chart = this.#chart;
    const { withoutLabels, renderLabel } = chart.host;
    const tree = chart.tree!;
    if (withoutLabels) return null;
    if (node < 0) return '';
    const { labelTemplate } = chart.slots;
    if (!renderLabel && !labelTemplate && !this.#live.size && !this.#absent.size) return tree.label(node);

    const id = tree.ids.of(node);
    const card = this.#cards.get(id);
    let isHtml = this.#live.has(id) || this.#absent.has(id) || (!renderLabel && !!labelTemplate);
    if (!isHtml && !renderLabel) return tree.label(node);
    if (!isHtml)
      isHtml = card?.stamp
        ? !differs(card.stamp, this.#stampOf(node))
        : !isInView && this.#rendersHtml && !this.#rendered.has(node) && !this.#texts.has(id);
    if (!isHtml) {
      if (!this.#rendered.has(node)) this.#rendered.set(node, renderLabel!(chart.node(node)));
      const content = this.#rendered.get(node);
      if (typeof content !== 'object' || content === null) {
        if (this.#promised.delete(node)) {
          this.#texts.add(id);
          this.#misguessed = true;
        }
        return content == null || typeof content === 'boolean' ? null : String(content);
      }
      this.#rendersHtml = true;
    }
    const size = this.#sizes.get(id) ?? this.#guess;
    if (!this.#promised.has(node)) this.#promised.set(node, size);
    return size;
  }

  /** Makes and measures the cards that a scene has in view. Returns true if the layout went by a wrong size. */
  mount(scene: Scene): boolean {
    const chart = this.#chart;
    const held = chart.diagram.labelSize();
    const mounted: [Mark, string, Card][] = [];
    for (const mark of scene.marks) {
      // A node without a promise has turned out to be text.
      if (!mark.label?.html || !inView(labelBox(mark)!, scene) || !this.#promised.has(mark.node)) continue;
      const id = mark.tree.ids.of(mark.node);
      // There is room again. Listeners hear of it; until one fills the slot, the label is text.
      if (this.#absent.delete(id) && !this.#live.has(id)) this.#misguessed = true;
      else mounted.push([mark, id, this.#fill(id, mark.node, held)]);
    }
    for (const [, , card] of mounted) if (card.needsMeasuring) card.padBareText(!scene.sparse);
    let wrong = this.#misguessed;
    this.#misguessed = false;
    for (const [mark, id, card] of mounted) {
      if (held === 'box') card.needsMeasuring = false;
      // Measuring in every frame of a pan would be slow, and the observer reports later changes.
      if (card.needsMeasuring) this.#sizes.set(id, (this.#guess = card.measure()));
      const [size, promised] = [this.#sizes.get(id), this.#promised.get(mark.node)];
      wrong ||= held !== 'box' && (size?.width !== promised?.width || size?.height !== promised?.height);
    }
    return wrong;
  }

  #fill(id: string, node: number, held: 'box' | Partial<Size>): Card {
    const chart = this.#chart;
    let card = this.#cards.get(id);
    if (!card) {
      this.#cards.set(id, (card = new Card(id, chart.part('cards')!)));
      this.#observer?.observe(card.frame);
    }
    card.hold(held);
    if (this.#live.has(id)) card.showLive();
    else if (this.#rendered.has(node)) {
      const stamp = this.#stampOf(node);
      if (!card.stamp || differs(card.stamp, stamp)) card.show(chart, node, this.#rendered.get(node), stamp);
    } else if (!chart.host.renderLabel && card.filledFor !== chart.stage.context)
      card.show(chart, node, chart.slots.labelTemplate);
    card.filledFor = chart.stage.context;
    return card;
  }

  /** Returns true if a card has changed its size. */
  remeasure(): boolean {
    if (this.#chart.diagram.labelSize() === 'box' || !this.#chart.stage.shown) return false;
    let changed = false;
    for (const [id, card] of this.#cards) {
      const [size, old] = [card.measure(), this.#sizes.get(id)];
      if (!size.width || (size.width === old?.width && size.height === old.height)) continue;
      this.#sizes.set(id, size);
      changed = true;
    }
    return changed;
  }

  /** Moves the cards to their marks, and removes those that are no longer needed. */
  place(shown: Scene | undefined, target: Scene | undefined): void {
    if (!this.#cards.size) return;
    const idsIn = (scene: Scene | undefined): Map<string, Mark> =>
      new Map(
        scene?.marks
          .filter((mark) => mark.label?.html && inView(labelBox(mark)!, scene))
          .map((mark) => [mark.tree.ids.of(mark.node), mark]),
      );
    const [now, soon] = [idsIn(shown), shown === target ? undefined : idsIn(target)];
    const { tree, host } = this.#chart;
    for (const [id, card] of this.#cards) {
      const mark = now.get(id);
      // A hidden or moved element keeps its cards, and so does a card that is being typed in.
      const stays =
        mark || soon?.has(id) || (tree && tree.ids.find(id) >= 0 && (!shown || !host.isConnected || card.hasFocus));
      if (stays) card.place(mark);
      else {
        this.#observer?.unobserve(card.frame);
        card.remove();
        this.#cards.delete(id);
      }
    }
  }

  cardOf(mark: Mark): HTMLElement | undefined {
    return mark.label?.html ? this.#cards.get(mark.tree.ids.of(mark.node))?.frame : undefined;
  }

  textOf(mark: Mark): string | undefined {
    const slotted = this.cardOf(mark)?.querySelector('slot')!.assignedElements();
    return slotted
      ?.map((element) => (element as HTMLElement).innerText ?? element.textContent)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
  }

  /** The ids of the cards that are being typed in. */
  get focused(): string[] {
    return [...this.#cards].filter(([, card]) => card.hasFocus).map(([id]) => id);
  }
}
