import { pick, type Mark, type Point } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,audio,video,[contenteditable],[tabindex],[role=button],[draggable=true]';

/** Whether an event comes from something interactive inside an HTML label. */
export function isOnControl(event: Event): boolean {
  const path = event.composedPath();
  const card = path.findIndex(
    (target) =>
      target instanceof Element && target.classList.contains('card') && target.firstChild instanceof HTMLSlotElement,
  );
  return path.slice(0, Math.max(0, card)).some((target) => target instanceof Element && target.matches(CONTROLS));
}

/** Hover, click and context menu. */
export class Pointer {
  isTouch = false;
  readonly #chart: Chart;

  constructor(chart: Chart) {
    this.#chart = chart;
  }

  /** A point of the window in px of the view, whatever scale or zoom the page applies. */
  toView({ x, y }: Point): Point {
    const { size } = this.#chart.stage;
    const { left, top, width, height } = this.#chart.part('view')!.getBoundingClientRect();
    return { x: ((x - left) * size.width) / width, y: ((y - top) * size.height) / height };
  }

  /** The mark at a point of the view, unless its node is on its way out of the data. */
  markAt({ x, y }: Point): Mark | undefined {
    const { stage, tree } = this.#chart;
    const { shown } = stage;
    const mark = shown && pick(shown, x, y);
    return mark?.tree === tree && tree.has(mark.node) ? mark : undefined;
  }

  /** Hovers what is at a point of the window. */
  lookAt(client: Point): void {
    const chart = this.#chart;
    const mark = this.markAt(this.toView(client));
    chart.hover.client = client;
    chart.hover.setMark(mark);
    chart.part('view')!.classList.toggle('over-mark', !!mark && chart.diagram.responds(mark));
  }

  /** The picture has changed under a pointer that stood still. */
  lookAgain(): void {
    const { hover, gestures } = this.#chart;
    if (hover.client && hover.by === 'pointer' && !gestures.isDragging) this.lookAt(hover.client);
  }

  readonly move = (event: PointerEvent): void => {
    const chart = this.#chart;
    if (event.pointerType === 'touch' || chart.gestures.isBusy) return;
    this.isTouch = false;
    this.lookAt({ x: event.clientX, y: event.clientY });
    chart.stage.moveTooltip();
  };

  readonly leave = (event?: PointerEvent): void => {
    // A finger leaves when it lifts, which is when its tooltip can be read.
    if (event?.pointerType === 'touch') return;
    this.#chart.hover.client = undefined;
    this.#chart.hover.setMark(undefined);
  };

  readonly click = (event: MouseEvent): void => {
    const chart = this.#chart;
    if (chart.gestures.swallowsClick || isOnControl(event)) return;
    const item = (event.target as Element).closest?.<HTMLElement>('[role=treeitem]');
    if (item) return chart.keyboard.activate(Number(item.dataset.node), event);
    const mark = this.markAt(this.toView({ x: event.clientX, y: event.clientY }));
    chart.keyboard.takeFocus(mark);
    this.activate(mark, event);
  };

  activate(mark: Mark | undefined, sourceEvent: Event): void {
    const chart = this.#chart;
    const allowed = chart.emit('node-click', { node: mark ? chart.node(mark.node) : null, sourceEvent });
    // A listener may have changed the data.
    if (!allowed || !mark || chart.sync() !== mark.tree || !mark.tree.has(mark.node)) return;
    chart.lazy.retry(mark.node);
    chart.diagram.activate(mark);
  }

  readonly contextMenu = (event: MouseEvent): void => {
    const chart = this.#chart;
    if (isOnControl(event)) return;
    const { shown } = chart.stage;
    const mark =
      (shown && chart.keyboard.ringedMark(shown)) ?? this.markAt(this.toView({ x: event.clientX, y: event.clientY }));
    const allowed = chart.emit('node-contextmenu', { node: mark ? chart.node(mark.node) : null, sourceEvent: event });
    // A long press is for the tooltip.
    if (!allowed || (this.isTouch && mark)) event.preventDefault();
  };
}
