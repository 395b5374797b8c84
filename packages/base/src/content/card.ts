import { labelBox, type Mark } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import type { Rendered } from '../options-element.js';
import { Outlet } from './outlet.js';

/** One HTML label: a frame in the shadow root that follows a mark, with a slot for content that lives in the page. */
export class Card {
  readonly frame = Object.assign(document.createElement('div'), { className: 'card' });
  /** What a render function's content was made from. */
  stamp?: unknown[];
  /** The layout that it was last filled for. */
  filledFor?: object;
  needsMeasuring = true;
  readonly id: string;
  readonly #slot = document.createElement('slot');
  #outlet?: Outlet;
  readonly #fillsBox: boolean;

  constructor(id: string, layer: HTMLElement, fillsBox: boolean) {
    this.#fillsBox = fillsBox;
    this.frame.classList.toggle('held', fillsBox);
    this.id = id;
    this.frame.append(this.#slot);
    layer.append(this.frame);
  }

  get hasFocus(): boolean {
    return this.frame.matches(':focus-within');
  }

  #useSlot(name: string): void {
    if (this.#slot.name === name) return;
    this.#slot.name = name;
    this.needsMeasuring = true;
  }

  showLive(): void {
    this.#outlet?.remove();
    this.#outlet = this.stamp = undefined;
    this.#useSlot(`label:${this.id}`);
  }

  show(chart: Chart, node: number, content: Rendered | HTMLTemplateElement, stamp?: unknown[]): void {
    (this.#outlet ??= new Outlet(`label:${this.id}`)).show(chart, node, content);
    this.#useSlot(this.#outlet.element.slot);
    this.stamp = stamp;
    this.needsMeasuring = true;
  }

  /** Without a mark it is out of sight, but keeps its state and its focus. */
  place(mark: Mark | undefined): void {
    const { style } = this.frame;
    style.opacity = String(mark ? mark.opacity * mark.label!.opacity : 0);
    style.pointerEvents = mark ? '' : 'none';
    if (!mark) return;
    const { x, y, width, height } = labelBox(mark)!;
    style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px) scale(${mark.scale})`;
    style.color = mark.label!.color ?? '';
    style.zIndex = String(Math.max(-999, mark.layer));
    if (this.#fillsBox) Object.assign(style, { width: `${width}px`, height: `${height}px` });
  }

  remove(): void {
    this.#outlet?.remove();
    this.frame.remove();
  }
}
