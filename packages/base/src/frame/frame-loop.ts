import { runToEnd, toProblem, type Task } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Callbacks } from '../host/callbacks.js';
import { Controller } from '../host/controller.js';

/** A transition takes a plan, its layout, a scene and a tween to start. After a step that ends this late, the page gets a frame. */
const STEP_MS = 8;
/** With changes in every frame, the picture would otherwise wait for ever. */
const MOST_WAITS = 4;

/** The one frame that draws: it syncs the model, plans, tweens and paints, as far as those are stale. */
export class FrameLoop extends Controller {
  /** Another scene is about to be painted. */
  readonly beforePaint = new Callbacks();
  /** What lies over the picture is due. */
  readonly onOverlay = new Callbacks();
  /** The place to fire events. `isNew` says that the frame has made a new target. */
  readonly afterFrame = new Callbacks<[isNew: boolean]>();
  /** When this frame should stop and leave the next step to the next frame. */
  #deadline = 0;
  #waits = 0;
  #isDrawing = false;

  constructor(chart: Chart) {
    super(chart);
    chart.scheduler.frame = () => this.#frame(STEP_MS);
  }

  drawNow(): void {
    if (this.#isDrawing) return;
    this.chart.scheduler.cancelFrame();
    runToEnd(this.#frame(Infinity));
  }

  /** Draws a far-off element now, so that what it reports as drawn does not depend on its place in the page. */
  catchUp(): void {
    if (this.chart.scheduler.isPutOff) this.drawNow();
  }

  *#frame(budget: number): Task {
    const { host, scheduler, source, model, planner, animator, features, fetcher } = this.chart;
    this.#deadline = performance.now() + budget;
    this.#isDrawing = true;
    const isNew = yield* this.#tryToDraw();
    this.#isDrawing = false;
    this.afterFrame.run(isNew);
    // The breadcrumb and the accessibility tree follow the plan.
    if (isNew && !animator.isInGesture) host.requestUpdate();
    animator.emitEnd();
    if (animator.transition) scheduler.wake();
    // Listeners may have changed the data.
    model.sync();
    const { scene, picture, overlay } = scheduler.stale;
    const isDrawn = (!scene || planner.isBlocked) && !picture && !overlay && !animator.isMoving;
    if (!isDrawn || source.isLoading || fetcher.isLoading || features.all.some((each) => each.isLoading)) return;
    host.flushUpdate();
    scheduler.settle();
  }

  /** Lets the page's other charts take their step. That time is not this one's, and their listeners may draw it. */
  *#pause(): Task {
    const timeLeft = this.#deadline - performance.now();
    this.#isDrawing = false;
    yield;
    this.#isDrawing = true;
    this.#deadline = performance.now() + timeLeft;
  }

  /** Returns true if it has set about a new target. */
  *#tryToDraw(): Task<boolean> {
    const { scheduler, feedback, model, planner, animator, features } = this.chart;
    const { stale } = scheduler;
    let isNew = false;
    try {
      model.sync();
      features.update();
      yield* this.#pause();
      if (stale.page && !stale.plan && this.#hasPageChanged()) scheduler.relayout(false);
      stale.page = false;
      while (stale.scene && planner.step()) yield* this.#pause();
      if (this.#waitsAfterPlan()) return false;
      isNew = stale.scene && !planner.isBlocked && !this.#holdsFirstPicture();
      if (isNew) animator.retarget();
      if (!this.#waitsForTween()) this.#paint();
      if (isNew) feedback.report('draw');
    } catch (error) {
      // The page's own functions run here: renderLabel, a comparator, a tiling, a field.
      feedback.report('draw', toProblem(error, 'draw-failed', 'The chart could not be drawn'));
      animator.transition = undefined;
      scheduler.giveUp();
    }
    return isNew;
  }

  /** Whether the size, the CSS or an HTML label is no longer what the plan went by. */
  #hasPageChanged(): boolean {
    const { viewport, style, labels } = this.chart;
    return viewport.hasResized || style.read() || !!labels?.remeasure();
  }

  /** The first picture invites input, so it waits for the code that would take that, unless it is to be drawn at once. */
  #holdsFirstPicture(): boolean {
    const { animator, fetcher } = this.chart;
    return !animator.shown && this.#deadline !== Infinity && fetcher.defersInput;
  }

  #paint(): void {
    const { scheduler, animator, painter } = this.chart;
    const { stale } = scheduler;
    const hasNewPicture = stale.picture || !!animator.transition;
    this.#waits = 0;
    scheduler.mayTakeSteps = false;
    if (hasNewPicture) {
      animator.advance();
      this.beforePaint.run();
      painter.paintPicture(animator.shown, animator.isMoving);
    }
    if (hasNewPicture || stale.overlay) this.onOverlay.run();
    stale.picture = false;
    stale.overlay = false;
  }

  #shouldWait(): boolean {
    if (performance.now() < this.#deadline || this.#waits >= MOST_WAITS) return false;
    this.#waits++;
    this.chart.scheduler.wake();
    return true;
  }

  /** Makes the plan for a transition that is about to start, or for the end of a long read, and returns true if the rest is left to the next frame. */
  #waitsAfterPlan(): boolean {
    const { scheduler, planner, animator } = this.chart;
    const takesSteps = scheduler.mayTakeSteps || (scheduler.pace === 'animate' && animator.duration > 0);
    const plan = scheduler.stale.scene && takesSteps && planner.plan;
    if (!plan || planner.isBlocked) return false;
    if (this.#shouldWait()) return true;
    plan.layOut?.(planner.settledView);
    return this.#shouldWait();
  }

  /** The same for its scene and its tween. */
  #waitsForTween(): boolean {
    const { transition } = this.chart.animator;
    if (!transition && this.chart.scheduler.mayTakeSteps) return this.#shouldWait();
    if (!transition || transition.hasStarted) return false;
    if (this.#shouldWait()) return true;
    transition.prepare();
    return this.#shouldWait();
  }
}
