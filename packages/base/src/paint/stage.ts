import { atLeast, toProblem, type ChartContext, type Plan, type Scene, type Size } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { labelledNodesTeller } from '../content/labelled-nodes.js';
import { Clock } from './clock.js';
import { Painter } from './painter.js';
import { Transition } from './transition.js';

/** A transition takes a layout, a scene and a tween to start. After a step that ends this late, the page gets a frame. */
const STEP_MS = 8;
/** With changes in every frame, the picture would otherwise wait for ever. */
const MOST_WAITS = 3;
/** A gesture that pauses this long gets the picture in full detail. */
const REST_MS = 140;
/** Rounds of making HTML labels, measuring them and laying out again, in one frame. */
const MEASURING_ROUNDS = 5;

/** The frame loop. Changes only mark what is stale; one frame then lays out, tweens and paints. */
export class Stage {
  size: Size = { width: 0, height: 0 };
  /** What is on screen. */
  shown?: Scene;
  /** What will be, once the transition ends. */
  target?: Scene;
  context?: ChartContext;
  readonly painter: Painter;
  readonly #chart: Chart;
  readonly #tellLabelled: (scene: Scene | undefined) => void;
  readonly #clock = new Clock(() => this.#frame(STEP_MS));
  #plan?: Plan;
  #plannedVersion = 0;
  #stale = { plan: true, scene: true, picture: false, overlay: false, tooltip: false, page: false };
  #pace: 'keep' | 'animate' | 'instant' = 'keep';
  #transition?: Transition;
  /** When this frame should stop and leave the next step to the next frame. */
  #deadline = 0;
  #waits = 0;
  #owesEnd = false;
  #resting?: ReturnType<typeof setTimeout>;
  #settled?: { promise: Promise<void>; resolve(): void };
  #drawing = false;
  /** The last size that was not nothing. */
  #lastRoom?: Size;
  /** The last scene that children were loaded for. */
  #asked?: Scene;

  constructor(chart: Chart) {
    this.#chart = chart;
    this.#tellLabelled = labelledNodesTeller(chart);
    this.painter = new Painter(chart);
    let observer: ResizeObserver | undefined;
    const observe = (): void => {
      const view = chart.part('view');
      if (observer || !view || !chart.host.isConnected) return;
      observer = new ResizeObserver(() => this.checkPage());
      for (const part of [view, chart.part('sample')!]) observer.observe(part);
    };
    chart.host.addController({
      hostConnected: () => {
        observe();
        this.relayout(false);
      },
      hostUpdated: observe,
      hostDisconnected: () => {
        observer?.disconnect();
        observer = undefined;
        this.relayout(false);
      },
    });
  }

  get isMoving(): boolean {
    return !!this.#transition || !!this.#resting;
  }

