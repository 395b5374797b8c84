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

/** A label that fills its mark's box needs no size of its own. */
const ANY_SIZE: Size = { width: 0, height: 0 };

/** Decides what each node's label is, and keeps the HTML ones: made only in view, and moved with their marks. */
export class Labels {
  readonly #chart: Chart;
  /** By id, so that they outlast new data. */
  readonly #cards = new Map<string, Card>();
  /** What `renderLabel` gave during this layout. */
  readonly #rendered = new Map<number, Rendered>();
  /** The size that the layout was told for each node. */
  readonly #promised = new Map<number, Size>();
  /** Live labels that left for want of room. Their size is kept, or their text would fit and call them back. */
  readonly #absent = new Set<string>();
  /** Ids for which a function that mostly gives HTML gave text. */
  readonly #texts = new Set<string>();
  #live = new Set<string>();
  #rendersHtml = false;
  #misguessed = false;
  #generation = 0;

  constructor(chart: Chart) {
    this.#chart = chart;
  }

  /** Makes every render function run again. */
  rerender(): void {
    this.#generation++;
    this.#texts.clear();
  }

  beginLayout(): void {
    const { slots, tree, diagram } = this.#chart;
    this.#rendered.clear();
    this.#promised.clear();
    for (const id of this.#live) if (!slots.liveLabels.has(id) && !this.#cards.has(id)) this.#absent.add(id);
    this.#live = slots.liveLabels;
    for (const ids of [this.#absent, diagram.ruler?.sizes])
      for (const id of ids?.keys() ?? []) if (!this.#cards.has(id) && tree!.ids.find(id) < 0) ids!.delete(id);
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
    const { ruler } = chart.diagram;
    const size = ruler ? (ruler.sizes.get(id) ?? ruler.guess) : ANY_SIZE;
    if (!this.#promised.has(node)) this.#promised.set(node, size);
    return size;
  }

  /** Makes and measures the cards that a scene has in view. Returns true if the layout went by a wrong size. */
  mount(scene: Scene): boolean {
    const chart = this.#chart;
    const mounted: [Card, Size][] = [];
    for (const mark of scene.marks) {
      // A node without a promise has turned out to be text.
      if (!mark.label?.html || !inView(labelBox(mark)!, scene) || !this.#promised.has(mark.node)) continue;
      const id = mark.tree.ids.of(mark.node);
      // There is room again. Listeners hear of it; until one fills the slot, the label is text.
      if (this.#absent.delete(id) && !this.#live.has(id)) this.#misguessed = true;
      else mounted.push([this.#fill(id, mark.node), this.#promised.get(mark.node)!]);
    }
    const wrong = chart.diagram.ruler?.check(mounted) || this.#misguessed;
    this.#misguessed = false;
    return wrong;
  }

  #fill(id: string, node: number): Card {
    const chart = this.#chart;
    let card = this.#cards.get(id);
    if (!card) this.#cards.set(id, (card = new Card(id, chart.part('cards')!, !chart.diagram.ruler)));
    if (this.#live.has(id)) card.showLive();
    else if (this.#rendered.has(node)) {
      const stamp = this.#stampOf(node);
      if (!card.stamp || differs(card.stamp, stamp)) card.show(chart, node, this.#rendered.get(node), stamp);
    } else if (!chart.host.renderLabel && card.filledFor !== chart.stage.context)
      card.show(chart, node, chart.slots.labelTemplate);
    card.filledFor = chart.stage.context;
    return card;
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
    const { tree, host, diagram } = this.#chart;
    for (const [id, card] of this.#cards) {
      const mark = now.get(id);
      // A hidden or moved element keeps its cards, and so does a card that is being typed in.
      const stays =
        mark || soon?.has(id) || (tree && tree.ids.find(id) >= 0 && (!shown || !host.isConnected || card.hasFocus));
      if (stays) card.place(mark);
      else {
        diagram.ruler?.release(card);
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
