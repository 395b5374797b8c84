import { hitTest, NO_NODE, type Mark, type Point } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Callbacks } from '../host/callbacks.js';
import { Controller } from '../host/controller.js';
import { shadowPart, whenRendered } from '../host/host.js';
import { isElement, isTag, whileConnected } from '../host/window.js';

const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,audio,video,[contenteditable],[tabindex],[role=button],[draggable=true]';

/** Whether an event comes from something interactive inside an HTML label. */
export function isOnControl(event: Event): boolean {
  const path = event.composedPath();
  const card = path.findIndex(
    (target) => isElement(target) && target.classList.contains('card') && isTag(target.firstChild, 'slot'),
  );
  return path.slice(0, Math.max(0, card)).some((target) => isElement(target) && target.matches(CONTROLS));
}

export const clientOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

/** Finds what is under the pointer, and hovers it. */
export class Pointer extends Controller {
  /** The pointer is panning or dragging, and hovers nothing. */
  isBusy = false;
  /** It points at nothing here any more. */
  readonly onLeave = new Callbacks<[event?: Event]>();

  constructor(chart: Chart) {
    super(chart);
    whenRendered(chart.host, 'view', (view) => {
      view.addEventListener('pointermove', (event) => this.#move(event));
      view.addEventListener('pointerleave', (event) => {
        // A finger leaves when it lifts, which is when its tooltip can be read.
        if (event.pointerType !== 'touch') this.leave(event);
      });
    });
    whileConnected(chart.host, (page, signal) => {
      const options = { capture: true, passive: true, signal };
      // What a finger has pointed at lasts until the next press, wherever that is.
      const pressed = (event: PointerEvent): void => {
        if (event.pointerType === 'touch' || chart.hover.isTouch) this.leave(event);
      };
      // WebKit fires no `pointerleave` if the label that the pointer was last on has been removed.
      const entered = (event: PointerEvent): void => {
        if (chart.hover.client && !chart.hover.isTouch && !event.composedPath().includes(chart.host)) this.leave();
      };
      page.addEventListener('pointerdown', pressed, options);
      page.addEventListener('pointerover', entered, options);
      page.addEventListener('scroll', () => this.hoverAgain(), options);
      return () => this.leave();
    });
  }

  /** The mark at a point of the window, unless its node is on its way out of the data. */
  markAt(client: Point): Mark | undefined {
    const { model, viewport, animator, features } = this.chart;
    const point = viewport.toView(client);
    const mark = animator.shown && (features.first('markAt')?.(point) ?? hitTest(animator.shown, point));
    return mark?.tree === model.tree && mark.tree.has(mark.node) ? mark : undefined;
  }

  hoverAt(client: Point): void {
    const { host, hover, animator, diagram } = this.chart;
    const mark = this.markAt(client);
    hover.client = client;
    hover.setMark(mark, animator.shown);
    shadowPart(host, 'view')!.classList.toggle('over-mark', !!mark && diagram.responds(mark));
  }

  /** The picture has changed or moved under a pointer that stood still. */
  hoverAgain(): void {
    const { hover, animator } = this.chart;
    const { shown, isMoving } = animator;
    if (!shown) return this.leave();
    if (hover.by !== 'pointer' && hover.node !== NO_NODE) return;
    if (hover.isTouch) {
      // A finger is not there to point at another node, so its tooltip goes with the one that it touched.
      hover.client = undefined;
      if (!hover.markIn(shown)) hover.release('pointer');
    } else if (hover.client && !isMoving) this.hoverAt(hover.client);
    // The nodes that merely pass by are not hovered.
    else if (hover.client && hover.node !== NO_NODE && !hover.isOn(this.markAt(hover.client))) hover.release('pointer');
  }

  leave(event?: Event): void {
    const { hover } = this.chart;
    hover.client = undefined;
    hover.setMark(undefined);
    this.onLeave.run(event);
  }

  #move(event: PointerEvent): void {
    const { scheduler, hover } = this.chart;
    if (event.pointerType === 'touch' || this.isBusy) return;
    hover.isTouch = false;
    this.hoverAt(clientOf(event));
    // The tooltip follows in the next frame.
    if (hover.node !== NO_NODE) scheduler.wake();
  }
}
