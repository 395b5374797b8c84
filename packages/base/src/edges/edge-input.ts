import { NO_NODE, type Point } from '@hierarchy-elements/core';
import type { Edge } from '@hierarchy-elements/core/edges/edge';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import { dispatch } from '../host/events.js';
import type { Extension } from '../host/extension.js';
import { whenRendered } from '../host/host.js';
import { itemOf } from '../input/clicks.js';
import { clientOf, isOnControl } from '../input/pointer.js';
import { publicEdge } from '../output/visible-edges.js';
import type { EdgeHover } from './edge-hover.js';

const STEP_KEYS: Record<string, number> = { ']': 1, '[': -1 };
const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta'];

const endsAt = ({ source, target }: Edge, node: number): boolean => source.node === node || target.node === node;

/** Hovers and clicks edges. From the keyboard, the brackets step through those of the focused node. */
export class EdgeInput extends Controller implements Extension {
  readonly #edges: EdgeHover;
  readonly #describe: (edge: Edge) => string;

  constructor(chart: Chart, edges: EdgeHover, describe: (edge: Edge) => string) {
    super(chart);
    this.#edges = edges;
    this.#describe = describe;
    const { host, pointer, frames } = chart;
    host.addController({ hostDisconnected: () => this.#leave('keyboard') });
    pointer.onLeave.add((event) => this.#leave('pointer', event));
    whenRendered(host, 'view', (view) => {
      view.addEventListener('pointermove', (event) => event.pointerType !== 'touch' && this.#point(event));
      view.addEventListener('click', (event) => this.#click(event), { capture: true });
      view.addEventListener('pointerdown', (event) => this.#leave('keyboard', event));
      view.addEventListener('focusout', (event) => this.#leave('keyboard', event));
    });
    frames.beforePaint.add(() => this.#hoverAgain());
  }

  #leave(by: EdgeHover['by'], event?: Event): void {
    if (this.#edges.by === by) this.#edges.set(undefined, by, event);
  }

  /** The picture has changed, and the hovered edge may no longer be under the pointer or at the focus. */
  #hoverAgain(): void {
    const { hover, focus, planner, animator } = this.chart;
    const edges = this.#edges;
    if (!edges.isActive) return;
    const edge = edges.shown?.edge;
    if (edges.by === 'keyboard') {
      const items = planner.lastPlan?.items;
      if (!edge || !items || !endsAt(edge, focus.nodeIn(items))) this.#leave('keyboard');
    } else if (!edge || animator.isMoving) this.#leave('pointer');
    else if (hover.client) edges.set(this.#edgeUnder(hover.client), 'pointer');
  }

  #edgeUnder(client: Point): Edge | undefined {
    const { viewport, pointer, animator } = this.chart;
    return pointer.isBusy || animator.isMoving ? undefined : this.#edges.at(viewport.toView(client));
  }

  #point(event: MouseEvent): void {
    const edge = this.#edgeUnder(clientOf(event));
    if (edge) this.#edges.set(edge, 'pointer', event);
    else this.#leave('pointer', event);
  }

  #click(event: MouseEvent): void {
    const { host, press, hover } = this.chart;
    if (press.swallowsClick || isOnControl(event) || itemOf(event) !== NO_NODE) return;
    const edge = this.#edgeUnder(clientOf(event));
    // A finger cannot hover, so its tap shows the tooltip.
    if (hover.isTouch) this.#edges.set(edge, 'pointer', event);
    if (edge) dispatch(host, 'edge-click', { edge: publicEdge(edge), sourceEvent: event });
  }

  shortcut(event: KeyboardEvent, focused: number): boolean {
    const edges = this.#edges;
    // Many keyboards need AltGr for a bracket, which may arrive as Ctrl and Alt.
    if (event.key in STEP_KEYS && !event.metaKey && (!event.ctrlKey || event.altKey))
      return this.#step(STEP_KEYS[event.key], focused, event);
    const edge = edges.by === 'keyboard' ? edges.shown?.edge : undefined;
    if (!edge || MODIFIER_KEYS.includes(event.key)) return false;
    if (event.key === 'Enter' || event.key === ' ') {
      dispatch(this.chart.host, 'edge-click', { edge: publicEdge(edge), sourceEvent: event });
      return true;
    }
    edges.set(undefined, 'keyboard', event);
    return event.key === 'Escape';
  }

  #step(by: number, node: number, event: Event): boolean {
    const edges = this.#edges;
    const own = edges.all.map(({ edge }) => edge).filter((edge) => endsAt(edge, node));
    if (!own.length) return false;
    const now = own.findIndex((edge) => edges.isOn(edge));
    const index = now < 0 && by < 0 ? own.length - 1 : (now + by + own.length) % own.length;
    edges.set(own[index], 'keyboard', event);
    this.chart.feedback.announce('edgePosition', {
      edge: this.#describe(own[index]),
      position: index + 1,
      count: own.length,
    });
    return true;
  }
}
