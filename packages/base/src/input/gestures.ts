import { clamp, type Point } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import type { Drag } from '../diagram.js';
import { zoomedAt } from '../state/camera.js';
import { isOnControl } from './pointer.js';

/** How far a press may wander and still be a click. */
const SLOP = { mouse: 4, touch: 10 };
const LONG_PRESS_MS = 450;
const HINT_MS = 1400;

const clientOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

/**
 * Pan, zoom, pinch, long press and dragging a node. It stops no event from reaching the page, and in cooperative mode
 * leaves the wheel and one finger to scroll it; d3-zoom does neither.
 */
export class Gestures {
  /** How to zoom, while that is being shown. */
  hint = '';
  /** The last press was a gesture, so the click that follows is none. */
  swallowsClick = false;
  readonly #chart: Chart;
  readonly #pointers = new Map<number, Point>();
  #origin?: Point;
  #pressedAt = 0;
  #state: 'idle' | 'pressed' | 'held' | 'moving' = 'idle';
  #drag?: Drag;
  #pressTimer?: ReturnType<typeof setTimeout>;
  #hintTimer?: ReturnType<typeof setTimeout>;
  #listening?: AbortController;

  constructor(chart: Chart) {
    this.#chart = chart;
    chart.host.addController({
      hostDisconnected: () => {
        this.cancel();
        clearTimeout(this.#hintTimer);
        this.hint = '';
      },
    });
  }

  get isBusy(): boolean {
    return this.#state === 'moving';
  }

  get isDragging(): boolean {
    return !!this.#drag;
  }

  #showHint(text: string): void {
    const { host, tree } = this.#chart;
    const show = (hint: string): void => {
      if (hint !== this.hint) host.requestUpdate();
      this.hint = hint;
    };
    show(tree ? text : '');
    clearTimeout(this.#hintTimer);
    if (text) this.#hintTimer = setTimeout(() => show(''), HINT_MS);
  }

  #moveCamera(from: Point, to: Point, factor: number): void {
    const { camera, stage } = this.#chart;
    stage.gestured();
    camera.aim((plan, view) => {
      const { x, y, k } = factor === 1 ? view : zoomedAt(from, factor, view, plan);
      return { x: x + to.x - from.x, y: y + to.y - from.y, k };
    }, false);
  }

  readonly wheel = {
    passive: false,
    handleEvent: (event: WheelEvent): void => {
      const chart = this.#chart;
      const { gestures } = chart.host;
      const isZoomKey = event.ctrlKey || event.metaKey;
      if (gestures === 'none' || !chart.stage.shown || (!isZoomKey && isOnControl(event))) return;
      if (!isZoomKey && gestures !== 'greedy')
        return this.#showHint(chart.say('wheelHint', { key: /Mac|iP/.test(navigator.userAgent) ? '⌘' : 'Ctrl' }));
      event.preventDefault();
      this.#showHint('');
      const delta = event.deltaY * [1, 25, 400][event.deltaMode];
      // A touchpad pinch comes as many small steps with Ctrl held.
      const steps = -delta * (event.ctrlKey && Math.abs(delta) < 40 ? 0.015 : 0.004);
      const point = chart.pointer.toView(clientOf(event));
      this.#moveCamera(point, point, 2 ** clamp(steps, -1, 1));
    },
  };

  /** Keeps the browser from scrolling or zooming the page with touches that are ours. */
  readonly touchMove = {
    passive: false,
    handleEvent: (event: TouchEvent): void => {
      const isOurs =
        this.#state === 'held' || !!this.#drag || (this.#pointers.size > 1 && this.#chart.host.gestures !== 'none');
      if (isOurs && event.cancelable) event.preventDefault();
    },
  };

