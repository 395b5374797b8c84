import { Controller, dispatch, type Draw, type Extension } from '@hierarchy-elements/base';
import {
  contains,
  grow,
  HIDDEN_ROOT,
  type Box,
  type ChartContext,
  type Mark,
  type Point,
} from '@hierarchy-elements/core';
import { collapseOf } from '@hierarchy-elements/core/features/collapse/collapse';
import { followIn } from '@hierarchy-elements/core/graph/direction';
import type { RadialContext } from '@hierarchy-elements/core/radial/context';
import { search } from '@hierarchy-elements/core/radial/layout/search';
import { hiddenBehind } from '@hierarchy-elements/core/radial/nodes/dots';
import type { RadialPlan } from '@hierarchy-elements/core/radial/plan';
import type { DotMark, RadialScene } from '@hierarchy-elements/core/radial/scene';
import { diagramOf } from '../../graph-state.js';
import { drawToggle, placeToggle } from './toggle.js';

/** Collapses nodes: by the page, by a button beside the hovered node, by Alt and a click, and by the arrow keys. */
export default class Collapse extends Controller implements Extension {
  /** The button that is drawn, or the lack of one. */
  #button?: { mark: Mark; box?: Box };

  readonly markAt = (point: Point): Mark | undefined => (this.#isOnButton(point) ? this.#button!.mark : undefined);

  get #closed(): number[] {
    const { tree } = this.chart.model;
    return diagramOf(this.chart)
      .collapsed.map((id) => tree!.ids.find(id))
      .filter((node) => node > HIDDEN_ROOT);
  }

  addToContext({ tree, current }: ChartContext): Partial<RadialContext> {
    return { collapse: collapseOf(tree, current, this.#closed, diagramOf(this.chart).graphOptions) };
  }

  #hiddenBy(node: number): number {
    const layout = (this.chart.planner.lastPlan as RadialPlan | undefined)?.layout;
    return layout && layout.slots[node] >= 0 ? hiddenBehind(layout, layout.slots[node]) : 0;
  }

  /** Whether anything that is drawn would go with a node. */
  #wouldHide(node: number): boolean {
    const { lastPlan, context } = this.chart.planner;
    if (!lastPlan?.items.isOpen(node) || node === context!.current || this.#closed.includes(node)) return false;
    const { tree, current } = context!;
    if (!tree.graph) return true;
    const options = diagramOf(this.chart).graphOptions;
    const collapse = collapseOf(tree, current, [...this.#closed, node], options);
    const { queue, open } = search(tree, current, followIn(tree, options), collapse);
    return queue.subarray(open).some((hidden) => (lastPlan as RadialPlan).layout.slots[hidden] >= 0);
  }

  /** Returns false if it is so already, or a listener objects. */
  setOpen(node: number, isOpen: boolean): boolean {
    const { host, model } = this.chart;
    if (node <= HIDDEN_ROOT || this.#closed.includes(node) !== isOpen) return false;
    if (!dispatch(host, 'node-toggle', { node: model.node(node), expanded: isOpen })) return false;
    const { ids } = model.tree!;
    const others = diagramOf(this.chart).collapsed.filter((id) => ids.find(id) !== node);
    diagramOf(this.chart).keepPlaces();
    Reflect.set(host, 'collapsed', isOpen ? others : [...others, ids.of(node)]);
    return true;
  }

  /** What a user asks for. Returns false if there is nothing to open or to hide. */
  toggle(node: number, isOpen: boolean): boolean {
    const { feedback, model, planner, navigation } = this.chart;
    if (isOpen ? !this.#closed.includes(node) || node === navigation.node : !this.#wouldHide(node)) return false;
    if (!this.setOpen(node, isOpen)) return true;
    if (isOpen) feedback.announce('expanded', { label: model.nameOf(node) });
    else if (planner.plan) feedback.say(this.notesOn(node).join());
    return true;
  }

  notesOn(node: number): string[] {
    const { feedback, locale } = this.chart;
    const count = this.#hiddenBy(node);
    return count ? [feedback.text('collapsed', { count: locale.formats.number(count) })] : [];
  }

  #isOnButton(point?: Point): boolean {
    const box = this.#button?.box;
    return !!box && !!point && contains(grow(box, 1), point.x, point.y);
  }

  click(mark: Mark, event: Event, point?: Point): boolean {
    const { altKey, ctrlKey, metaKey, shiftKey } = event as MouseEvent;
    // Enter goes to a node, and the other keys are for the selection.
    if (!point || ctrlKey || metaKey || shiftKey) return false;
    const { isClosed } = mark as DotMark;
    return (isClosed || altKey || this.#isOnButton(point)) && this.toggle(mark.node, isClosed);
  }

  overlay(): Draw | undefined {
    const { hover, animator, style } = this.chart;
    const scene = animator.isMoving ? undefined : (animator.shown as RadialScene | undefined);
    const mark = scene && hover.by === 'pointer' ? (hover.markIn(scene) as DotMark | undefined) : undefined;
    if (mark !== this.#button?.mark) {
      const hasButton = mark && this.#wouldHide(mark.node);
      this.#button = mark && {
        mark,
        box: hasButton ? placeToggle(scene!, this.chart.highlights.emphasis as RadialScene, mark) : undefined,
      };
    }
    const box = this.#button?.box;
    return box && ((surface) => drawToggle(surface, box, style.styler!));
  }
}
