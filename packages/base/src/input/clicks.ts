import { findMark, Mark, NO_NODE } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import { dispatch } from '../host/events.js';
import { whenRendered } from '../host/host.js';
import { clientOf, isOnControl } from './pointer.js';

/** Fires `node-click` and `node-contextmenu`. */
export class Clicks extends Controller {
  /** What listeners said to the long press of the finger that is down. Some browsers fire `contextmenu` for it, and some do not. */
  #allowsMenu?: boolean;

  constructor(chart: Chart) {
    super(chart);
    whenRendered(chart.host, 'view', (view) => {
      view.addEventListener('click', (event) => this.#click(event));
      view.addEventListener('contextmenu', (event) => this.#contextMenu(event));
      view.addEventListener('pointerdown', () => (this.#allowsMenu = undefined));
    });
    chart.press.onHold.add((event) => this.#emitMenu(chart.pointer.markAt(clientOf(event)), event));
  }

  /** For the keyboard and assistive technology, which can be on a node that has no mark in the scene. */
  activateNode(node: number, sourceEvent: Event): void {
    const { model, focus, animator } = this.chart;
    const tree = model.tree!;
    focus.last = node;
    const mark = findMark(animator.target, tree, node) ?? new Mark(tree, node, { x: 0, y: 0, width: 0, height: 0 }, {});
    this.#activate(mark, sourceEvent);
  }

  /** Returns false if a listener has stopped it. */
  #activate(mark: Mark | undefined, sourceEvent: Event): boolean {
    const isAllowed = this.#emit('node-click', mark, sourceEvent);
    // The second click of a double click would mostly take back the first.
    if (isAllowed && ((sourceEvent as MouseEvent).detail !== 2 || mark?.more)) this.#act(mark, sourceEvent);
    return isAllowed;
  }

  /** What a click or Enter does. On the background it has no mark. */
  #act(mark: Mark | undefined, event: Event): void {
    const { model, filtered, lazy, viewport, diagram, features, fetcher } = this.chart;
    const isPointed = 'clientX' in event && itemOf(event) === NO_NODE;
    const point = isPointed ? viewport.toView(clientOf(event as MouseEvent)) : undefined;
    fetcher.whenReady(() => {
      // A listener may have changed the data.
      const tree = model.sync();
      const isGhost = !!mark && filtered.tree?.comparison?.statusOf(mark.node) === 'removed';
      if (!tree || (mark && (tree !== mark.tree || !(tree.has(mark.node) || isGhost)))) return;
      if (mark && features.all.some((each) => each.click?.(mark, event, point))) return;
      const onlySelects = !mark?.more && !isGhost && features.first('selection')?.pick(mark?.node ?? NO_NODE, event);
      if (!mark || onlySelects) return;
      lazy.retry(mark.node);
      diagram.activate(mark, point);
    });
  }

  /** Whether a click on the mark would lead to what lies below it. */
  #opens(mark: Mark): boolean {
    const { lazy, diagram } = this.chart;
    return (!!mark.more || lazy.isBranch(mark.node)) && diagram.responds(mark);
  }

  #emit(type: 'node-click' | 'node-contextmenu', mark: Mark | undefined, sourceEvent: Event): boolean {
    const { host, model } = this.chart;
    return dispatch(host, type, { node: mark ? model.node(mark.node) : null, sourceEvent });
  }

  #click(event: MouseEvent): void {
    const { hover, pointer, press } = this.chart;
    if (itemOf(event) !== NO_NODE) return this.activateNode(itemOf(event), event);
    // A link round the chart must not take the end of a pan for a click.
    if (press.swallowsClick) return event.preventDefault();
    if (isOnControl(event)) return;
    const mark = pointer.markAt(clientOf(event));
    press.takeFocus(mark);
    // A finger cannot hover, so a tap that has nothing to open shows the tooltip.
    const showsTooltip = hover.isTouch && !!mark && !this.#opens(mark);
    if (this.#activate(mark, event) && showsTooltip) pointer.hoverAt(clientOf(event));
  }

  #emitMenu(mark: Mark | undefined, event: Event): boolean {
    const { hover, press } = this.chart;
    const isAllowed =
      (hover.isTouch && press.pointers.size ? this.#allowsMenu : undefined) ??
      this.#emit('node-contextmenu', mark, event);
    this.#allowsMenu = isAllowed;
    // The page shows a menu of its own.
    if (!isAllowed) hover.dismiss();
    return isAllowed;
  }

  #contextMenu(event: MouseEvent): void {
    const { hover, pointer, focus } = this.chart;
    if (isOnControl(event)) return;
    const mark = focus.ringedMark ?? pointer.markAt(clientOf(event));
    const isAllowed = this.#emitMenu(mark, event);
    // A long press is for the tooltip.
    if (!isAllowed || (hover.isTouch && mark)) event.preventDefault();
  }
}

/** The node of the tree item that assistive technology has sent a click to, or `NO_NODE`. */
export function itemOf({ target }: Event): number {
  const item = (target as Element).closest?.<HTMLElement>('.marks > [role=treeitem]');
  return item ? Number(item.dataset.node) : NO_NODE;
}
