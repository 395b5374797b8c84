import { focusMarks, shadowPart, type Chart } from '@hierarchy-elements/base';
import { clamp, findMark } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';

type Dependencies = Pick<Chart, 'host' | 'model' | 'feedback' | 'style' | 'viewport' | 'animator' | 'frames'>;

/** What a name is being typed for. */
export interface Typing {
  /** Why a name cannot be had, or nothing. */
  check(label: string): string;
  /** Undefined if the user has given up. */
  close(label: string | undefined): void;
}

const LEAST = { width: 150, height: 28 };
/** What browsers give as the code of a key that an input method has taken. Safari does so for the Enter that ends it. */
const COMPOSING = 229;

/** A text field over a card. It is a real one, so input methods, dictation and a phone's keyboard work. */
export class NameInput {
  readonly #deps: Dependencies;
  #open?: Typing & { node: number };

  constructor(deps: Dependencies) {
    this.#deps = deps;
    const { host, model, frames } = deps;
    frames.afterFrame.add(() => this.#place());
    host.addController({ hostDisconnected: () => this.#close('') });
    model.onReplace.add(() => this.#close(''));
    model.onSync.add(() => this.#open && !model.tree?.has(this.#open.node) && this.#close(''));
  }

  get isOpen(): boolean {
    return !!this.#open;
  }

  get #field(): HTMLInputElement | null {
    return shadowPart(this.#deps.host, 'name-input');
  }

  /** A phone shows its keyboard only if the field gets the focus within the tap, so it is rendered at once. */
  open(node: number, typing: Typing): void {
    const { host, model } = this.#deps;
    this.#close('');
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
    const { host } = this.#deps;
    const typing = this.#open;
    if (!typing) return;
    this.#open = undefined;
    if (this.#field?.matches(':focus')) focusMarks(host);
    host.requestUpdate();
    typing.close(label);
  }

  #keydown(event: KeyboardEvent): void {
    const field = this.#field!;
    if (event.isComposing || event.keyCode === COMPOSING || !['Enter', 'Escape'].includes(event.key)) return;
    // Escape is not for a dialog round the chart, nor Enter for a form.
    event.preventDefault();
    event.stopPropagation();
    field.setCustomValidity(event.key === 'Enter' ? this.#open!.check(field.value.trim()) : '');
    if (field.reportValidity()) this.#close(event.key === 'Enter' ? field.value.trim() : undefined);
  }

  /** A click elsewhere keeps what was typed. Going to another window, as an input method may, leaves the field open. */
  #blur({ target }: Event): void {
    const field = target as HTMLInputElement;
    if (!this.#open || (field.getRootNode() as ShadowRoot).activeElement === field) return;
    const label = field.value.trim();
    const objection = this.#open.check(label);
    if (objection) this.#deps.feedback.announce('nameTaken');
    this.#close(objection ? '' : label);
  }

  #place(): void {
    const { model, viewport, animator, style } = this.#deps;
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
      aria-label=${this.#deps.feedback.text('name')}
      @keydown=${(event: KeyboardEvent) => this.#keydown(event)}
      @input=${({ target }: Event) => (target as HTMLInputElement).setCustomValidity('')}
      @blur=${(event: Event) => this.#blur(event)}
    />`;
  }
}
