import {
  cached,
  datumOf,
  inView,
  labelBox,
  NO_NODE,
  type ChartContext,
  type Field,
  type LabelContent,
  type Mark,
  type Point,
  type Scene,
  type Shown,
  type Size,
} from '@hierarchy-elements/core';
import {
  Controller,
  differs,
  MEASURING_ROUNDS,
  whenRendered,
  type Chart,
  type Extension,
  type HtmlLabels,
  type Rendered,
} from '../../index.js';
import { Filling } from './filling.js';
import { finishTransitions, HtmlLabel } from './html-label.js';
import { LabelSizer } from './label-sizer.js';
import { watchMorphing } from './morphing.js';
import { placeholder } from './placeholders.js';
import { labelStyles } from './styles.js';

/** A label that fills its mark's box needs no size of its own. */
const ANY_SIZE: Size = { width: 0, height: 0 };

const MOST_TO_MEASURE = 3000;

/** For labels that are not measured. All are read before any is changed, so that style is not recalculated for each. */
function padInlineContent(cards: HtmlLabel[]): void {
  const changed = cards.filter((card) => card.needsMeasuring);
  const areBare = changed.map((card) => card.isBareText);
  changed.forEach((card, index) => {
    card.element.classList.toggle('padded', areBare[index]);
    card.element.classList.toggle('words', areBare[index] && card.hasOnlyWords);
    card.needsMeasuring = false;
  });
}

/** Decides what each node's label is, and keeps the HTML ones: made only in view, and moved with their marks. */
export default class Labels extends Controller implements Extension, HtmlLabels {
  static styles = labelStyles;
  readonly labels: HtmlLabels = this;
  /** Present if the layout goes by the size of HTML labels. Without it, each fills the box of its label. */
  readonly #sizer?: LabelSizer;
  /** By id, so that they outlast new data. */
  readonly #cards = new Map<string, HtmlLabel>();
  /** What `renderLabel` gave during this layout. */
  #rendered = new Map<number, Rendered>();
  /** The size that the layout was given for each node. */
  #promised = new Map<number, Size>();
  /** Live labels that left for want of room. Their size is kept, or their text would fit and call them back. */
  readonly #absent = new Set<string>();
  /** Ids for which a function that mostly gives HTML gave text. */
  readonly #texts = new Set<string>();
  /** Ids whose label has used `shown.sum()`. */
  readonly #sums = new Set<string>();
  readonly #filling = new Filling(this.chart);
  #live = new Set<string>();
  #lifted?: HtmlLabel;
  /** A scene that is not for the screen is being made. It cannot wait for the page to fill a slot. */
  #isStaging = false;
  #rendersHtml = false;
  #misguessed = false;
  #generation = 0;
  #layoutCount = 0;

