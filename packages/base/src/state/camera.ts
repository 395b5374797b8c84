import { HOME_VIEW, warning, type Plan, type Point, type Size, type View } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

type Aim = (plan: Plan, view: View, size: Size) => View | undefined;

export function zoomedAt({ x, y }: Point, factor: number, view: View, plan: Plan): View {
  // The limit on the scale is applied first, or the picture would slide when it is reached.
  const { k } = plan.constrain({ ...view, k: view.k * factor });
  return { x: x - ((x - view.x) * k) / view.k, y: y - ((y - view.y) * k) / view.k, k };
}

/** The pan and zoom. A move that depends on the layout waits until there is one. */
export class Camera {
  view: View = HOME_VIEW;
  readonly #chart: Chart;
  #aims: Aim[] = [];
  #told: View = HOME_VIEW;
  /** The view was set since the last layout. */
  #isSet = false;

  constructor(chart: Chart) {
    this.#chart = chart;
  }

  /** The view with every move that was asked for made. */
  get settledView(): View {
    const plan = this.#aims.length ? this.#chart.stage.plan : undefined;
    if (plan) this.resolve(plan);
    return { ...this.view };
  }

  /** Sets the view without an event. */
  set(view: Partial<View> | null | undefined): void {
    const { x, y, k } = { ...(view ? this.view : HOME_VIEW), ...view };
    const isValid = Number.isFinite(x + y + k) && k > 0;
    this.#chart.report(
      'view',
      isValid ? undefined : warning('invalid-option', 'view needs finite x and y, and a k above 0.'),
    );
    if (!isValid || (!this.#aims.length && same({ x, y, k }, this.view))) return;
    this.#aims = [(plan, wanted) => (this.#told = plan.constrain(wanted))];
    this.view = this.#told = { x, y, k };
    this.#isSet = true;
    this.#chart.stage.reframe(false);
  }

  /** Does something without the camera moves that it asks for, if `view` has just been set: properties apply in any order. */
  keepingSetView(act: () => void): void {
    const aims = [...this.#aims];
    act();
    if (this.#isSet) this.#aims = aims;
  }

  /** Moves the camera, in a transition unless a gesture drives it. */
  aim(aim: Aim, animate = true): void {
    this.#aims.push(aim);
    this.#chart.stage.reframe(animate);
  }

  zoomBy(factor: number): void {
    if (factor > 0 && Number.isFinite(factor))
      this.aim((plan, view, size) => zoomedAt({ x: size.width / 2, y: size.height / 2 }, factor, view, plan));
  }

  /** Keeps the same part of the picture in view. */
  resize(from: Size, to: Size): void {
    const { x, y, k } = this.view;
    this.view = { x: (x * to.width) / from.width, y: (y * to.height) / from.height, k };
  }

  resolve(plan: Plan): void {
    const { size } = this.#chart.stage;
    this.#isSet = false;
    for (const aim of this.#aims.splice(0)) this.view = plan.constrain(aim(plan, this.view, size) ?? this.view);
    this.view = plan.constrain(this.view);
  }

  /** Fires `view-change` if the view is not what listeners last heard. */
  tell(): void {
    if (same(this.view, this.#told)) return;
    this.#told = this.view;
    this.#chart.emit('view-change', { view: { ...this.view } });
  }
}

const same = (a: View, b: View): boolean => a.x === b.x && a.y === b.y && a.k === b.k;
