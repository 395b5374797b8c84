import { HOME_VIEW, warning, type Plan, type Point, type Size, type View } from '@hierarchy-elements/core';
import { Controller } from '../host/controller.js';
import { dispatch } from '../host/events.js';

/** A move of the camera. Undefined leaves it where it is. */
type Move = (plan: Plan, view: View, size: Size) => View | undefined;

export const isSameView = (a: View, b: View): boolean => a.x === b.x && a.y === b.y && a.k === b.k;

function zoomedAt({ x, y }: Point, factor: number, view: View, plan: Plan): View {
  // The limit on the scale is applied first, or the picture would slide when it is reached.
  const { k } = plan.constrain({ ...view, k: view.k * factor });
  return { x: x - ((x - view.x) * k) / view.k, y: y - ((y - view.y) * k) / view.k, k };
}

/** The pan and zoom. A move depends on the layout, so it waits until there is one. */
export class Camera extends Controller {
  view: View = HOME_VIEW;
  #moves: Move[] = [];
  /** What listeners last heard, or the page itself set. */
  #emitted: View = HOME_VIEW;
  /** The view was set since the last layout. */
  #isSet = false;

  get hasMoves(): boolean {
    return this.#moves.length > 0;
  }

  /** Sets the view without an event. */
  set(wanted: Partial<View> | null | undefined): void {
    const { x, y, k } = { ...(wanted ? this.view : HOME_VIEW), ...wanted };
    const isValid = Number.isFinite(x + y + k) && k > 0;
    const problem = isValid ? undefined : warning('invalid-option', 'view needs finite x and y, and a k above 0.');
    this.chart.feedback.report('view', problem);
    if (!isValid) return;
    this.view = { x, y, k };
    this.#emitted = this.view;
    this.#isSet = true;
    this.#moves = [
      (plan, view) => {
        this.#emitted = plan.constrain(view);
        return this.#emitted;
      },
    ];
    this.chart.scheduler.redraw(false);
  }

  /** Does something without the camera moves that it requests, if `view` has just been set: properties apply in any order. */
  keepingSetView<Result>(act: () => Result): Result {
    const [moves, isSet] = [[...this.#moves], this.#isSet];
    const result = act();
    if (isSet) this.#moves = moves;
    return result;
  }

  /** Moves the camera, in a transition unless a gesture drives it. */
  move(move: Move, animate = true): void {
    this.#moves.push(move);
    this.chart.scheduler.redraw(animate);
  }

  reset(): void {
    this.move(() => HOME_VIEW);
  }

  zoomBy(factor: number): void {
    if (!(factor > 0 && Number.isFinite(factor))) return;
    this.move((plan, view, size) => zoomedAt({ x: size.width / 2, y: size.height / 2 }, factor, view, plan));
  }

  /** Keeps the same part of the picture in view. */
  resize(from: Size, to: Size): void {
    const { x, y, k } = this.view;
    this.view = { x: (x * to.width) / from.width, y: (y * to.height) / from.height, k };
  }

  /** Makes the moves that have been waiting. */
  resolve(plan: Plan, size: Size): void {
    this.#isSet = false;
    for (const move of this.#moves.splice(0)) this.view = plan.constrain(move(plan, this.view, size) ?? this.view);
    this.view = plan.constrain(this.view);
  }

  /** Fires `view-change` if the view is not what listeners last heard. */
  emitChange(): void {
    if (isSameView(this.view, this.#emitted)) return;
    this.#emitted = this.view;
    dispatch(this.chart.host, 'view-change', { view: { ...this.view } });
  }
}
