import { cached, contains, hitTest, type Point, type Scene } from '@hierarchy-elements/core';
import { isSameEdge, type Edge, type LinkedScene } from '@hierarchy-elements/core/edges/edge';
import { edgeNear, traceEdge, traceEdges, type TracedEdge } from '@hierarchy-elements/core/edges/traced-edges';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import { dispatch } from '../host/events.js';
import { publicEdge } from '../output/visible-edges.js';

/** The edge that the user is pointing at, by pointer or keyboard. */
export class EdgeHover extends Controller {
  by: 'pointer' | 'keyboard' = 'pointer';
  #edge?: Edge;
  /** Courses are found once for each scene at rest, and only when one is needed. */
  readonly #traced = new WeakMap<Scene, TracedEdge[]>();

  constructor(chart: Chart) {
    super(chart);
    chart.model.onChange.add(() => this.set(undefined, this.by));
  }

  /** The edges on screen. */
  get all(): TracedEdge[] {
    const { animator } = this.chart;
    const scene = animator.shown as LinkedScene | undefined;
    if (!scene) return [];
    return animator.isMoving ? traceEdges(scene, true) : cached(this.#traced, scene, () => traceEdges(scene, false));
  }

  /** The hovered edge as it is on screen now. */
  get shown(): TracedEdge | undefined {
    const wanted = this.#edge;
    const scene = this.chart.animator.shown as LinkedScene | undefined;
    const edge = wanted && scene?.edges.find((each) => isSameEdge(each, wanted));
    return edge && traceEdge(scene!, edge);
  }

  get isActive(): boolean {
    return !!this.#edge;
  }

  isOn(edge: Edge): boolean {
    return !!this.#edge && isSameEdge(edge, this.#edge);
  }

  /** The edge at a point of the view. A node that lies there goes first. */
  at(point: Point): Edge | undefined {
    const { shown } = this.chart.animator;
    if (!shown || !contains({ ...shown, x: 0, y: 0 }, point.x, point.y)) return undefined;
    return hitTest(shown, point) ? undefined : edgeNear(this.all, point)?.edge;
  }

  set(edge: Edge | undefined, by: EdgeHover['by'], sourceEvent: Event | null = null): void {
    const { host, scheduler } = this.chart;
    this.by = by;
    if (edge ? this.isOn(edge) : !this.#edge) return;
    this.#edge = edge;
    scheduler.repaintOverlay();
    dispatch(host, 'edge-hover', { edge: edge ? publicEdge(edge) : null, sourceEvent });
  }
}
