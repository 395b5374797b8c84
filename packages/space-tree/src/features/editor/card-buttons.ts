import { Controller, shadowPart, type Chart, type MessageName } from '@hierarchy-elements/base';
import { renderIcon } from '@hierarchy-elements/base/features/controls/icon';
import { clamp, findMark, inView, NO_NODE, type Box, type Mark, type Size } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import type { NameInput } from './name-input.js';
import type { UserEdits } from './user-edits.js';

const BIN = 'M3.5 5h9M6.5 5V3.5h3V5M5 5l.5 7.5h5L11 5';
const ICONS = {
  rename: 'M3.5 12.5l.6-2.8 6.4-6.4 2.2 2.2-6.4 6.4z',
  addChild: 'M3.5 3v7.5H7M11 7.5v6M8 10.5h6',
  addSibling: 'M3.5 3.5h9M8 7v6M5 10h6',
  remove: BIN,
  removeBranch: BIN,
  removeSelected: BIN,
  removeKeepingChildren: 'M3 3l4 4M7 3L3 7M11.5 13V5M9 7.5l2.5-2.5L14 7.5',
} satisfies Partial<Record<MessageName, string>>;
const GAP = 4;

const overlapOf = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));

/** The place beside a card that hides the least of it and of the others. */
function clearestPlace(card: Mark, { width, height }: Size, marks: Mark[], view: Size): Box {
  const [left, right] = [card.x, card.x + card.width - width];
  const [above, below, level] = [
    card.y - height - GAP,
    card.y + card.height + GAP,
    card.y + (card.height - height) / 2,
  ];
  const corners = [
    [right, above],
    [left, above],
    [right, below],
    [left, below],
    [card.x + card.width + GAP, level],
    [card.x - width - GAP, level],
  ];
  const places = corners.map(([x, y]) => ({
    x: clamp(x, 0, view.width - width),
    y: clamp(y, 0, view.height - height),
    width,
    height,
  }));
  const costOf = (place: Box): number =>
    marks.reduce((sum, mark) => sum + (mark.hidden ? 0 : overlapOf(place, mark) * (mark === card ? 4 : 1)), 0);
  return places.reduce((best, place) => (costOf(place) < costOf(best) ? place : best));
}

/** Buttons beside the card that the user is on: the current one, or the one that the keys have moved to. */
export class CardButtons extends Controller {
  readonly #edits: UserEdits;
  readonly #input: NameInput;

  constructor(chart: Chart, edits: UserEdits, input: NameInput) {
    super(chart);
    this.#edits = edits;
    this.#input = input;
    chart.frames.afterFrame.add(() => this.#place());
    chart.host.addController({ hostUpdated: () => this.#place() });
  }

  get #node(): number {
    const { focus, planner } = this.chart;
    return planner.lastPlan ? focus.nodeIn(planner.lastPlan.items) : NO_NODE;
  }

  #place(): void {
    const { host, model, animator, press, viewport } = this.chart;
    const bar = shadowPart(host, 'card-buttons');
    if (!bar) return;
    const { shown, isMoving } = animator;
    const card = findMark(shown, model.tree, this.#node);
    const isShown = !!card && inView(card, viewport.size) && !isMoving && !press.drag && !this.#input.isOpen;
    // It keeps the focus while it is out of sight.
    bar.classList.toggle('away', !isShown);
    if (!isShown) return;
    const { x, y } = clearestPlace(
      card,
      { width: bar.offsetWidth, height: bar.offsetHeight },
      shown!.marks,
      viewport.size,
    );
    bar.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  }

  render(): TemplateResult | typeof nothing {
    const { model, feedback } = this.chart;
    const edits = this.#edits;
    const node = this.#node;
    const hasChildren = !!model.tree?.firstChild[node];
    const count = model.tree?.has(node) ? edits.withSelection(node).length : 0;
    const removal = count > 1 ? 'removeSelected' : hasChildren ? 'removeBranch' : 'remove';
    const offers: [name: keyof typeof ICONS, isOffered: boolean, act: () => void][] = [
      ['rename', edits.can('rename', node), () => edits.rename(node)],
      ['addChild', edits.canAdd('child', node), () => edits.add('child', node)],
      ['addSibling', edits.canAdd('sibling', node), () => edits.add('sibling', node)],
      ['removeKeepingChildren', hasChildren && edits.canRemove(node, true), () => edits.remove(node, true)],
      [removal, count > 0 && edits.canRemove(node, false), () => edits.remove(node, false)],
    ];
    const buttons = offers.filter(([, isOffered]) => isOffered);
    if (!buttons.length) return nothing;
    const name = feedback.text('editNode', { label: model.nameOf(node) });
    return html`<div class="card-buttons" part="card-buttons" role="group" aria-label=${name}>
      ${buttons.map(
        ([each, , act]) =>
          html`<button
            aria-label=${feedback.text(each, { count })}
            title=${feedback.text(each, { count })}
            @click=${act}
          >
            ${renderIcon(ICONS[each])}
          </button>`,
      )}
    </div>`;
  }
}
