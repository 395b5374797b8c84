import type { Point } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import type { Gesture, PanStep } from '../host/extension.js';
import { whenRendered } from '../host/host.js';
import { GestureHint } from './gesture-hint.js';
import { clientOf, isOnControl } from './pointer.js';
import type { Contact } from './press.js';

const PX_BY_DELTA_MODE = [1, 25, 400];

/** A wheel event's `deltaX` or `deltaY` in px. */
export const pixelsOf = (delta: number, { deltaMode }: WheelEvent): number => delta * PX_BY_DELTA_MODE[deltaMode];

/** The point between some others, and their mean distance from it. */
function spanOf(points: Point[]): { middle: Point; radius: number } {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const middle = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  return { middle, radius: mean(({ x, y }) => Math.hypot(x - middle.x, y - middle.y)) };
}

/** The way that the contacts have gone since they were last followed. */
function stepOf(contacts: Contact[]): PanStep {
  const before = spanOf(contacts.map(({ followed }) => followed));
  const now = spanOf(contacts.map(({ at }) => at));
  for (const contact of contacts) contact.followed = contact.at;
  return { from: before.middle, to: now.middle, factor: before.radius && now.radius ? now.radius / before.radius : 1 };
}

/** Decides which turns of the wheel are the chart's. It hands those, and drags and pinches, to the feature that moves the camera. */
export class Gestures extends Controller {
  wereUsed = false;
  readonly hint: GestureHint;

  constructor(chart: Chart) {
    super(chart);
    this.hint = new GestureHint(chart.host, chart.feedback);
    // Each finger has events of its own. Followed one by one, two that move together would also zoom.
    chart.press.onPan.add((contacts) => this.#follow(() => stepOf(contacts)));
    whenRendered(chart.host, 'view', (view) =>
      view.addEventListener('wheel', (event) => this.#wheel(event), { passive: false }),
    );
  }

  #wheel(event: WheelEvent): void {
    if (!this.#zooms(event)) return this.#scroll(event);
    event.preventDefault();
    event.stopPropagation();
    this.#follow(event);
  }

  /** A picture that is longer than its box takes the wheel until it is at its end, as anything that scrolls does. */
  #scroll(event: WheelEvent): void {
    const { host, planner, camera } = this.chart;
    const plan = planner.lastPlan;
    if (!plan?.scrolls || host.gestures === 'none' || event.ctrlKey || event.metaKey || isOnControl(event)) return;
    const axis = plan.scrolls;
    const px = pixelsOf((axis === 'x' && event.deltaX) || event.deltaY, event);
    const { view } = camera;
    if (plan.constrain({ ...view, [axis]: view[axis] - px })[axis] === view[axis]) return;
    event.preventDefault();
    const from = clientOf(event);
    this.#follow(() => ({ from, to: { ...from, [axis]: from[axis] - px }, factor: 1 }));
  }

  /** In cooperative mode, a bare wheel is left to scroll the page. */
  #zooms(event: WheelEvent): boolean {
    const { host, planner, animator } = this.chart;
    if (host.gestures === 'none' || !animator.shown) return false;
    if (event.ctrlKey || event.metaKey) return true;
    if (isOnControl(event) || planner.lastPlan?.scrolls) return false;
    if (host.gestures !== 'greedy') this.hint.show('wheelHint');
    return host.gestures === 'greedy';
  }

  #follow(gesture: Gesture): void {
    const { animator, features, fetcher } = this.chart;
    if (!animator.shown) return;
    this.hint.hide();
    this.wereUsed = true;
    features.update();
    fetcher.whenReady(() => features.first('followGesture')?.(gesture));
  }
}
