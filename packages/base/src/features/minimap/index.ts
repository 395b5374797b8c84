import {
  centerOf,
  centerOn,
  clamp,
  contains,
  partInView,
  project,
  type Box,
  type Plan,
  type Point,
} from '@hierarchy-elements/core';
import { Overview } from '@hierarchy-elements/core/features/minimap/overview';
import { html, type TemplateResult } from 'lit';
import { boxInWindow, Controller, shadowPart, type Chart, type Extension } from '../../index.js';
import { minimapStyles } from './styles.js';

/** The px that the viewport takes in the overview at least, so that it can be seen and held. */
const LEAST_WINDOW = 8;
/** The px of the view that a drag leaves free beyond the picture. */
const MARGIN = 40;

/**
 * An overview of the whole picture, with the viewport on it. It is painted once for each plan. The viewport is an element of
 * its own, so a pan only moves that.
 */
export default class Minimap extends Controller implements Extension {
  static styles = minimapStyles;

  #made?: { plan: Plan; overview: Overview; paintedOn?: HTMLCanvasElement };
  /** During a drag: from the pointer to the middle of the viewport, in px of the overview. */
  #grip?: Point;

  constructor(chart: Chart) {
    super(chart);
    chart.frames.afterFrame.add(() => this.#update());
    chart.host.addController({ hostUpdated: () => this.#update() });
  }

  /** The part of the picture at rest that is in view. */
  get #inView(): Box {
    const { camera, viewport } = this.chart;
    const { x, y, k } = camera.view;
    return project({ x: -x, y: -y, ...viewport.size }, { x: 0, y: 0, k: 1 / k });
  }

  #update(): void {
    const { host, planner, animator, viewport, platform, scheduler } = this.chart;
    const map = shadowPart(host, 'minimap');
    const plan = planner.lastPlan;
    // While a new plan is on its way, the old overview stays.
    if (!map || (animator.target && (!plan || scheduler.stale.scene))) return;
    if (this.#made?.plan !== plan) this.#made = plan && { plan, overview: new Overview(plan.sketch!(), viewport.size) };
    const made = this.#made;
    const inView = this.#inView;
    map.hidden = !made || (made.overview.bounds.width <= inView.width && made.overview.bounds.height <= inView.height);
    if (!made || map.hidden) return;

    const { overview } = made;
    const [canvas, frame] = map.children as unknown as [HTMLCanvasElement, HTMLElement];
    if (made.paintedOn !== canvas)
      platform.paint(canvas, overview.size, viewport.scale, (surface) =>
        overview.draw(surface, planner.context!, made.plan.items.parentOf),
      );
    made.paintedOn = canvas;
    const { x, y, width, height } = partInView(overview.place(inView, LEAST_WINDOW), overview.size);
    Object.assign(frame.style, {
      translate: `${x}px ${y}px`,
      width: `${Math.max(0, width).toFixed(1)}px`,
      height: `${Math.max(0, height).toFixed(1)}px`,
      transition: animator.transition ? `all ${animator.duration}ms` : '',
    });
  }

  /** In px of the overview, whatever scale the page applies. */
  #pointOf(event: PointerEvent): Point {
    const { x, y, width } = boxInWindow((event.currentTarget as HTMLElement).querySelector('canvas')!);
    const scale = this.#made!.overview.size.width / width;
    return { x: (event.clientX - x) * scale, y: (event.clientY - y) * scale };
  }

  #press(event: PointerEvent): void {
    if (event.button || !this.#made || this.chart.host.gestures === 'none') return;
    const point = this.#pointOf(event);
    const held = this.#made.overview.place(this.#inView, LEAST_WINDOW);
    const middle = contains(held, point.x, point.y) ? centerOf(held) : point;
    this.#grip = { x: middle.x - point.x, y: middle.y - point.y };
    if (event.isTrusted) (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    this.#drag(event);
  }

  #drag(event: PointerEvent): void {
    const { camera, animator } = this.chart;
    if (!this.#grip || !this.#made) return;
    const { overview } = this.#made;
    const { x, y } = this.#pointOf(event);
    const target = overview.pointAt({ x: x + this.#grip.x, y: y + this.#grip.y });
    const { bounds } = overview;
    animator.noteGesture();
    camera.move((_plan, { k }, size) => {
      // The view goes no further than the picture does, and keeps its middle where the picture is smaller.
      const within = (place: number, start: number, length: number, room: number): number => {
        const half = Math.min(length, (room - 2 * MARGIN) / k) / 2;
        return clamp(place, start + half, start + length - half);
      };
      const middle = {
        x: within(target.x, bounds.x, bounds.width, size.width),
        y: within(target.y, bounds.y, bounds.height, size.height),
      };
      return centerOn(middle, k, size);
    }, false);
  }

  renderNote(): TemplateResult | undefined {
    const release = (): void => (this.#grip = undefined);
    // The keys and a screen reader move through the nodes themselves.
    return 'withMinimap' in this.chart.host && this.chart.host.withMinimap
      ? html`<div
          class="minimap"
          part="minimap"
          aria-hidden="true"
          hidden
          @pointerdown=${(event: PointerEvent) => this.#press(event)}
          @pointermove=${(event: PointerEvent) => this.#drag(event)}
          @pointerup=${release}
          @pointercancel=${release}
        >
          <canvas></canvas>
          <div class="window"></div>
        </div>`
      : undefined;
  }
}
