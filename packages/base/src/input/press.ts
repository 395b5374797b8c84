import { firstResult, type Mark, type Point } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Callbacks } from '../host/callbacks.js';
import { Controller } from '../host/controller.js';
import type { Contact, Drag } from '../host/extension.js';
import { focusMarks, shadowPart, whenRendered } from '../host/host.js';
import { windowOf } from '../host/window.js';
import { clientOf, isOnControl } from './pointer.js';

/** How far a press may wander and still be a click. */
const SLOP = { mouse: 4, touch: 10 };
const LONG_PRESS_MS = 450;

type State = 'idle' | 'pressed' | 'held' | 'moving';

/** Keeps an event from a d3-zoom of the page's that lies round the chart. Elsewhere the page hears it, and can close a menu. */
function hideFromOuterZoom(event: Event): void {
  const path = event.composedPath();
  const outer = path.slice(path.indexOf(event.currentTarget!) + 1);
  if (outer.some((target) => '__zoom' in target)) event.stopPropagation();
}

/** Recognises what a press turns into: a click, a long press, the drag of a node, a pan or a pinch. */
export class Press extends Controller {
  drag?: Drag;
  /** A finger has stayed down and still. */
  readonly onHold = new Callbacks<[down: PointerEvent]>();
  /** These contacts are panning or pinching, and one has moved. */
  readonly onPan = new Callbacks<[contacts: Contact[]]>();
  /** The last press was a gesture, so the click that follows is none. */
  swallowsClick = false;
  /** The pointers that went down on the view, by id. */
  readonly pointers = new Map<number, Contact>();
  #state: State = 'idle';
  #origin = { x: 0, y: 0 };
  #downEvent?: PointerEvent;
  #holdTimer?: ReturnType<typeof setTimeout>;
  #listening?: AbortController;

