import { findMark, Mark, NO_NODE, type Scene } from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import { Callbacks } from '../host/callbacks.js';
import { dispatch } from '../host/events.js';
import { whenRendered, type Host } from '../host/host.js';
import type { Hover } from '../state/hover.js';
import { clientOf, isOnControl, type Pointer } from './pointer.js';
import type { Press } from './press.js';

interface Dependencies {
  host: Host;
  model: Model;
  hover: Hover;
  pointer: Pointer;
  press: Press;
  /** Whether a click on the mark would lead to what lies below it. */
  opens(mark: Mark): boolean;
  /** The mark with the focus ring, which the menu key is for. */
  ringedMark(): Mark | undefined;
}

/** Fires `node-click` and `node-contextmenu`. */
export class Clicks {
  /** A click or Enter that no listener has stopped. On the background it has no mark. */
  readonly onActivate = new Callbacks<[mark: Mark | undefined, event: Event]>();
  /** What listeners said to the long press of the finger that is down. Some browsers fire `contextmenu` for it, and some do not. */
  #allowsMenu?: boolean;
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
    whenRendered(deps.host, 'view', (view) => {
      view.addEventListener('click', (event) => this.#click(event));
      view.addEventListener('contextmenu', (event) => this.#contextMenu(event));
      view.addEventListener('pointerdown', () => (this.#allowsMenu = undefined));
    });
    deps.press.onHold.add((event) => this.#askForMenu(deps.pointer.markAt(clientOf(event)), event));
  }

  /** For the keyboard, which can be on a node that has no mark in the scene. */
  activateNode(node: number, scene: Scene | undefined, sourceEvent: Event): void {
    const tree = this.#deps.model.tree!;
    const mark = findMark(scene, tree, node) ?? new Mark(tree, node, { x: 0, y: 0, width: 0, height: 0 }, {});
    this.#activate(mark, sourceEvent);
  }

  /** Returns false if a listener has stopped it. */
  #activate(mark: Mark | undefined, sourceEvent: Event): boolean {
    const isAllowed = this.#ask('node-click', mark, sourceEvent);
    // A listener may have changed the data.
    const tree = this.#deps.model.sync();
    if (isAllowed && tree && (!mark || (tree === mark.tree && tree.has(mark.node))))
      this.onActivate.run(mark, sourceEvent);
    return isAllowed;
  }

  #ask(type: 'node-click' | 'node-contextmenu', mark: Mark | undefined, sourceEvent: Event): boolean {
    const { host, model } = this.#deps;
    return dispatch(host, type, { node: mark ? model.node(mark.node) : null, sourceEvent });
  }

  #click(event: MouseEvent): void {
    const { hover, pointer, press, opens } = this.#deps;
    if (press.swallowsClick || isOnControl(event) || itemOf(event) !== NO_NODE) return;
    const mark = pointer.markAt(clientOf(event));
    press.takeFocus(mark);
    // A finger cannot hover, so a tap that has nothing to open shows the tooltip.
    const showsTooltip = hover.isTouch && !!mark && !opens(mark);
    if (this.#activate(mark, event) && showsTooltip) pointer.hoverAt(clientOf(event));
  }

  #askForMenu(mark: Mark | undefined, event: Event): boolean {
    const { hover, press } = this.#deps;
    const isAllowed =
      (hover.isTouch && press.pointers.size ? this.#allowsMenu : undefined) ??
      this.#ask('node-contextmenu', mark, event);
    this.#allowsMenu = isAllowed;
    return isAllowed;
  }

  #contextMenu(event: MouseEvent): void {
    const { hover, pointer, ringedMark } = this.#deps;
    if (isOnControl(event)) return;
    const mark = ringedMark() ?? pointer.markAt(clientOf(event));
    const isAllowed = this.#askForMenu(mark, event);
    // A long press is for the tooltip.
    if (!isAllowed || (hover.isTouch && mark)) event.preventDefault();
  }
}

/** The node of the tree item that assistive technology has sent a click to, or `NO_NODE`. */
export function itemOf({ target }: Event): number {
  const item = (target as Element).closest?.<HTMLElement>('.marks > [role=treeitem]');
  return item ? Number(item.dataset.node) : NO_NODE;
}
