import { clamp, type Plan, type Point, type View } from '@hierarchy-elements/core';
import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { TemplateResult } from 'lit';
import { clientOf, Controller, pixelsOf, type Extension, type Gesture } from '../../index.js';
import { GestureHint, hintStyles } from './hint.js';
import { stepOf, type PanStep } from './steps.js';

/** No plan allows these, so constraining them gives its own limits. */
const EXTREME_SCALES = [1e-15, 1e15];

/** The power of two by which a wheel event zooms. */
function wheelDelta(event: WheelEvent): number {
  const px = pixelsOf(event.deltaY, event);
  // A touchpad pinch comes as many small steps with Ctrl held.
  const isPinch = event.ctrlKey && Math.abs(px) < 40;
  return clamp(-px * (isPinch ? 0.015 : 0.004), -1, 1);
}

/**
 * Moves the camera by the wheel, by drags and by pinches, all through one d3-zoom behaviour. That listens on an element
 * outside the page and gets each gesture relayed, so one that was made before this code arrived takes the same path.
 */
export default class PanAndZoom extends Controller implements Extension {
  static styles = hintStyles;

  readonly gestureHint = new GestureHint(this.chart);
  readonly #behavior = zoom<HTMLElement, unknown>().touchable(false).wheelDelta(wheelDelta);
  readonly #surface = select<HTMLElement, unknown>(document.createElement('div')).call(this.#behavior);

  readonly followGesture = (gesture: Gesture): void => {
    const { camera, animator } = this.chart;
    this.gestureHint.hide();
    animator.noteGesture();
    camera.move(
      (plan, view) =>
        Array.isArray(gesture) ? this.#afterPan(stepOf(gesture), plan, view) : this.#afterWheel(gesture, plan, view),
      false,
    );
  };

  renderOver(): TemplateResult | undefined {
    return this.gestureHint.render();
  }

  /** The camera owns the view, so d3-zoom is given it before each step. The origin is put at the point that the step starts from. */
  #start(view: View, client: Point): Point {
    const origin = this.chart.viewport.toView(client);
    this.#surface.call(
      this.#behavior.transform,
      zoomIdentity.translate(view.x - origin.x, view.y - origin.y).scale(view.k),
    );
    return origin;
  }

  /** Moves the origin to a point of the viewport, and gives the view that results. */
  #end({ x, y }: Point): View {
    const node = this.#surface.node()!;
    const { k } = zoomTransform(node);
    this.#surface.call(this.#behavior.translateBy, x / k, y / k);
    return { x: zoomTransform(node).x, y: zoomTransform(node).y, k };
  }

  #limitScale(plan: Plan, view: View): void {
    const [least, most] = EXTREME_SCALES.map((k) => plan.constrain({ ...view, k }).k);
    this.#behavior.scaleExtent([least, most]);
  }

  #afterWheel(event: WheelEvent, plan: Plan, view: View): View {
    const { deltaY, deltaMode, ctrlKey } = event;
    const origin = this.#start(view, clientOf(event));
    this.#limitScale(plan, view);
    this.#surface.node()!.dispatchEvent(new WheelEvent('wheel', { deltaY, deltaMode, ctrlKey }));
    return this.#end(origin);
  }

  #afterPan({ from, to, factor }: PanStep, plan: Plan, view: View): View {
    this.#start(view, from);
    if (factor !== 1) {
      this.#limitScale(plan, view);
      this.#surface.call(this.#behavior.scaleBy, factor, [0, 0]);
    }
    return this.#end(this.chart.viewport.toView(to));
  }
}
