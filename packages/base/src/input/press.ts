import type { Mark, Point, Surface } from '@hierarchy-elements/core';
import type { Viewport } from '../frame/viewport.js';
import { Callbacks } from '../host/callbacks.js';
import { focusMarks, shadowPart, whenRendered, type Host } from '../host/host.js';
import type { Focus } from '../state/focus.js';
import type { Hover } from '../state/hover.js';
import type { GestureHint } from './gesture-hint.js';
import { clientOf, isOnControl, type Pointer } from './pointer.js';

/** How far a press may wander and still be a click. */
const SLOP = { mouse: 4, touch: 10 };
const LONG_PRESS_MS = 450;

type State = 'idle' | 'pressed' | 'held' | 'moving';

/** A node being dragged. Points are in px of the view. */
export interface Drag {
  move(point: Point): void;
  drop(): void;
  cancel(): void;
  /** Draws on the overlay. */
  paint(surface: Surface): void;
}

interface Dependencies {
  host: Host<'gestures'>;
  hover: Hover;
  focus: Focus;
  viewport: Viewport;
  pointer: Pointer;
  hint: GestureHint;
}

/** Tells what a press turns into: a click, a long press, the drag of a node, or a pan or pinch for `Zoom` to follow. */
export class Press {
  /** Set by an element whose nodes can be dragged. */
  grab?: (mark: Mark, point: Point) => Drag | undefined;
  drag?: Drag;
  /** A finger has stayed down and still. */
  readonly onHold = new Callbacks<[down: PointerEvent]>();
  /** The last press was a gesture, so the click that follows is none. */
  swallowsClick = false;
  /** The ids of the pointers that are down. */
  readonly pointers = new Set<number>();
  readonly #deps: Dependencies;
  #state: State = 'idle';
  #origin = { x: 0, y: 0 };
  #downEvent?: PointerEvent;
  #holdTimer?: ReturnType<typeof setTimeout>;
  #listening?: AbortController;

  constructor(deps: Dependencies) {
    this.#deps = deps;
    deps.host.addController({ hostDisconnected: () => this.cancel() });
    whenRendered(deps.host, 'view', (view) => {
      view.addEventListener('pointerdown', (event) => this.#down(event));
      // A press on an image in a label would start the browser's own drag.
      view.addEventListener('dragstart', (event) => this.#state !== 'idle' && event.preventDefault());
      view.addEventListener('touchmove', (event) => this.#keepPageStill(event), { passive: false });
    });
  }

  get movesCamera(): boolean {
    return this.#state === 'moving' && !this.drag;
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
    const { host, focus } = this.#deps;
    if (mark && !mark.more) focus.last = mark.node;
    focusMarks(host);
    focus.hideRing();
    host.requestUpdate();
  }

  #setState(state: State): void {
    const { host, pointer } = this.#deps;
    this.#state = state;
    clearTimeout(this.#holdTimer);
    pointer.isBusy = state === 'moving';
    shadowPart(host, 'view')?.classList.toggle('grabbing', pointer.isBusy);
    if (state === 'held' || state === 'moving') this.swallowsClick = true;
  }

  #keepPageStill(event: TouchEvent): void {
    if ((this.#state === 'held' || this.drag) && event.cancelable) event.preventDefault();
  }

  #down(event: PointerEvent): void {
    const { hover, focus, pointer } = this.#deps;
    focus.hideRing();
    hover.isTouch = event.pointerType === 'touch';
    if (event.isPrimary) this.cancel();
    this.swallowsClick = false;
    if (event.button !== 0 || isOnControl(event)) return;
    if (hover.isTouch) pointer.leave();
    this.pointers.add(event.pointerId);
    if (this.pointers.size > 1) return this.#startMoving();
    this.#setState('pressed');
    this.#origin = clientOf(event);
    this.#downEvent = event;
    if (hover.isTouch) this.#holdTimer = setTimeout(() => this.#hold(), LONG_PRESS_MS);
    // The pointer may leave the element, and the page may stop its events on their way up.
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    addEventListener('pointermove', (next) => this.#move(next), options);
    addEventListener('pointerup', (next) => this.#up(next), options);
    addEventListener('pointercancel', (next) => this.#up(next), options);
  }

  /** Browsers hold timers back while they decide whether a touch scrolls, so the time is also read from events. */
  #holdIfDue({ timeStamp, pointerType }: PointerEvent): void {
    const isStill = this.#state === 'pressed' && !this.swallowsClick;
    if (isStill && pointerType === 'touch' && timeStamp - this.#downEvent!.timeStamp >= LONG_PRESS_MS) this.#hold();
  }

  #hold(): void {
    this.#setState('held');
    this.#deps.pointer.hoverAt(this.#origin);
    this.onHold.run(this.#downEvent!);
  }

  #startMoving(): void {
    this.#setState('moving');
    this.#deps.hint.hide();
    this.#deps.pointer.leave();
  }

  #move(event: PointerEvent): void {
    const { host, hover, viewport } = this.#deps;
    if (!this.pointers.has(event.pointerId)) return;
    this.#holdIfDue(event);
    const client = clientOf(event);
    const distance = Math.hypot(client.x - this.#origin.x, client.y - this.#origin.y);
    if (this.#state !== 'moving' && distance > SLOP[hover.isTouch ? 'touch' : 'mouse']) this.#leaveOrigin(client);
    // Without capture, a frame under the pointer would get the release.
    if (this.#state === 'moving' && event.isTrusted && !hover.isTouch)
      shadowPart(host, 'view')!.setPointerCapture(event.pointerId);
    this.drag?.move(viewport.toView(client));
  }

  #leaveOrigin(client: Point): void {
    const { host, hover, viewport, pointer } = this.#deps;
    const isHeld = this.#state === 'held';
    const mark = pointer.markAt(this.#origin);
    clearTimeout(this.#holdTimer);
    // A finger has to hold a node before it can drag it.
    if (mark && (!hover.isTouch || isHeld)) this.drag = this.grab?.(mark, viewport.toView(this.#origin));
    if (this.drag) {
      this.takeFocus(mark);
      this.#startMoving();
    } else if (isHeld) pointer.hoverAt(client);
    else if (hover.isTouch && host.gestures !== 'greedy') this.#leaveToPage();
    else this.#startMoving();
  }

  #leaveToPage(): void {
    const { host, hint } = this.#deps;
    this.swallowsClick = true;
    if (host.gestures !== 'none') hint.show('touchHint');
  }

  #up(event: PointerEvent): void {
    const { isTouch } = this.#deps.hover;
    if (!this.pointers.delete(event.pointerId)) return;
    // The browser takes a touch away when it starts to scroll.
    if (event.type === 'pointercancel' && this.#state === 'pressed' && isTouch) this.#leaveToPage();
    if (this.pointers.size) return;
    this.#holdIfDue(event);
    const { drag } = this;
    if (drag && event.type === 'pointerup') {
      this.drag = undefined;
      drag.drop();
    }
    this.cancel();
    // The click, if there is one, comes in the same task.
    if (!isTouch) setTimeout(() => (this.swallowsClick = false));
  }
}
