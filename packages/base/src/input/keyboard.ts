import {
  createMark,
  findMark,
  fold,
  nearestSurvivor,
  type Mark,
  type Outline,
  type Scene,
  type Tree,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { lastItem, nextItem, previousItem } from './outline-walk.js';

const TYPE_AHEAD_MS = 700;
const ZOOM_STEP = 1.5;

/** The focus among the marks, and the keys of the WAI-ARIA tree pattern. */
export class Keyboard {
  /** The marks have had the focus at some time. */
  wasUsed = false;
  readonly #chart: Chart;
  #node = -1;
  #showsRing = false;
  #typed = { text: '', time: -Infinity };

  constructor(chart: Chart) {
    this.#chart = chart;
  }

  /** The focused node: the one last moved to or, if that is no longer in the outline, its nearest ancestor that is. */
  focusIn(outline: Outline): number {
    const { navigation, tree } = this.#chart;
    const trail: number[] = [];
    for (let node = tree!.has(this.#node) ? this.#node : navigation.node; node >= 0; node = outline.parentOf(node))
      trail.push(node);
    if (trail.at(-1) !== outline.top) trail.splice(0, Infinity, outline.top);
    const closed = outline.hidesClosed ? trail.findLastIndex((node) => !outline.isOpen(node)) : -1;
    const node = trail[Math.max(0, closed)];
    return node || (outline.childrenOf(0)[0] ?? 0);
  }

  /** The mark that gets the focus ring. For a node without a mark, it is the one that holds it. */
  ringedMark(scene: Scene): Mark | undefined {
    const { stage, tree } = this.#chart;
    const outline = stage.lastPlan?.outline;
    if (!this.#showsRing || !outline) return undefined;
    for (let node = this.focusIn(outline); node >= 0; node = outline.parentOf(node)) {
      const mark = findMark(scene, tree, node);
      if (mark) return mark;
    }
    return undefined;
  }

  /** The view has moved to a node. */
  follow(node: number): void {
    this.#node = node;
    if (this.#showsRing && node) this.#chart.hover.set(node, 'keyboard');
  }

  treeChanged(previous: Tree | null): void {
    const { tree } = this.#chart;
    this.#node = previous && tree && this.#node >= 0 ? nearestSurvivor(previous, this.#node, tree) : -1;
  }

  /** A click gives the marks the focus, so that Escape works after it. */
  takeFocus(mark: Mark | undefined): void {
    if (mark && !mark.more) this.#node = mark.node;
    this.#chart.part('marks')?.focus({ preventScroll: true });
    this.hideRing();
    this.#chart.host.requestUpdate();
  }

  readonly hideRing = (): void => {
    const { hover, stage } = this.#chart;
    if (!this.#showsRing) return;
    this.#showsRing = false;
    if (hover.by === 'keyboard') hover.set(-1, 'pointer');
    stage.repaintOverlay();
  };

  readonly focused = (event: FocusEvent): void => {
    this.wasUsed = true;
    this.#chart.host.requestUpdate();
    const outline = this.#chart.stage.plan?.outline;
    if (outline && (event.target as Element).matches(':focus-visible')) this.moveTo(this.focusIn(outline));
  };

  moveTo(node: number): void {
    const chart = this.#chart;
    if (node <= 0) return;
    this.#node = node;
    this.#showsRing = true;
    chart.diagram.uncover(node);
    const { plan } = chart.stage;
    const view = chart.camera.settledView;
    const next = plan?.constrain(plan.show(node, view));
    if (next && (next.x !== view.x || next.y !== view.y || next.k !== view.k)) chart.camera.aim(() => next);
    chart.hover.set(node, 'keyboard');
    chart.stage.repaintOverlay();
    chart.host.requestUpdate();
  }

  /** Enter, or a click that assistive technology sends to a tree item. */
  activate(node: number, event: Event): void {
    const { stage, tree, pointer } = this.#chart;
    this.#node = node;
    pointer.activate(
      findMark(stage.target, tree, node) ?? createMark(tree!, node, { x: 0, y: 0, width: 0, height: 0 }, {}),
      event,
    );
  }

  readonly keydown = (event: KeyboardEvent): void => {
    const chart = this.#chart;
    const outline = chart.stage.plan?.outline;
    if (!outline || event.isComposing || event.defaultPrevented) return;
    const node = this.focusIn(outline);
    if (event.key === 'Escape' && chart.gestures.isDragging) chart.gestures.cancel();
    else if (
      !chart.diagram.keydown?.(event, node) &&
      (event.altKey || event.ctrlKey || event.metaKey || !this.#handle(event, node, outline))
    )
      return;
    event.preventDefault();
  };

  #handle(event: KeyboardEvent, node: number, outline: Outline): boolean {
    const chart = this.#chart;
    const { diagram, camera, navigation } = chart;
    const [inward, outward] = chart.looks.styler?.theme.rtl ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const isTyping = event.timeStamp - this.#typed.time < TYPE_AHEAD_MS;
    const go = (target: number): true => {
      this.#typed.time = -Infinity;
      this.moveTo(target > 0 ? target : node);
      return true;
    };
    /** After an action that may have moved the focus or changed the outline. */
    const stay = (): true => go(chart.stage.plan ? this.focusIn(chart.stage.plan.outline) : -1);
    if (event.key.length === 1 && (isTyping || !' +=-_'.includes(event.key)))
      return this.#typeAhead(event, isTyping, node, outline);
    switch (event.key) {
      case 'ArrowDown':
        return go(nextItem(outline, node));
      case 'ArrowUp':
        return go(previousItem(outline, node));
      case 'Home':
        return go(outline.top || outline.childrenOf(0)[0]);
      case 'End':
        return go(lastItem(outline, outline.top));
      case inward:
        if (outline.isOpen(node)) return go(outline.childrenOf(node)[0]);
        this.#node = node;
        diagram.toggle?.(node, true);
        return stay();
      case outward:
        this.#node = node;
        return diagram.toggle?.(node, false) ? stay() : go(outline.parentOf(node));
      case 'Enter':
      case ' ':
        this.activate(node, event);
        return stay();
      case 'Escape':
        if (navigation.up()) return this.#showsRing ? stay() : true;
        // With nowhere to go, the key is left to a dialog around the element.
        chart.tooltip.dismissed = true;
        chart.stage.repaintOverlay();
        return false;
      case '+':
      case '=':
      case '-':
      case '_':
        camera.zoomBy('+='.includes(event.key) ? ZOOM_STEP : 1 / ZOOM_STEP);
        // The focus stays in sight, as far as panning can keep it there.
        if (this.#showsRing) camera.aim((plan, view) => [plan.show(node, view)].find(({ k }) => k === view.k));
        return true;
      default:
        return false;
    }
  }

  #typeAhead(event: KeyboardEvent, isTyping: boolean, from: number, outline: Outline): true {
    const tree = this.#chart.tree!;
    const text = (isTyping ? this.#typed.text : '') + fold(event.key);
    this.#typed = { text, time: event.timeStamp };
    // The same letter again goes on to the next label that starts with it.
    const repeats = [...text].every((letter) => letter === text[0]);
    const items: number[] = [];
    for (const stack = [outline.top]; stack.length;) {
      const node = stack.pop()!;
      items.push(node);
      if (outline.isOpen(node)) for (const child of outline.childrenOf(node).toReversed()) stack.push(child);
    }
    const start = items.indexOf(from) + +repeats;
    const match = items
      .slice(start)
      .concat(items.slice(0, start))
      .find((node) => fold(tree.label(node)).startsWith(repeats ? text[0] : text));
    this.moveTo(match ?? from);
    return true;
  }
}
