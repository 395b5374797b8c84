import { labelBox, type Mark, type Point } from '@hierarchy-elements/core';
import { shadowPart, type Host } from '../../index.js';
import { SlottedContent, type Content } from './slotted-content.js';

/** The attributes that the element itself sets on the child that holds a label. */
const OWN_ATTRIBUTES = ['slot', 'data-state'];

/** One HTML label: an element in the shadow root that follows a mark, with a slot for content that lives in the page. */
export class HtmlLabel {
  readonly element = Object.assign(document.createElement('div'), { className: 'card' });
  /** What a render function's content was made from. */
  key?: unknown[];
  /** The number of the layout that it was last filled for. */
  filledFor?: number;
  needsMeasuring = true;
  readonly id: string;
  readonly #slot = document.createElement('slot');
  #content?: SlottedContent;
  readonly #host: Host;
  readonly #fillsBox: boolean;

  constructor(host: Host, id: string, fillsBox: boolean) {
    this.#host = host;
    this.#fillsBox = fillsBox;
    this.element.classList.toggle('held', fillsBox);
    this.id = id;
    this.element.append(this.#slot);
    shadowPart(host, 'cards')!.append(this.element);
  }

  get isLost(): boolean {
    return !!this.#content?.isLost;
  }

  get hasFocus(): boolean {
    return this.element.matches(':focus-within');
  }

  #useSlot(name: string): void {
    if (this.#slot.name === name) return;
    this.#slot.name = name;
    this.needsMeasuring = true;
  }

  /** Content that is only inline gets the margins of a built-in label. Any block is left as its author made it. */
  get isBareText(): boolean {
    const [wrapper] = this.#slot.assignedElements();
    const isPlain =
      wrapper?.localName === 'div' && wrapper.getAttributeNames().every((name) => OWN_ATTRIBUTES.includes(name));
    return isPlain && [...wrapper.children].every((child) => getComputedStyle(child).display.startsWith('inline'));
  }

  /** An ellipsis would hide the whole of a control or a picture that does not quite fit. */
  get hasOnlyWords(): boolean {
    return !this.#slot.assignedElements()[0]?.querySelector('button, input, select, textarea, img, svg, canvas');
  }

  showLive(): void {
    this.#content?.remove();
    this.#content = undefined;
    this.key = undefined;
    this.#useSlot(`label:${this.id}`);
  }

  show(content: Content, key?: unknown[]): void {
    this.#content ??= new SlottedContent(this.#host, `label:${this.id}`);
    this.#content.show(content);
    this.#useSlot(this.#content.slot);
    this.key = key;
    this.needsMeasuring = true;
  }

  /** Without a mark it is out of sight, but keeps its state and its focus. */
  place(mark: Mark | undefined): void {
    const { style } = this.element;
    style.opacity = String(mark ? mark.opacity * mark.label!.opacity : 0);
    style.pointerEvents = mark ? '' : 'none';
    if (!mark) return;
    const { x, y, width, height } = labelBox(mark)!;
    style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px) scale(${mark.scale})`;
    style.color = mark.label!.color ?? '';
    if (mark.label!.tone) style.setProperty('--node-color', mark.label!.tone);
    style.zIndex = String(Math.max(-999, mark.layer));
    if (this.#fillsBox) Object.assign(style, { width: `${width}px`, height: `${height}px` });
  }

  /** Writes part states on the page's element. Returns true if they are others than before. */
  showStates(states: string): boolean {
    const [own] = this.#slot.assignedElements() as HTMLElement[];
    if (!own || own.dataset.state === states) return false;
    own.dataset.state = states;
    return true;
  }

  /** The transitions of the page's CSS that are running in it. */
  get transitions(): Animation[] {
    const animations = this.#slot.assignedElements().flatMap((own) => own.getAnimations?.({ subtree: true }) ?? []);
    return animations.filter((each) => 'transitionProperty' in each);
  }

  /** Shifts it from its place, and lays it over the others, on a ground that stands in for its mark. Without a shift, it goes back. */
  lift(shift?: Point, ground?: string): void {
    this.element.style.background = ground ?? '';
    this.element.classList.toggle('lifted', !!shift);
    this.element.style.translate = shift ? `${Math.round(shift.x)}px ${Math.round(shift.y)}px` : '';
  }

  remove(): void {
    this.#content?.remove();
    this.element.remove();
  }
}

/** Gives labels the look of their states at once. */
export function finishTransitions(labels: HtmlLabel[]): void {
  for (const transition of labels.flatMap((label) => label.transitions)) transition.finish();
}