  readonly down = (event: PointerEvent): void => {
    const chart = this.#chart;
    chart.keyboard.hideRing();
    chart.pointer.isTouch = event.pointerType === 'touch';
    if (event.isPrimary) this.cancel();
    this.swallowsClick = false;
    if (event.button !== 0 || isOnControl(event)) return;
    if (chart.pointer.isTouch) chart.pointer.leave();
    this.#pointers.set(event.pointerId, clientOf(event));
    clearTimeout(this.#pressTimer);
    if (this.#pointers.size > 1) return this.#begin();
    this.#state = 'pressed';
    this.#origin = clientOf(event);
    this.#pressedAt = event.timeStamp;
    if (chart.pointer.isTouch) this.#pressTimer = setTimeout(() => this.#hold(), LONG_PRESS_MS);
    // The pointer may leave the element, and the page may stop its events on their way up.
    const options = { capture: true, signal: (this.#listening = new AbortController()).signal };
    addEventListener('pointermove', this.#move, options);
    addEventListener('pointerup', this.#up, options);
    addEventListener('pointercancel', this.#up, options);
  };

  /** Browsers hold timers back while they decide whether a touch scrolls, so the time is also read from events. */
  #holdIfDue({ timeStamp, pointerType }: PointerEvent): void {
    if (
      this.#state === 'pressed' &&
      pointerType === 'touch' &&
      !this.swallowsClick &&
      timeStamp - this.#pressedAt >= LONG_PRESS_MS
    )
      this.#hold();
  }

  #hold(): void {
    this.#state = 'held';
    this.swallowsClick = true;
    this.#chart.pointer.lookAt(this.#origin!);
  }

  #begin(): void {
    this.#state = 'moving';
    this.swallowsClick = true;
    this.#showHint('');
    this.#chart.pointer.leave();
    this.#chart.part('view')!.classList.add('grabbing');
  }

  readonly #move = (event: PointerEvent): void => {
    const chart = this.#chart;
    const { pointer, host } = chart;
    const last = this.#pointers.get(event.pointerId);
    if (!last) return;
    this.#holdIfDue(event);
    const client = clientOf(event);
    if (this.#state !== 'moving') {
      if (
        Math.hypot(client.x - this.#origin!.x, client.y - this.#origin!.y) <= SLOP[pointer.isTouch ? 'touch' : 'mouse']
      )
        return;
      clearTimeout(this.#pressTimer);
      const start = pointer.toView(this.#origin!);
      const mark = pointer.markAt(start);
      // A finger has to hold a node before it can drag it.
      if (mark && (!pointer.isTouch || this.#state === 'held')) this.#drag = chart.diagram.grab?.(mark, start);
      if (!this.#drag && this.#state === 'held') return pointer.lookAt(client);
      if (!this.#drag && pointer.isTouch && host.gestures !== 'greedy') return this.#leaveToPage();
      if (this.#drag) chart.keyboard.takeFocus(mark);
      this.#begin();
    }
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    this.#pointers.set(event.pointerId, client);
    if (this.#drag) return this.#drag.move(pointer.toView(client));
    if (host.gestures === 'none') return;
    const middle = (point: Point): Point =>
      pointer.toView(other ? { x: (point.x + other.x) / 2, y: (point.y + other.y) / 2 } : point);
    const spread = (point: Point): number => (other ? Math.hypot(point.x - other.x, point.y - other.y) || 1 : 1);
    this.#moveCamera(middle(last), middle(client), spread(client) / spread(last));
  };

  #leaveToPage(): void {
    this.swallowsClick = true;
    if (this.#chart.host.gestures !== 'none') this.#showHint(this.#chart.say('touchHint'));
  }

  readonly #up = (event: PointerEvent): void => {
    if (!this.#pointers.delete(event.pointerId)) return;
    // The browser takes a touch away when it starts to scroll.
    if (event.type === 'pointercancel' && this.#state === 'pressed' && this.#chart.pointer.isTouch) this.#leaveToPage();
    if (this.#pointers.size) return;
    this.#holdIfDue(event);
    const drag = event.type === 'pointerup' ? this.#drag : undefined;
    if (drag) this.#drag = undefined;
    drag?.drop();
    this.cancel();
    // The click, if there is one, comes in the same task.
    if (!this.#chart.pointer.isTouch) setTimeout(() => (this.swallowsClick = false));
  };

  /** Ends any gesture. A node that is being dragged stays where it was. */
  cancel(): void {
    this.#drag?.cancel();
    this.#drag = undefined;
    this.#state = 'idle';
    this.#pointers.clear();
    this.#listening?.abort();
    clearTimeout(this.#pressTimer);
    this.#chart.part('view')?.classList.remove('grabbing');
  }
}
