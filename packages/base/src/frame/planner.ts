import type { ChartContext, Plan, Size, Tree, View } from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import type { Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import type { Camera } from '../state/camera.js';
import type { Filter } from '../state/filter.js';
import type { Viewport } from './viewport.js';

interface Dependencies {
  host: Host;
  scheduler: Scheduler;
  model: Model;
  filter: Filter;
  camera: Camera;
  viewport: Viewport;
  /** Settles what the legend shows. It takes its room before the picture does. */
  prepare(tree: Tree | null): void;
  contextFor(tree: Tree, size: Size): ChartContext;
  makePlan(context: ChartContext): Plan;
}

/** Keeps the plan for the present state. A stale one is made anew by whoever asks first: the frame, or a key. */
export class Planner {
  /** What the last plan was made from. */
  context?: ChartContext;
  readonly #deps: Dependencies;
  #plan?: Plan;
  #plannedVersion = 0;
  /** The way to a plan. Each step either writes to the page or reads it. */
  readonly #steps = [
    (): void => this.#deps.host.flushUpdate(),
    (): void => this.#deps.prepare(this.#deps.model.tree),
    // The legend and the breadcrumb take their room first.
    (): void => {
      this.#deps.host.requestUpdate();
      this.#deps.host.flushUpdate();
    },
    (): void => this.#deps.viewport.update(),
    (): void => this.#makePlan(),
  ];
  #stepsLeft: (() => void)[] = [];

  constructor(deps: Dependencies) {
    this.#deps = deps;
    deps.model.onChange.add(() => deps.scheduler.relayout());
  }

  /** Undefined without anything to show, or without room. */
  get plan(): Plan | undefined {
    while (this.step());
    return this.#plan;
  }

  /** The plan that is in use, if it is still one of the model, without making a new one. */
  get lastPlan(): Plan | undefined {
    const { tree } = this.#deps.model;
    return this.context?.tree.whole === tree && this.#plannedVersion === tree?.version ? this.#plan : undefined;
  }

  /** The camera with every move that was asked for made. */
  get settledView(): View {
    const { camera, viewport } = this.#deps;
    const plan = camera.hasMoves ? this.plan : undefined;
    if (plan) camera.resolve(plan, viewport.size);
    return { ...camera.view };
  }

  /** Takes the next step to the plan, and tells whether more are left. It starts again if a listener has changed anything. */
  step(): boolean {
    const { host, scheduler, model } = this.#deps;
    model.sync();
    if (scheduler.stale.plan) {
      scheduler.stale.plan = false;
      this.#plan = undefined;
      this.context = undefined;
      this.#stepsLeft = host.isConnected ? this.#steps : [];
    }
    const [step, ...rest] = this.#stepsLeft;
    // Whoever asks for the plan from within a step gets none.
    this.#stepsLeft = [];
    step?.();
    this.#stepsLeft = rest;
    return rest.length > 0;
  }

  #makePlan(): void {
    const { model, filter, viewport, contextFor, makePlan } = this.#deps;
    if (!model.tree || filter.leavesNothing || !viewport.size.width) return;
    this.#plannedVersion = model.tree.version;
    this.context = contextFor(filter.tree!, viewport.size);
    this.#plan = makePlan(this.context);
  }
}
