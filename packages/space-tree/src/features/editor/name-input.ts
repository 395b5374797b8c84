import { Controller, focusMarks, shadowPart, type Chart } from '@hierarchy-elements/base';
import { clamp, findMark, NO_NODE, sameNode, type Tree } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';

/** What a name is being typed for. New data may give the node another index, so each method is given the present one. */
export interface Typing {
  /** Why a name cannot be had, or nothing. */
  check(node: number, label: string): string;
  /** Undefined if the user has given up. */
  close(node: number, label: string | undefined): void;
}

const LEAST = { width: 150, height: 28 };
/** What browsers give as the code of a key that an input method has taken. Safari does so for the Enter that ends it. */
const COMPOSING = 229;

/** A text field over a card. It is a real one, so input methods, dictation and a phone's keyboard work. */
export class NameInput extends Controller {
  /** The node left the data while its name was being typed, so the next keys may still be meant for that name. */
  wasCutOff = false;
  #open?: Typing & { node: number };

  constructor(chart: Chart) {
    super(chart);
    const { host, model, frames } = chart;
    frames.afterFrame.add(() => this.#place());
    host.addController({ hostDisconnected: () => this.#close('') });
    model.onChange.add((previous) => this.#carryOver(previous));
    host.addEventListener('pointerdown', () => (this.wasCutOff = false));
  }

  /** Typing goes on in new data, as long as that has the node. */
  #carryOver(previous: Tree | null): void {
    const { model, filtered } = this.chart;
    if (!this.#open) return;
    this.#open.node = sameNode(previous, this.#open.node, model.tree);
    filtered.exempt(this.#open.node);
    if (this.#open.node !== NO_NODE) return;
    this.wasCutOff = !!this.#field?.matches(':focus');
    this.#close('');
  }

  get isOpen(): boolean {
    return !!this.#open;
  }

  get #field(): HTMLInputElement | null {
    return shadowPart(this.chart.host, 'name-input');
  }

  /** A phone shows its keyboard only if the field gets the focus within the tap, so it is rendered at once. */
  open(node: number, typing: Typing): void {
    const { host, model, filtered } = this.chart;
    this.#close('');
    filtered.exempt(node);
    this.#open = { ...typing, node };
    host.requestUpdate();
    host.flushUpdate();
    const field = this.#field;
    if (!field) return;
    field.value = model.tree!.label(node);
    this.#place();
    field.focus({ preventScroll: true });
    field.select();
  }

  #close(label: string | undefined): void {
    const { host, filtered } = this.chart;
    const typing = this.#open;
    if (!typing) return;
    this.#open = undefined;
    if (this.#field?.matches(':focus')) focusMarks(host);
    host.requestUpdate();
    filtered.exempt(NO_NODE);
    if (typing.node !== NO_NODE) typing.close(typing.node, label);
  }

  /** Takes a key that was pressed before the editor's code had arrived, and so before the field could have the focus. */
  type(event: KeyboardEvent): true {
    const field = this.#field!;
    const { key } = event;
    const [start, end] = [field.selectionStart!, field.selectionEnd!];
    if (key === 'Backspace') field.setRangeText('', start === end ? Math.max(0, start - 1) : start, end, 'end');
    else if (key === 'Delete') field.setRangeText('', start, start === end ? end + 1 : end, 'end');
    else if ([...key].length === 1 && !event.ctrlKey && !event.metaKey) field.setRangeText(key, start, end, 'end');
    else this.#keydown(event);
    return true;
  }

  #keydown(event: KeyboardEvent): void {
    const field = this.#field!;
    if (event.isComposing || event.keyCode === COMPOSING || !['Enter', 'Escape'].includes(event.key)) return;
    // The page may have set data that has not been read yet.
    this.chart.model.sync();
    if (!this.#open) return;
    // Escape is not for a dialog round the chart, nor Enter for a form.
    event.preventDefault();
    event.stopPropagation();
    field.setCustomValidity(event.key === 'Enter' ? this.#open.check(this.#open.node, field.value.trim()) : '');
    if (field.reportValidity()) this.#close(event.key === 'Enter' ? field.value.trim() : undefined);
  }

  /** A click elsewhere keeps what was typed. Going to another window, as an input method may, leaves the field open. */
  #blur({ target }: Event): void {
    const field = target as HTMLInputElement;
    this.chart.model.sync();
    if (!this.#open || (field.getRootNode() as ShadowRoot).activeElement === field) return;
    const label = field.value.trim();
    const objection = this.#open.check(this.#open.node, label);
    if (objection) this.chart.feedback.announce('nameTaken');
    this.#close(objection ? '' : label);
  }

  #place(): void {
    const { model, viewport, animator, style } = this.chart;
    const field = this.#open && this.#field;
    const mark =
      field &&
      (findMark(animator.shown, model.tree, this.#open!.node) ??
        findMark(animator.target, model.tree, this.#open!.node));
    if (!mark) return;
    const { size } = viewport;
    const width = Math.min(size.width, Math.max(LEAST.width, mark.width));
    const height = clamp(mark.height, LEAST.height, 1.3 * LEAST.height);
    const x = clamp(style.isRtl ? mark.x + mark.width - width : mark.x, 0, size.width - width);
    const y = clamp(mark.y + (mark.height - height) / 2, 0, size.height - height);
    Object.assign(field.style, { width: `${width}px`, height: `${height}px`, translate: `${x}px ${y}px` });
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#open) return nothing;
    return html`<input
      class="name-input"
      part="name-input"
      dir="auto"
      enterkeyhint="done"
      autocomplete="off"
      aria-label=${this.chart.feedback.text('name')}
      @keydown=${(event: KeyboardEvent) => this.#keydown(event)}
      @input=${({ target }: Event) => (target as HTMLInputElement).setCustomValidity('')}
      @blur=${(event: Event) => this.#blur(event)}
    />`;
  }
}
