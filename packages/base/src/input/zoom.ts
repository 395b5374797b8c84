import { clamp, type Point } from '@hierarchy-elements/core';
import type { Animator } from '../frame/animator.js';
import type { Planner } from '../frame/planner.js';
import type { Viewport } from '../frame/viewport.js';
import { whenRendered, type Host } from '../host/host.js';
import type { LateCode } from '../host/late-code.js';
import { zoomedAt, type Camera } from '../state/camera.js';
import type { GestureHint } from './gesture-hint.js';
import { clientOf, isOnControl } from './pointer.js';
import type { Contact, Press } from './press.js';
import type * as WheelZoom from './wheel-zoom.js';

interface Dependencies {
  host: Host<'gestures'>;
  camera: Camera;
  planner: Planner;
  viewport: Viewport;
  animator: Animator;
  press: Press;
  hint: GestureHint;
  late: LateCode<typeof WheelZoom>;
}

/** It takes what lies at one point of the window to another, and scales about it. */
interface Step {
  from: Point;
  to: Point;
  factor: number;
}

const PX_BY_DELTA_MODE = [1, 25, 400];

/** The power of two by which a wheel event zooms. */
function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const px = deltaY * PX_BY_DELTA_MODE[deltaMode];
  // A touchpad pinch comes as many small steps with Ctrl held.
  const isPinch = ctrlKey && Math.abs(px) < 40;
  return clamp(-px * (isPinch ? 0.015 : 0.004), -1, 1);
}

/** The point between some others, and their mean distance from it. */
function spanOf(points: Point[]): { middle: Point; radius: number } {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const middle = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  return { middle, radius: mean(({ x, y }) => Math.hypot(x - middle.x, y - middle.y)) };
}

/** The way that the contacts have gone since they were last followed. */
function follow(contacts: Contact[]): Step {
  const before = spanOf(contacts.map(({ followed }) => followed));
  const now = spanOf(contacts.map(({ at }) => at));
  for (const contact of contacts) contact.followed = contact.at;
  return { from: before.middle, to: now.middle, factor: before.radius && now.radius ? now.radius / before.radius : 1 };
}

/** Moves the camera by the wheel, and by the drags and pinches that `Press` has recognised. */
export class Zoom {
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
    // Each finger has events of its own. Followed one by one, two that move together would also zoom.
    deps.press.onPan.add((contacts) => this.#move(() => follow(contacts)));
    whenRendered(deps.host, 'view', (view) => void this.#listenToWheel(view));
  }

  /** A picture that is longer than its box takes the wheel until it is at its end, as anything that scrolls does. */
  #scroll(event: WheelEvent): void {
    const { host, planner, camera } = this.#deps;
    const plan = planner.lastPlan;
    if (!plan?.scrolls || host.gestures === 'none' || event.ctrlKey || event.metaKey || isOnControl(event)) return;
    const axis = plan.scrolls;
    const px = ((axis === 'x' && event.deltaX) || event.deltaY) * PX_BY_DELTA_MODE[event.deltaMode];
    const { view } = camera;
    if (plan.constrain({ ...view, [axis]: view[axis] - px })[axis] === view[axis]) return;
    event.preventDefault();
    const from = clientOf(event);
    this.#move(() => ({ from, to: { ...from, [axis]: from[axis] - px }, factor: 1 }));
  }

  async #listenToWheel(view: HTMLElement): Promise<void> {
    const step = (event: WheelEvent, factor: number): void =>
      this.#move(() => ({ from: clientOf(event), to: clientOf(event), factor }));
    // It stands in until d3-zoom has arrived, so that no turn is lost or late.
    const early = (event: WheelEvent): void => {
      if (!this.#takes(event)) return;
      event.preventDefault();
      event.stopPropagation();
      step(event, 2 ** wheelDelta(event));
    };
    view.addEventListener('wheel', (event) => this.#scroll(event), { passive: false });
    view.addEventListener('wheel', early, { passive: false });
    const code = await this.#deps.late.arrival;
    if (!code) return;
    view.removeEventListener('wheel', early);
    code.zoomByWheel(view, { takes: (event) => this.#takes(event), delta: wheelDelta, step });
  }

  /** In cooperative mode, a bare wheel is left to scroll the page. */
  #takes(event: WheelEvent): boolean {
    const { host, planner, animator, hint } = this.#deps;
    if (host.gestures === 'none' || !animator.shown) return false;
    if (event.ctrlKey || event.metaKey) return true;
    if (isOnControl(event) || planner.lastPlan?.scrolls) return false;
    if (host.gestures !== 'greedy') hint.show('wheelHint');
    return host.gestures === 'greedy';
  }

  /** The step is asked for when the frame is drawn. */
  #move(nextStep: () => Step): void {
    const { camera, viewport, animator, hint } = this.#deps;
    if (!animator.shown) return;
    hint.hide();
    animator.noteGesture();
    camera.move((plan, view) => {
      const step = nextStep();
      const [from, to] = [step.from, step.to].map((point) => viewport.toView(point));
      const { x, y, k } = step.factor === 1 ? view : zoomedAt(from, step.factor, view, plan);
      return { x: x + to.x - from.x, y: y + to.y - from.y, k };
    }, false);
  }
}
