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

  constructor(deps: Dependencies) {
    this.#deps = deps;
    deps.model.onChange.add(() => deps.scheduler.relayout());
  }

  /** Undefined without anything to show, or without room. */
  get plan(): Plan | undefined {
    const { model, scheduler } = this.#deps;
    const tree = model.sync();
    if (scheduler.stale.plan) this.#renew(tree);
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

  #renew(tree: Tree | null): void {
    const { host, scheduler, model, filter, viewport, prepare, contextFor, makePlan } = this.#deps;
    scheduler.stale.plan = false;
    this.#plan = undefined;
    this.context = undefined;
    if (!host.isConnected) return;
    host.flushUpdate();
    prepare(tree);
    // The view may have had to move, and a listener may have changed anything on hearing of it.
    const now = model.sync();
    if (scheduler.stale.plan) return this.#renew(now);
    // The legend and the breadcrumb take their room first.
    host.requestUpdate();
    host.flushUpdate();
    viewport.update();
    if (!tree || filter.leavesNothing || !viewport.size.width) return;
    this.#plannedVersion = tree.version;
    this.context = contextFor(filter.tree!, viewport.size);
    this.#plan = makePlan(this.context);
  }
}
