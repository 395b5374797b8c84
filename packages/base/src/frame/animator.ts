import { atLeast, HOME_VIEW, type Plan, type Scene } from '@hierarchy-elements/core';
import { Controller } from '../host/controller.js';
import { dispatch } from '../host/events.js';
import { windowOf } from '../host/window.js';
import { Transition } from './transition.js';

/** A gesture that pauses this long gets the picture in full detail. */
const REST_MS = 140;
/** Rounds of making HTML labels, measuring them and laying out again, in one frame. */
export const MEASURING_ROUNDS = 5;

/** Owns the scene on screen, and takes it to the scene of the present state. */
export class Animator extends Controller {
  /** What is on screen. */
  shown?: Scene;
  /** What will be, once the transition ends. */
  target?: Scene;
  transition?: Transition;
  #gestureTimer?: ReturnType<typeof setTimeout>;
  #owesEnd = false;

  get isInGesture(): boolean {
    return !!this.#gestureTimer;
  }

  get isMoving(): boolean {
    return !!this.transition || this.isInGesture;
  }

  /** The length of a transition that starts now. */
  get duration(): number {
    const { host, scheduler, platform, features } = this.chart;
    if (!this.shown || !platform.isLive || scheduler.isPutOff) return 0;
    const page = windowOf(host);
    const isStill = page.document.hidden || page.matchMedia('(prefers-reduced-motion: reduce)').matches;
    return isStill ? 0 : Math.min(atLeast(0, host.duration, 500), features.first('longestTransition') ?? Infinity);
  }

  /** A gesture is moving the camera. */
  noteGesture(): void {
    clearTimeout(this.#gestureTimer);
    this.#gestureTimer = setTimeout(() => {
      this.#gestureTimer = undefined;
      this.chart.scheduler.redraw(false);
    }, REST_MS);
  }

  /** Makes the scene of the present state, and starts or redirects the transition to it. */
  retarget(): void {
    const { scheduler, camera, planner } = this.chart;
    const target = this.#measured((plan) => {
      camera.resolve(plan, planner.context!.size);
      return plan.scene(camera.view, this.isInGesture);
    });
    const { pace } = scheduler;
    const { duration } = this;
    scheduler.pace = 'keep';
    scheduler.stale.scene = false;
    scheduler.stale.picture = true;
    this.target = target;
    this.#owesEnd ||= pace !== 'keep' && !!this.shown;
    if (!target || !duration || pace === 'instant') this.transition = undefined;
    else if (pace === 'animate') this.transition = new Transition(this.shown!, target, duration, this.transition);
    else this.transition?.redirect(target);
  }

  /** Puts the scene of this moment on show. */
  advance(): void {
    const frame = this.transition?.frame();
    if (!frame) this.transition = undefined;
    this.shown = frame ?? this.target;
    this.chart.labels?.place(this.shown, this.target);
  }

  /** Fires `animation-end` if a change has just finished showing. */
  emitEnd(): void {
    if (!this.#owesEnd || this.transition) return;
    this.#owesEnd = false;
    dispatch(this.chart.host, 'animation-end', null);
  }

  /** Moves the camera to show everything that is open. HTML labels that were never in view are measured first. */
  zoomToFit(): void {
    const { camera, planner, labels } = this.chart;
    if (planner.plan && labels?.hasGuesses) this.withWhole(() => undefined);
    camera.move((plan) => plan.fit());
  }

  /** Calls `use` with the scene of everything that is open, with all its HTML labels made and measured. There must be a plan. */
  withWhole<Result>(use: (whole: Scene) => Result): Result {
    const { scheduler, labels } = this.chart;
    const whole = this.#measured((plan) => plan.whole?.() ?? plan.scene(HOME_VIEW))!;
    // The next frame goes by the sizes that were found.
    scheduler.redraw(false);
    labels?.place(whole, this.target);
    const result = use(whole);
    labels?.place(this.shown, this.target);
    return result;
  }

  /** Makes a scene again until the layout has gone by the true sizes of its HTML labels. */
  #measured(sceneOf: (plan: Plan) => Scene): Scene | undefined {
    const { scheduler, planner, labels } = this.chart;
    for (let round = 1; ; round++) {
      const { plan } = planner;
      if (!plan) return undefined;
      const scene = sceneOf(plan);
      const wasMisjudged = labels?.mount(scene);
      if (!wasMisjudged || round === MEASURING_ROUNDS) return scene;
      scheduler.stale.plan = true;
    }
  }
}
