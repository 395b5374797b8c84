import { clamp, firstResult } from '@hierarchy-elements/core';
import { boxInWindow, type Chart, Controller, focusMarks, windowOf } from '../../index.js';

/** The ms that the pointer may take without coming nearer, on its way from a mark to the tooltip. */
const PATIENCE = 250;
const FOCUSABLE = 'a[href], :is(button, input, select, textarea):enabled, summary, [tabindex]';

/** Keeps an open tooltip's node hovered while the pointer is on its way to the tooltip, and while the pointer or the focus is in it. */
export class Visit extends Controller {
  readonly #element: HTMLElement;
  #distance = Infinity;
  #isNearing = false;
  /** A finger has pressed it. */
  #isTouched = false;
  #timer?: ReturnType<typeof setTimeout>;
  #isLettingGo = false;

  constructor(chart: Chart, element: HTMLElement, signal: AbortSignal) {
    super(chart);
    const page = windowOf(element);
    const options = { capture: true, passive: true, signal };
    const setOpen = (isOpen: boolean): void => {
      element.classList.toggle('interactive', isOpen);
      element.setAttribute('aria-hidden', String(!isOpen));
    };
    this.#element = element;
    setOpen(true);
    signal.addEventListener('abort', () => {
      setOpen(false);
      clearTimeout(this.#timer);
    });
    page.addEventListener('pointermove', (event) => this.#track(event), options);
    page.addEventListener(
      'pointerdown',
      (event) => (this.#isTouched = event.pointerType === 'touch' && event.composedPath().includes(element)),
      options,
    );
    for (const type of ['pointerleave', 'focusout'])
      element.addEventListener(type, () => this.#checkLater(), { signal });
  }

  get #hasFocus(): boolean {
    return this.#element.matches(':focus-within');
  }

  /** A link that the mouse has clicked keeps the focus, but that is no reason to stay. */
  get #hasKeys(): boolean {
    const { activeElement } = this.chart.host.getRootNode() as Document;
    return this.#hasFocus && !!activeElement?.matches(':focus-visible');
  }

  get #isInside(): boolean {
    return this.#isTouched || this.#hasKeys || (!this.chart.hover.isTouch && this.#element.matches(':hover'));
  }

  #track({ clientX: x, clientY: y }: PointerEvent): void {
    const { left, right, top, bottom } = boxInWindow(this.#element);
    const distance = Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));
    this.#isNearing = distance < this.#distance;
    this.#distance = distance;
  }

  holdsHover(): boolean {
    if (this.#isLettingGo) return false;
    if (this.#isInside) return true;
    // The pointer leaves the view before it is known to be in the tooltip.
    const mayBeComing = this.#isNearing || !this.chart.hover.client;
    if (mayBeComing) this.#checkLater();
    return mayBeComing;
  }

  #checkLater(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const { hover, pointer } = this.chart;
      if (this.#isInside) return;
      this.#isLettingGo = true;
      if (hover.client) pointer.hoverAt(hover.client);
      else pointer.leave();
      this.#isLettingGo = false;
    }, PATIENCE);
  }

  /** Moves the focus from the marks into the tooltip. Returns false if nothing there can have it. */
  enter(): boolean {
    const { hover } = this.chart;
    const contents = this.#element.querySelector('slot')?.assignedElements() ?? [];
    const first = firstResult(
      contents,
      (each) => (each.matches(FOCUSABLE) ? each : each.querySelector(FOCUSABLE)) ?? undefined,
    );
    if (!first) return false;
    // The keyboard's hover would end as the marks lose the focus.
    hover.set(hover.node, 'pointer');
    (first as HTMLElement).focus();
    return true;
  }

  /** Gives the focus back to the marks, if it is in the tooltip. */
  leave(): void {
    if (this.#hasFocus) focusMarks(this.chart.host);
  }
}
