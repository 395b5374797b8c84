import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import type { Gesture } from '../host/extension.js';
import { whenRendered } from '../host/host.js';
import { clientOf, isOnControl } from './pointer.js';

const PX_BY_DELTA_MODE = [1, 25, 400];

/** A wheel event's `deltaX` or `deltaY` in px. */
export const pixelsOf = (delta: number, { deltaMode }: WheelEvent): number => delta * PX_BY_DELTA_MODE[deltaMode];

/** Decides which turns of the wheel are the chart's. It hands those, and drags and pinches, to the feature that moves the camera. */
export class Gestures extends Controller {
  wereUsed = false;

  constructor(chart: Chart) {
    super(chart);
    chart.press.onPan.add((contacts) => this.#follow(contacts));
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
    this.#follow([{ followed: from, at: { ...from, [axis]: from[axis] - px } }]);
  }

  /** In cooperative mode, a bare wheel is left to scroll the page. */
  #zooms(event: WheelEvent): boolean {
    const { host, planner, animator } = this.chart;
    if (host.gestures === 'none' || !animator.shown) return false;
    if (event.ctrlKey || event.metaKey) return true;
    if (isOnControl(event) || planner.lastPlan?.scrolls) return false;
    if (host.gestures !== 'greedy') this.hint('wheelHint');
    return host.gestures === 'greedy';
  }

  /** Says how to zoom, after a gesture that was left to the page. */
  hint(name: 'wheelHint' | 'touchHint'): void {
    this.#whenReady(() => this.chart.features.first('gestureHint')?.show(name));
  }

  #follow(gesture: Gesture): void {
    this.#whenReady(() => this.chart.features.first('followGesture')?.(gesture));
  }

  #whenReady(act: () => void): void {
    const { animator, features, fetcher } = this.chart;
    if (!animator.shown) return;
    this.wereUsed = true;
    features.update();
    fetcher.whenReady(act);
  }
}