  /** Asks for a frame. */
  wake(): void {
    if (this.#chart.host.isConnected || this.#settled || this.shown) this.#clock.request();
  }

  /** The model, the state or an option has changed. */
  relayout(animate = true): void {
    this.#stale.plan = true;
    this.reframe(animate);
  }

  /** The camera has moved. */
  reframe(animate: boolean): void {
    this.#stale.scene = true;
    if (animate && this.#pace === 'keep') this.#pace = 'animate';
    this.wake();
  }

  repaintOverlay(): void {
    this.#stale.overlay = true;
    this.wake();
  }

  moveTooltip(): void {
    if (!this.#chart.tooltip.isOpen) return;
    this.#stale.tooltip = true;
    this.wake();
  }

  /** The page's CSS or the size may have changed. */
  checkPage(): void {
    this.#stale.page = true;
    this.wake();
  }

  /** What has been asked for since the last frame is shown without a transition. */
  skipTransition(): void {
    this.#pace = 'instant';
    this.#stale.scene = true;
    this.wake();
  }

  /** A gesture is moving the camera. */
  gestured(): void {
    clearTimeout(this.#resting);
    this.#resting = setTimeout(() => {
      this.#resting = undefined;
      this.reframe(false);
    }, REST_MS);
  }

  drawNow(): void {
    if (this.#drawing) return;
    this.#clock.stop();
    this.#frame(Infinity);
  }

  get settled(): Promise<void> {
    if (!this.#settled) {
      let resolve!: () => void;
      const promise = new Promise<void>((done) => (resolve = done));
      this.#settled = { promise, resolve };
    }
    this.checkPage();
    return this.#settled.promise;
  }

  #measure(): Size {
    const view = this.#chart.host.isConnected ? this.#chart.part('view') : null;
    if (!view?.offsetWidth || !view.offsetHeight) return { width: 0, height: 0 };
    const { width, height } = getComputedStyle(view);
    return { width: parseFloat(width), height: parseFloat(height) };
  }

  #hasResized(): boolean {
    const { width, height } = this.#measure();
    if (width === this.size.width && height === this.size.height) return false;
    this.relayout(false);
    return true;
  }

  /** The layout for the present state; undefined without data or without room. */
  get plan(): Plan | undefined {
    const chart = this.#chart;
    const tree = chart.sync();
    if (!this.#stale.plan) return this.#plan;
    this.#stale.plan = false;
    this.#plan = this.context = undefined;
    if (!chart.host.isConnected) return undefined;
    chart.host.flushUpdate();
    chart.looks.update(tree);
    // The legend and the breadcrumb take their room first.
    chart.host.requestUpdate();
    chart.host.flushUpdate();
    const size = this.#measure();
    if (size.width && this.#lastRoom) chart.camera.resize(this.#lastRoom, size);
    if (size.width) this.#lastRoom = size;
    this.size = size;
    if (!tree || !size.width) return undefined;
    this.#plannedVersion = tree.version;
    chart.labels.beginLayout();
    return (this.#plan = chart.diagram.plan((this.context = chart.looks.context(tree, size))));
  }

  /** The layout that is in use, if it is still one of the model, without making a new one. */
  get lastPlan(): Plan | undefined {
    const { tree } = this.#chart;
    return this.context?.tree === tree && this.#plannedVersion === tree?.version ? this.#plan : undefined;
  }

  #buildScene(): Scene | undefined {
    const { camera, labels } = this.#chart;
    for (let round = 1; ; round++) {
      const { plan } = this;
      if (!plan) return undefined;
      camera.resolve(plan);
      const scene = plan.scene(camera.view, !!this.#resting);
      if (!labels.mount(scene) || round === MEASURING_ROUNDS) return scene;
      this.#stale.plan = true;
    }
  }

  #retarget(): void {
    const running = this.#transition;
    const target = this.#buildScene();
    const pace = this.#pace;
    this.#pace = 'keep';
    this.#stale.scene = false;
    this.#stale.picture = true;
    this.target = target;
    this.#owesEnd ||= pace !== 'keep' && !!this.shown;
    const duration = this.#duration();
    if (!target || !duration || pace === 'instant') this.#transition = undefined;
    else if (pace === 'animate') this.#transition = new Transition(this.shown!, target, duration, running);
    else running?.redirect(target);
  }

  /** The length of a transition that starts now. */
  #duration(): number {
    const still = !this.shown || document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches;
    return still ? 0 : atLeast(0, this.#chart.host.duration, 500);
  }

  #shouldWait(): boolean {
    if (performance.now() < this.#deadline || this.#waits >= MOST_WAITS) return false;
    this.#waits++;
    this.wake();
    return true;
  }

  /** Makes the layout for a transition that is about to start, and tells whether the rest is left to the next frame. */
  #waitsAfterLayout(): boolean {
    return this.#stale.scene && this.#pace === 'animate' && this.#duration() > 0 && !!this.plan && this.#shouldWait();
  }

  #frame(budget: number): void {
    const chart = this.#chart;
    this.#deadline = performance.now() + budget;
    this.#drawing = true;
    let isNew = false;
    try {
      chart.sync();
      if (
        this.#stale.page &&
        !this.#stale.plan &&
        !this.#hasResized() &&
        (chart.looks.readPage() || chart.diagram.ruler?.remeasure())
      )
        this.relayout(false);
      this.#stale.page = false;
      if (!this.#waitsAfterLayout()) {
        isNew = this.#stale.scene;
        if (isNew) this.#retarget();
        this.#advance();
      }
      if (isNew) chart.report('draw');
    } catch (error) {
      // The page's own functions run here: renderLabel, a comparator, a tiling, a field.
      chart.report('draw', toProblem(error, 'draw-failed', 'The chart could not be drawn'));
      this.#transition = undefined;
      this.#stale = { plan: false, scene: false, picture: false, overlay: false, tooltip: false, page: false };
      this.#pace = 'keep';
    }
    this.#drawing = false;
    this.#tellListeners(isNew);
    if (this.#transition) this.wake();
    // Listeners may have asked for more.
    chart.sync();
    if (this.#stale.scene || this.#stale.overlay || this.isMoving || chart.source.loading || chart.lazy.pending.size)
      return;
    chart.host.flushUpdate();
    this.#settled?.resolve();
    this.#settled = undefined;
  }

  #advance(): void {
    const running = this.#transition;
    if (running && !running.hasStarted && (this.#shouldWait() || (running.prepare() && this.#shouldWait()))) return;
    this.#waits = 0;
    const frame = running?.frame();
    if (!frame) this.#transition = undefined;
    if (running || this.#stale.picture) {
      this.shown = frame ?? this.target;
      this.#chart.labels.place(this.shown, this.target);
      if (!this.isMoving) this.#chart.pointer.lookAgain();
      this.painter.paint(this.shown, this.isMoving);
    } else if (this.#stale.overlay) this.painter.paintOverlay(this.shown, this.isMoving);
    else if (this.#stale.tooltip) this.#chart.tooltip.move();
    this.#stale.picture = this.#stale.overlay = this.#stale.tooltip = false;
  }

  #tellListeners(isNew: boolean): void {
    const chart = this.#chart;
    const { target } = this;
    if (isNew) {
      chart.camera.tell();
      this.#tellLabelled(target);
      // The breadcrumb and the accessibility tree follow the layout.
      if (!this.#resting) chart.host.requestUpdate();
    }
    if (target && !this.#resting && !this.#stale.scene && this.#asked !== target)
      chart.lazy.update((this.#asked = target));
    this.painter.placeSpinners(this.shown);
    if (this.#owesEnd && !this.#transition) {
      this.#owesEnd = false;
      chart.emit('animation-end', null);
    }
  }
}