  constructor(chart: Chart) {
    super(chart);
    const { labelSizing } = chart.diagram;
    this.#sizer = labelSizing && new LabelSizer(chart, labelSizing);
    chart.frames.onOverlay.add(() => this.#showStates());
    watchMorphing(
      chart,
      () => [...this.#cards.values()].some(({ isLost }) => isLost),
      () => {
        this.rerender();
        chart.scheduler.relayout(false);
      },
    );
    whenRendered(chart.host, 'cards', (cards, previous) => cards.append(...(previous?.children ?? [])));
  }

  get isLoading(): boolean {
    return this.#filling.isAwaited;
  }

  get hasGuesses(): boolean {
    const { tree } = this.chart.model;
    if (!this.#sizer || this.#promised.size > MOST_TO_MEASURE) return false;
    return [...this.#promised.keys()].some((node) => !this.#sizer!.sizes.has(tree!.ids.of(node)));
  }

  /** Whether the page supplies any label. */
  get #isCustom(): boolean {
    const { host, slots } = this.chart;
    return !!(
      host.renderLabel ||
      slots.labelTemplate ||
      this.#live.size ||
      this.#absent.size ||
      this.#filling.isExpected
    );
  }

  remeasure(): boolean {
    return !!this.#sizer?.remeasure();
  }

  rerender(): void {
    this.#generation++;
    this.#texts.clear();
  }

  addToContext(): Partial<ChartContext> {
    this.#beginLayout();
    if (!this.#isCustom || this.chart.host.withoutLabels) return {};
    return { labelOf: (node, isInView) => this.#contentOf(node, isInView), mayHaveHtml: true };
  }

  #beginLayout(): void {
    const { slots, model } = this.chart;
    this.#layoutCount++;
    this.#rendered.clear();
    this.#promised.clear();
    for (const id of this.#live) if (!slots.liveLabels.has(id) && !this.#cards.has(id)) this.#absent.add(id);
    this.#filling.observe(slots.liveLabels, this.#live);
    this.#live = slots.liveLabels;
    const isGone = (id: string): boolean => !this.#cards.has(id) && model.tree!.ids.find(id) === NO_NODE;
    for (const id of this.#absent) if (isGone(id)) this.#absent.delete(id);
    for (const id of this.#sizer?.sizes.keys() ?? []) if (isGone(id)) this.#sizer!.sizes.delete(id);
  }

  /** What decides a card's content. While it stays the same, so does the card. */
  #keyOf(node: number): unknown[] {
    const { host, model, describer } = this.chart;
    const tree = model.tree!;
    return [
      host.renderLabel,
      this.#generation,
      datumOf(tree, node),
      tree.label(node),
      ...Object.values(describer.shown(node)).filter((figure) => typeof figure !== 'function'),
      // A sum of any column may change with the rows below the node.
      ...(this.#sums.has(tree.ids.of(node)) ? [this.chart.filtered.tree, tree.version] : []),
      tree.value[node],
      tree.parent[node],
      tree.firstChild[node],
    ];
  }

  #shownOf(node: number, id: string): Shown {
    const shown = this.chart.describer.shown(node);
    const sum = (field: Field): number => {
      this.#sums.add(id);
      return shown.sum(field);
    };
    return { ...shown, sum };
  }

  #contentOf(node: number, isInView: boolean): LabelContent {
    const { host, model, slots } = this.chart;
    const { renderLabel } = host;
    const tree = model.tree!;
    if (node === NO_NODE) return '';

    const id = tree.ids.of(node);
    const mayWait = !this.#isStaging;
    if (this.#live.has(id) || (mayWait && this.#absent.has(id))) return this.#promise(node, id);
    if (!renderLabel)
      return slots.labelTemplate || (mayWait && this.#filling.isExpected) ? this.#promise(node, id) : tree.name(node);
    if (this.#passesForHtml(node, id, isInView)) return this.#promise(node, id);

    if (!this.#rendered.has(node)) this.#rendered.set(node, renderLabel(model.node(node), this.#shownOf(node, id)));
    const content = this.#rendered.get(node);
    if (typeof content === 'object' && content !== null) {
      this.#rendersHtml = true;
      return this.#promise(node, id);
    }
    if (this.#promised.delete(node)) {
      this.#texts.add(id);
      this.#misguessed = true;
    }
    return content == null || typeof content === 'boolean' ? null : String(content);
  }

  /** Whether `renderLabel` need not be called: the node's card is up to date, or it is out of view and likely to get one. */
  #passesForHtml(node: number, id: string, isInView: boolean): boolean {
    const key = this.#cards.get(id)?.key;
    if (key) return !differs(key, this.#keyOf(node));
    return !isInView && this.#rendersHtml && !this.#rendered.has(node) && !this.#texts.has(id);
  }

  /** The size of an HTML label, as far as it is known. */
  #promise(node: number, id: string): Size {
    const size = this.#sizer ? (this.#sizer.sizes.get(id) ?? this.#sizer.guess) : ANY_SIZE;
    if (!this.#promised.has(node)) this.#promised.set(node, size);
    return size;
  }

  mount(scene: Scene): boolean {
    const mounted: [HtmlLabel, Size][] = [];
    const isFilledByPage = this.#filling.isExpected;
    let isLacking = false;
    for (const mark of scene.marks) {
      // A node without a promise has turned out to be text.
      if (!mark.label?.html || !inView(labelBox(mark)!, scene) || !this.#promised.has(mark.node)) continue;
      const id = mark.tree.ids.of(mark.node);
      if (isFilledByPage && !this.#live.has(id)) {
        isLacking = true;
        continue;
      }
      // There is room again. Listeners hear of it; until one fills the slot, the label is text.
      if (this.#absent.delete(id) && !this.#live.has(id)) this.#misguessed = true;
      else mounted.push([this.#fill(id, mark.node), this.#promised.get(mark.node)!]);
    }
    if (!this.#isStaging) this.#filling.note(isLacking);
    if (!this.#sizer) padInlineContent(mounted.map(([card]) => card));
    const wrong = this.#sizer?.check(mounted) || this.#misguessed;
    this.#misguessed = false;
    return wrong;
  }

  #fill(id: string, node: number): HtmlLabel {
    const { host, slots } = this.chart;
    const card = cached(this.#cards, id, () => new HtmlLabel(host, id, !this.#sizer));
    const lookUp = (name: string): string | undefined => placeholder(this.chart, node, name);
    if (this.#live.has(id)) card.showLive();
    else if (this.#rendered.has(node)) {
      const key = this.#keyOf(node);
      if (!card.key || differs(card.key, key)) card.show({ body: this.#rendered.get(node), lookUp }, key);
    } else if (!host.renderLabel && card.filledFor !== this.#layoutCount)
      card.show({ body: slots.labelTemplate, lookUp });
    card.filledFor = this.#layoutCount;
    return card;
  }

  place(shown: Scene | undefined, target: Scene | undefined): void {
    if (!this.#cards.size) return;
    const idsIn = (scene: Scene | undefined): Map<string, Mark> =>
      new Map(
        scene?.marks
          .filter((mark) => mark.label?.html && inView(labelBox(mark)!, scene))
          .map((mark) => [mark.tree.ids.of(mark.node), mark]),
      );
    const now = idsIn(shown);
    const soon = shown === target ? now : idsIn(target);
    const { host, model } = this.chart;
    for (const [id, card] of this.#cards) {
      const mark = now.get(id);
      // A hidden or moved element keeps its cards, and so does a card that is being typed in.
      const isKept =
        (!shown || !host.isConnected || card.hasFocus) && !!model.tree && model.tree.ids.find(id) !== NO_NODE;
      if (mark || soon.has(id) || isKept) card.place(mark);
      else {
        this.#sizer?.release(card);
        card.remove();
        this.#cards.delete(id);
      }
    }
  }

  stage<Result>(sceneOf: () => Scene, use: (scene: Scene) => Result): Result {
    const { animator, slots } = this.chart;
    const kept = [this.#rendered, this.#promised, this.#live] as const;
    const restyled: HtmlLabel[] = [];
    slots.flush();
    [this.#rendered, this.#live, this.#isStaging] = [new Map(), slots.liveLabels, true];
    try {
      for (let round = 1; ; round++) {
        this.#promised = new Map();
        const scene = sceneOf();
        const wasMisjudged = this.mount(scene);
        this.place(scene, animator.target);
        for (const mark of scene.marks) {
          const card = this.#labelOf(mark);
          if (card?.showStates(mark.label!.states!)) restyled.push(card);
        }
        finishTransitions(restyled);
        // States can change the size of a label.
        if ((!wasMisjudged && !this.remeasure()) || round === MEASURING_ROUNDS) return use(scene);
      }
    } finally {
      [this.#rendered, this.#promised, this.#live] = kept;
      this.#isStaging = false;
      this.place(animator.shown, animator.target);
      this.#showStates();
      finishTransitions(restyled);
    }
  }

  invite(nodes: number[]): Promise<void> {
    return this.#filling.invite(nodes);
  }

  #showStates(): void {
    const { animator, hover } = this.chart;
    for (const mark of this.#cards.size ? (animator.target?.marks ?? []) : []) {
      const card = this.#labelOf(mark);
      const extra = (hover.isOn(mark) ? ' hover' : '') + (card === this.#lifted ? ' dragged' : '');
      card?.showStates(mark.label!.states + extra);
    }
  }

  lift(mark?: Mark, to?: Point): boolean {
    const card = mark && this.#labelOf(mark);
    if (card !== this.#lifted) this.#lifted?.lift();
    this.#lifted = card;
    card?.lift({ x: to!.x - mark!.x, y: to!.y - mark!.y }, mark!.paint.fill);
    return !!card;
  }

  #labelOf(mark: Mark): HtmlLabel | undefined {
    return mark.label?.html ? this.#cards.get(mark.tree.ids.of(mark.node)) : undefined;
  }

  cardOf(mark: Mark): HTMLElement | undefined {
    return this.#labelOf(mark)?.element;
  }

  textOf(mark: Mark): string | undefined {
    const slotted = this.cardOf(mark)?.querySelector('slot')!.assignedElements();
    return slotted
      ?.map((element) => (element as HTMLElement).innerText ?? element.textContent)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
  }

  get focused(): string[] {
    return [...this.#cards].filter(([, card]) => card.hasFocus).map(([id]) => id);
  }
}
