import { HIDDEN_ROOT, NO_NODE, type ItemTree } from '@hierarchy-elements/core';
import { Controller, hasModifier, isSameView, type Extension, type KeyHandler } from '../../index.js';
import { firstItem, lastItem, nextItem, previousItem } from './item-walk.js';
import { TypeAhead } from './type-ahead.js';

const ZOOM_STEP = 1.5;
const ZOOM_KEYS: Record<string, number> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP, _: 1 / ZOOM_STEP };

/** The keys of the WAI-ARIA tree pattern. */
export default class Keyboard extends Controller implements Extension, KeyHandler {
  readonly keys: KeyHandler = this;
  readonly #typeAhead = new TypeAhead();

  /** Puts the focus ring on a node, and brings it into sight. */
  moveTo(node: number): void {
    const { host, camera, hover, focus, planner, diagram } = this.chart;
    if (node <= HIDDEN_ROOT) return;
    focus.showRingOn(node);
    diagram.uncover(node);
    const { plan, settledView } = planner;
    const next = plan?.constrain(plan.show(node, settledView));
    if (next && !isSameView(next, settledView)) camera.move(() => next);
    hover.set(node, 'keyboard');
    host.requestUpdate();
  }

  enter(): void {
    const { focus, planner } = this.chart;
    const items = planner.plan?.items;
    if (items) this.moveTo(focus.nodeIn(items));
  }

  keydown(event: KeyboardEvent): void {
    const { focus, planner, features } = this.chart;
    const items = planner.plan?.items;
    if (!items) return;
    const node = focus.nodeIn(items);
    const wasShortcut = features.all.some((each) => each.shortcut?.(event, node));
    if (wasShortcut || (!hasModifier(event) && this.#handle(event, node, items))) event.preventDefault();
  }

  /** Returns true if it took the key. */
  #handle(event: KeyboardEvent, node: number, items: ItemTree): boolean {
    const { tree, styler } = this.chart.planner.context!;
    const { key } = event;
    const hasOwnMeaning = key === ' ' || key in ZOOM_KEYS;
    if (key.length === 1 && (!hasOwnMeaning || this.#typeAhead.continues(event))) {
      this.moveTo(this.#typeAhead.find(event, tree, items, node) ?? node);
      return true;
    }
    if (key === 'Escape') return this.#escape();
    if (key in ZOOM_KEYS) {
      this.#zoom(ZOOM_KEYS[key], node);
      return true;
    }
    const target = this.#follow(event, node, items, styler.theme.rtl);
    if (target === undefined) return false;
    this.#typeAhead.reset();
    this.moveTo(target > HIDDEN_ROOT ? target : node);
    return true;
  }

  /** Does what a key says, and gives the item that the focus goes to. Undefined for a key that means nothing. */
  #follow(event: KeyboardEvent, node: number, items: ItemTree, rtl: boolean): number | undefined {
    const { focus, diagram } = this.chart;
    switch (event.key) {
      case 'ArrowDown':
        return nextItem(items, node);
      case 'ArrowUp':
        return previousItem(items, node);
      case 'Home':
        return firstItem(items);
      case 'End':
        return lastItem(items);
      case rtl ? 'ArrowLeft' : 'ArrowRight':
        if (items.isOpen(node)) return items.childrenOf(node)[0];
        focus.last = node;
        diagram.toggle(node, true);
        return this.#focusAfterAction();
      case rtl ? 'ArrowRight' : 'ArrowLeft':
        focus.last = node;
        return diagram.toggle(node, false) ? this.#focusAfterAction() : items.parentOf(node);
      case 'Enter':
      case ' ':
        this.chart.clicks.activateNode(node, event);
        return this.#focusAfterAction();
      default:
        return undefined;
    }
  }

  /** An action may have moved the focus or changed the items. */
  #focusAfterAction(): number {
    const { focus, planner } = this.chart;
    return planner.plan ? focus.nodeIn(planner.plan.items) : NO_NODE;
  }

  #escape(): boolean {
    const { navigation, hover, focus } = this.chart;
    if (!navigation.back()) {
      // With nowhere to go, the key is left to a dialog around the element.
      hover.dismiss();
      return false;
    }
    this.#typeAhead.reset();
    if (focus.showsRing) this.moveTo(this.#focusAfterAction());
    return true;
  }

  #zoom(factor: number, node: number): void {
    const { camera, focus } = this.chart;
    camera.zoomBy(factor);
    if (!focus.showsRing) return;
    // The focus stays in sight, as far as panning can keep it there.
    camera.move((plan, view) => {
      const shown = plan.show(node, view);
      return shown.k === view.k ? shown : undefined;
    });
  }
}
