import type { ChartContext, Plan, View } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import { chartContext, prepareStyle } from './chart-context.js';

/** Keeps the plan for the present state. A stale one is made anew when it is first needed, by the frame or by a key. */
export class Planner extends Controller {
  /** What the last plan was made from. */
  context?: ChartContext;
  #plan?: Plan;
  #plannedVersion = 0;
  /** The way to a plan. Each step either writes to the page or reads it. */
  readonly #steps = [
    (): void => this.chart.host.flushUpdate(),
    (): void => prepareStyle(this.chart),
    // The legend and the breadcrumb take their room first.
    (): void => {
      this.chart.host.requestUpdate();
      this.chart.host.flushUpdate();
    },
    (): void => this.chart.viewport.update(),
    (): void => this.#makePlan(),
  ];
  #stepsLeft: (() => void)[] = [];

  constructor(chart: Chart) {
    super(chart);
    chart.model.onChange.add(() => chart.scheduler.relayout());
  }

  /** No plan can be made, because code that the picture needs is absent. The last picture stays. */
  get isBlocked(): boolean {
    const { host, model, fetcher } = this.chart;
    return fetcher.isIncomplete && !!model.tree && host.isConnected;
  }

  /** Undefined without anything to show, or without room. While it `isBlocked`, this is the plan of the picture on screen. */
  get plan(): Plan | undefined {
    while (this.step());
    return this.isBlocked ? this.lastPlan : this.#plan;
  }

  /** The plan that is in use, if it is still one of the model, without making a new one. */
  get lastPlan(): Plan | undefined {
    const { tree } = this.chart.model;
    return this.context?.tree.whole === tree && this.#plannedVersion === tree?.version ? this.#plan : undefined;
  }

  /** The camera after every pending move. */
  get settledView(): View {
    const { camera, viewport } = this.chart;
    const plan = camera.hasMoves ? this.plan : undefined;
    if (plan && !this.isBlocked) camera.resolve(plan, viewport.size);
    return { ...camera.view };
  }

  /** Takes the next step to the plan, and returns true if more are left. It starts again if a listener has changed anything. */
  step(): boolean {
    const { host, scheduler, model, features } = this.chart;
    model.sync();
    if (scheduler.stale.plan) features.update();
    if (this.isBlocked) return false;
    if (scheduler.stale.plan) {
      scheduler.stale.plan = false;
      this.#plan = undefined;
      this.context = undefined;
      this.#stepsLeft = host.isConnected ? this.#steps : [];
    }
    const [step, ...rest] = this.#stepsLeft;
    // Code that reads `plan` from within a step gets none.
    this.#stepsLeft = [];
    step?.();
    this.#stepsLeft = rest;
    return rest.length > 0;
  }

  #makePlan(): void {
    const { model, filtered, viewport, diagram } = this.chart;
    if (!model.tree || filtered.isEmpty || !viewport.size.width) return;
    this.#plannedVersion = model.tree.version;
    this.context = chartContext(this.chart, filtered.tree!, viewport.size);
    this.#plan = diagram.plan(this.context);
  }
}
