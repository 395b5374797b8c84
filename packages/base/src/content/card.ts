import { labelBox, type Mark, type Size } from '@hierarchy-elements/core';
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
  readonly #id: string;
  readonly #slot = document.createElement('slot');
  #outlet?: Outlet;
  #held: 'box' | Partial<Size> = {};

  constructor(id: string, layer: HTMLElement) {
    this.#id = id;
    this.frame.append(this.#slot);
    layer.append(this.frame);
  }

  get hasFocus(): boolean {
    return this.frame.matches(':focus-within');
  }

  hold(held: 'box' | Partial<Size>): void {
    if (JSON.stringify(held) === JSON.stringify(this.#held)) return;
    this.#held = held;
    this.needsMeasuring = true;
    const { width, height } = held === 'box' ? ({} as Partial<Size>) : held;
    Object.assign(this.frame.style, { width: width ? `${width}px` : '', height: height ? `${height}px` : '' });
    this.frame.classList.toggle('held', held === 'box' || !!width || !!height);
  }

  #useSlot(name: string): void {
    if (this.#slot.name === name) return;
    this.#slot.name = name;
    this.needsMeasuring = true;
  }

  showLive(): void {
    this.#outlet?.remove();
    this.#outlet = this.stamp = undefined;
    this.#useSlot(`label:${this.#id}`);
  }

  show(chart: Chart, node: number, content: Rendered | HTMLTemplateElement, stamp?: unknown[]): void {
    (this.#outlet ??= new Outlet(`label:${this.#id}`)).show(chart, node, content);
    this.#useSlot(this.#outlet.element.slot);
    this.stamp = stamp;
    this.needsMeasuring = true;
  }

  /** Content that is only a line of text gets the margins of a built-in label. Any block is left as its author made it. */
  padBareText(wanted: boolean): void {
    const [wrapper] = this.#slot.assignedElements();
    const isPlain = wrapper?.localName === 'div' && wrapper.attributes.length === 1;
    this.frame.classList.toggle(
      'padded',
      wanted && isPlain && [...wrapper.children].every((child) => getComputedStyle(child).display.startsWith('inline')),
    );
  }

  measure(): Size {
    this.needsMeasuring = false;
    return { width: this.frame.offsetWidth, height: this.frame.offsetHeight };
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
    if (this.#held === 'box') Object.assign(style, { width: `${width}px`, height: `${height}px` });
  }

  remove(): void {
    this.#outlet?.remove();
    this.frame.remove();
  }
}