  constructor(chart: Chart) {
    super(chart);
    chart.host.addController({ hostDisconnected: () => this.cancel() });
    whenRendered(chart.host, 'view', (view) => {
      view.addEventListener('pointerdown', (event) => this.#down(event));
      view.addEventListener('touchmove', this.#keepPageStill, { passive: false });
      view.addEventListener('touchmove', (event) => this.#ownsTouch && hideFromOuterZoom(event), { passive: true });
      view.addEventListener('mousedown', (event) => this.pointers.size && this.#mayPan && hideFromOuterZoom(event));
      view.addEventListener('dblclick', (event) => this.#mayPan && hideFromOuterZoom(event));
    });
  }

  get #mayPan(): boolean {
    return this.chart.host.gestures !== 'none';
  }

  get #isPanning(): boolean {
    return this.#state === 'moving' && !this.drag && this.#mayPan;
  }

  get #ownsTouch(): boolean {
    if (this.#state === 'pressed') return this.chart.host.gestures === 'greedy';
    return this.#state === 'held' || !!this.drag || this.#isPanning;
  }

  /** Ends any gesture. A node that is being dragged stays where it was. */
  cancel(): void {
    this.drag?.cancel();
    this.drag = undefined;
    this.#setState('idle');
    this.pointers.clear();
    this.#listening?.abort();
  }

  /** Returns true if it took the key. */
  cancelOnEscape({ key }: KeyboardEvent): boolean {
    if (key !== 'Escape' || !this.drag) return false;
    this.cancel();
    return true;
  }

  /** Gives the marks the focus, so that Escape works after a click and during a drag. */
  takeFocus(mark: Mark | undefined): void {
    const { host, focus } = this.chart;
    if (mark && !mark.more) focus.last = mark.node;
    focusMarks(host);
    focus.hideRing();
    host.requestUpdate();
  }

  #setState(state: State): void {
    const { host, pointer } = this.chart;
    this.#state = state;
    clearTimeout(this.#holdTimer);
    pointer.isBusy = state === 'moving';
    shadowPart(host, 'view')?.classList.toggle('grabbing', pointer.isBusy);
    if (state === 'held' || state === 'moving') this.swallowsClick = true;
  }

  readonly #keepPageStill = (event: Event): void => {
    if (this.#ownsTouch && event.cancelable) event.preventDefault();
  };

  #down(event: PointerEvent): void {
    const { hover, focus } = this.chart;
    focus.hideRing();
    hover.isTouch = event.pointerType === 'touch';
    if (event.isPrimary) this.cancel();
    this.swallowsClick = false;
    if (event.button !== 0 || isOnControl(event)) return;
    const client = clientOf(event);
    // A pinch starts from where the fingers are now.
    if (!this.#isPanning) for (const contact of this.pointers.values()) contact.followed = contact.at;
    this.pointers.set(event.pointerId, { at: client, followed: client });
    if (this.pointers.size > 1) this.#startMoving();
    else this.#press(event);
    // A touch goes on being sent to what it began on, even if that is a label which has been removed since.
    const options = { passive: false, signal: this.#listening!.signal };
    event.composedPath()[0].addEventListener('touchmove', this.#keepPageStill, options);
  }

  #press(event: PointerEvent): void {
    const { host, hover } = this.chart;
    this.#setState('pressed');
    this.#origin = clientOf(event);
    this.#downEvent = event;
    if (hover.isTouch) this.#holdTimer = setTimeout(() => this.#hold(), LONG_PRESS_MS);
    // The pointer may leave the element, and the page may stop its events on their way up.
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    const page = windowOf(host);
    // An image in a label, or a link or a draggable element round the chart, would start the browser's own drag.
    const keepDrag = (next: Event): unknown =>
      (this.#mayPan || next.composedPath().includes(host)) && next.preventDefault();
    page.addEventListener('dragstart', keepDrag, options);
    page.addEventListener('pointermove', (next) => this.#move(next), options);
    page.addEventListener('pointerup', (next) => this.#up(next), options);
    page.addEventListener('pointercancel', (next) => this.#up(next), options);
  }

  /** Browsers hold timers back while they decide whether a touch scrolls, so the time is also read from events. */
  #holdIfDue({ timeStamp, pointerType }: PointerEvent): void {
    const isStill = this.#state === 'pressed' && !this.swallowsClick;
    if (isStill && pointerType === 'touch' && timeStamp - this.#downEvent!.timeStamp >= LONG_PRESS_MS) this.#hold();
  }

  #hold(): void {
    this.#setState('held');
    this.chart.pointer.hoverAt(this.#origin);
    this.onHold.run(this.#downEvent!);
  }

  #startMoving(): void {
    this.#setState('moving');
    this.chart.features.first('gestureHint')?.hide();
    this.chart.pointer.leave();
  }

  #move(event: PointerEvent): void {
    const { host, hover, viewport } = this.chart;
    const contact = this.pointers.get(event.pointerId);
    if (!contact) return;
    // While another button is held, the release of the first comes as a move.
    if (event.button === 0 && event.buttons > 1 && !(event.buttons & 1)) return this.#up(event);
    this.#holdIfDue(event);
    const client = clientOf(event);
    contact.at = client;
    const distance = Math.hypot(client.x - this.#origin.x, client.y - this.#origin.y);
    if (this.#state !== 'moving' && distance > SLOP[hover.isTouch ? 'touch' : 'mouse']) this.#leaveOrigin(client);
    // Without capture, a frame under the pointer would get the release.
    if (this.#state === 'moving' && event.isTrusted) shadowPart(host, 'view')!.setPointerCapture(event.pointerId);
    this.drag?.move(viewport.toView(client));
    if (this.#isPanning) this.onPan.run([...this.pointers.values()]);
  }

  #leaveOrigin(client: Point): void {
    const { host, hover, viewport, pointer, features } = this.chart;
    const isHeld = this.#state === 'held';
    const mark = pointer.markAt(this.#origin);
    clearTimeout(this.#holdTimer);
    // A finger has to hold a node before it can drag it.
    if (!hover.isTouch || isHeld)
      this.drag = firstResult(features.all, (each) =>
        each.grab?.(mark, viewport.toView(this.#origin), this.#downEvent!),
      );
    if (this.drag) {
      this.takeFocus(mark);
      this.#startMoving();
    } else if (isHeld) pointer.hoverAt(client);
    else if (hover.isTouch && host.gestures !== 'greedy') this.#leaveToPage();
    else this.#startMoving();
  }

  #leaveToPage(): void {
    this.swallowsClick = true;
    if (this.#mayPan) this.chart.gestures.hint('touchHint');
  }

  #up(event: PointerEvent): void {
    const { isTouch } = this.chart.hover;
    if (!this.pointers.delete(event.pointerId)) return;
    // The browser takes a touch away when it starts to scroll.
    if (event.type === 'pointercancel' && this.#state === 'pressed' && isTouch) this.#leaveToPage();
    if (this.pointers.size) return;
    this.#holdIfDue(event);
    const { drag } = this;
    if (drag && event.type !== 'pointercancel') {
      this.drag = undefined;
      drag.drop();
    }
    this.cancel();
    // The click, if there is one, comes in the same task.
    if (!isTouch) setTimeout(() => (this.swallowsClick = false));
  }
}
