import { HIDDEN_ROOT, NO_NODE, type ItemTree } from '@hierarchy-elements/core';
import type { Planner } from '../frame/planner.js';
import { whenRendered, type Host } from '../host/host.js';
import { isSameView, type Camera } from '../state/camera.js';
import type { Focus } from '../state/focus.js';
import type { Hover } from '../state/hover.js';
import type { Navigation } from '../state/navigation.js';
import { itemOf } from './clicks.js';
import { firstItem, lastItem, nextItem, previousItem } from './item-walk.js';
import { TypeAhead } from './type-ahead.js';

const ZOOM_STEP = 1.5;
const ZOOM_KEYS: Record<string, number> = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP, _: 1 / ZOOM_STEP };

/** Returns true if it took the key. */
export type Shortcut = (event: KeyboardEvent, focused: number) => boolean;

interface Dependencies {
  host: Host;
  navigation: Navigation;
  camera: Camera;
  hover: Hover;
  focus: Focus;
  planner: Planner;
  /** What Enter does. */
  activate(node: number, event: Event): void;
  /** Opens or closes a node. Returns false to let the arrow key move the focus instead. */
  toggle(node: number, open: boolean): boolean;
  /** Opens whatever hides a node. */
  uncover(node: number): void;
}

/** The keys of the WAI-ARIA tree pattern. */
export class Keyboard {
  /** These get each key first. */
  readonly shortcuts: Shortcut[] = [];
  readonly #deps: Dependencies;
  readonly #typeAhead = new TypeAhead();

  constructor(deps: Dependencies) {
    this.#deps = deps;
    whenRendered(deps.host, 'marks', (marks) => {
      marks.addEventListener('keydown', (event) => this.#keydown(event));
      marks.addEventListener('focus', () => this.#focused(marks));
      marks.addEventListener('blur', () => deps.focus.hideRing());
      marks.addEventListener('click', (event) => {
        if (itemOf(event) !== NO_NODE) this.#activate(itemOf(event), event);
      });
    });
  }

  /** Puts the focus ring on a node, and brings it into sight. */
  moveTo(node: number): void {
    const { host, camera, hover, focus, planner, uncover } = this.#deps;
    if (node <= HIDDEN_ROOT) return;
    focus.showRingOn(node);
    uncover(node);
    const { plan, settledView } = planner;
    const next = plan?.constrain(plan.show(node, settledView));
    if (next && !isSameView(next, settledView)) camera.move(() => next);
    hover.set(node, 'keyboard');
    host.requestUpdate();
  }

  #activate(node: number, event: Event): void {
    this.#deps.focus.last = node;
    this.#deps.activate(node, event);
  }

  #focused(marks: HTMLElement): void {
    const { host, focus, planner } = this.#deps;
    focus.wasUsed = true;
    host.requestUpdate();
    const items = planner.plan?.items;
    if (items && marks.matches(':focus-visible')) this.moveTo(focus.nodeIn(items));
  }

  #keydown(event: KeyboardEvent): void {
    const { focus, planner } = this.#deps;
    const items = planner.plan?.items;
    if (!items || event.isComposing || event.defaultPrevented) return;
    const node = focus.nodeIn(items);
    const hasModifier = event.altKey || event.ctrlKey || event.metaKey;
    const wasShortcut = this.shortcuts.some((shortcut) => shortcut(event, node));
    if (wasShortcut || (!hasModifier && this.#handle(event, node, items))) event.preventDefault();
  }

  /** Returns true if it took the key. */
  #handle(event: KeyboardEvent, node: number, items: ItemTree): boolean {
    const { tree, styler } = this.#deps.planner.context!;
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
    const { focus, toggle } = this.#deps;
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
        toggle(node, true);
        return this.#focusAfterAction();
      case rtl ? 'ArrowRight' : 'ArrowLeft':
        focus.last = node;
        return toggle(node, false) ? this.#focusAfterAction() : items.parentOf(node);
      case 'Enter':
      case ' ':
        this.#activate(node, event);
        return this.#focusAfterAction();
      default:
        return undefined;
    }
  }

  /** An action may have moved the focus or changed the items. */
  #focusAfterAction(): number {
    const { focus, planner } = this.#deps;
    return planner.plan ? focus.nodeIn(planner.plan.items) : NO_NODE;
  }

  #escape(): boolean {
    const { navigation, hover, focus } = this.#deps;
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
    const { camera, focus } = this.#deps;
    camera.zoomBy(factor);
    if (!focus.showsRing) return;
    // The focus stays in sight, as far as panning can keep it there.
    camera.move((plan, view) => {
      const shown = plan.show(node, view);
      return shown.k === view.k ? shown : undefined;
    });
  }
}
