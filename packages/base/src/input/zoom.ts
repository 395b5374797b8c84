import { clamp, type Point } from '@hierarchy-elements/core';
import { pointers, select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import type { Animator } from '../frame/animator.js';
import type { Viewport } from '../frame/viewport.js';
import { whenRendered, type Host } from '../host/host.js';
import { zoomedAt, type Camera } from '../state/camera.js';
import type { GestureHint } from './gesture-hint.js';
import { letThrough } from './let-through.js';
import { isOnControl } from './pointer.js';
import type { Press } from './press.js';

type ZoomEvent = D3ZoomEvent<HTMLElement, unknown>;

interface Dependencies {
  host: Host<'gestures'>;
  camera: Camera;
  viewport: Viewport;
  animator: Animator;
  press: Press;
  hint: GestureHint;
}

const PX_BY_DELTA_MODE = [1, 25, 400];

/** The power of two by which a wheel event zooms. */
function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const px = deltaY * PX_BY_DELTA_MODE[deltaMode];
  // A touchpad pinch comes as many small steps with Ctrl held.
  const isPinch = ctrlKey && Math.abs(px) < 40;
  return clamp(-px * (isPinch ? 0.015 : 0.004), -1, 1);
}

/**
 * Pan, wheel and pinch, by d3-zoom. The camera has other movers and limits of its own, so d3's transform is not the
 * view: each step that it takes is applied to the camera.
 */
export class Zoom {
  readonly #deps: Dependencies;
  /** d3's transform, as far as the camera has followed it. */
  #followed: ZoomTransform = zoomIdentity;

  constructor(deps: Dependencies) {
    this.#deps = deps;
    whenRendered(deps.host, 'view', (view) => this.#listen(view));
  }

  #listen(view: HTMLElement): void {
    const behavior = zoom<HTMLElement, unknown>()
      .filter((event: Event) => this.#takes(event))
      .wheelDelta(wheelDelta)
      .touchable(true)
      // `Press` decides what is a click.
      .clickDistance(Infinity)
      .extent(() => {
        const { width, height } = this.#deps.viewport.size;
        return [
          [0, 0],
          [width, height],
        ];
      })
      .on('start', ({ sourceEvent }: ZoomEvent) => {
        // d3 follows a mouse on the window, with listeners that it has just added.
        if (sourceEvent.type === 'mousedown') letThrough(sourceEvent.view, ['mousemove', 'mouseup'], { capture: true });
      })
      .on('zoom', (event: ZoomEvent) => this.#follow(event, view))
      .on('end', () => {
        // Every gesture starts from nothing, so that the transform cannot grow without end.
        select(view).property('__zoom', zoomIdentity);
        this.#followed = zoomIdentity;
      });
    select(view).call(behavior).on('dblclick.zoom', null);
    letThrough(view, ['wheel', 'mousedown', 'touchstart', 'touchmove', 'touchend', 'touchcancel'], { passive: false });
  }

  /** In cooperative mode, a bare wheel and one finger are left to scroll the page. */
  #takes(event: Event): boolean {
    const { host, animator, press, hint } = this.#deps;
    if (host.gestures === 'none' || !animator.shown) return false;
    const isGreedy = host.gestures === 'greedy';
    if (event.type === 'mousedown') return press.pointers.size > 0;
    if (!(event instanceof WheelEvent)) return press.pointers.size >= (isGreedy ? 1 : 2);
    if (event.ctrlKey || event.metaKey) return true;
    if (isOnControl(event)) return false;
    if (!isGreedy) hint.show('wheelHint');
    return isGreedy;
  }

  #follow({ transform, sourceEvent }: ZoomEvent, element: HTMLElement): void {
    const { camera, viewport, animator, press, hint } = this.#deps;
    if (sourceEvent.type !== 'wheel' && !press.movesCamera) return;
    const before = this.#followed;
    this.#followed = transform;
    hint.hide();
    // The step takes the point between the fingers `from` one place `to` another, and scales about it.
    const points = pointers(sourceEvent, element);
    const mean = (axis: number): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
    const middle: [number, number] = [mean(0), mean(1)];
    // d3 measures from the corner of the view, as the browser gives it.
    const corner = element.getBoundingClientRect();
    const toView = ([x, y]: [number, number]): Point => viewport.toView({ x: corner.x + x, y: corner.y + y });
    const from = toView(before.apply(transform.invert(middle)));
    const to = toView(middle);
    const factor = transform.k / before.k;
    animator.noteGesture();
    camera.move((plan, view) => {
      const { x, y, k } = factor === 1 ? view : zoomedAt(from, factor, view, plan);
      return { x: x + to.x - from.x, y: y + to.y - from.y, k };
    }, false);
  }
}
