import type { Placement } from '@floating-ui/dom';
import { toProblem } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { shadowPart, type Host } from '../host/host.js';
import type { LateCode } from '../host/late-code.js';
import { whileConnected } from '../host/window.js';
import type * as Placing from '../overlay/placement.js';
import { boxInWindow } from '../style/css-zoom.js';
import type { ChooserState } from './chooser.js';

/** The caption that tells how the data was read, and the popover that it opens. */
export class ReadingCaption {
  readonly #host: Host;
  readonly #state: ChooserState;
  readonly #late: LateCode<typeof Placing>;
  /** Fetched when it is first opened. */
  #renderChooser?: (state: ChooserState) => TemplateResult;
  /** It stays on one side while it is open, though it grows with a choice. */
  #side?: Placement;

  constructor(host: Host, state: ChooserState, late: LateCode<typeof Placing>) {
    this.#host = host;
    this.#late = late;
    this.#state = state;
    host.addController({ hostUpdated: () => this.#place() });
    whileConnected(host, (page, signal) => {
      for (const type of ['scroll', 'resize'])
        page.addEventListener(type, () => this.#place(), { capture: true, passive: true, signal });
    });
  }

  /** The popover, while it is open. */
  get #open(): HTMLElement | undefined {
    const chooser = this.#renderChooser && shadowPart(this.#host, 'chooser');
    return chooser?.matches(':popover-open') ? chooser : undefined;
  }

  async #place(): Promise<void> {
    const chooser = this.#open;
    if (!chooser?.firstElementChild) return;
    const box = boxInWindow(shadowPart(this.#host, 'reading')!);
    this.#side = await (await this.#late.fetch())?.placeBeside(chooser, box, 'button', this.#side);
  }

  /** Not every browser gives the focus back from a popover in a shadow root. */
  #beforeToggle({ target }: Event): void {
    this.#side = undefined;
    if ((target as Element).matches(':focus-within')) shadowPart(this.#host, 'reading')!.focus({ preventScroll: true });
  }

  async #toggled({ target }: Event): Promise<void> {
    const host = this.#host;
    const { feedback } = this.#state;
    try {
      this.#renderChooser ??= (await import('./chooser.js')).renderChooser;
      feedback.report('chooser');
    } catch (error) {
      (target as HTMLElement).togglePopover(false);
      feedback.report('chooser', {
        ...toProblem(error, 'network', 'The chooser could not be loaded'),
        severity: 'warning',
      });
    }
    host.requestUpdate();
    await host.updateComplete;
    this.#open?.querySelector<HTMLElement>('input:checked, select, input')?.focus({ preventScroll: true });
  }

  render(): TemplateResult | typeof nothing {
    const { feedback, choice } = this.#state;
    const { caption, isDoubtful } = choice;
    if (!caption) return nothing;
    const doubt = feedback.text('doubtful');
    return html`<button
        class="reading"
        part="reading"
        popovertarget="chooser"
        aria-haspopup="dialog"
        aria-expanded=${!!this.#open}
        title=${isDoubtful ? doubt : feedback.text('chooser')}
      >
        ${isDoubtful ? html`<i class="doubt" role="img" aria-label=${doubt}></i>` : nothing}<bdi>${caption}</bdi>
      </button>
      <div
        id="chooser"
        class="chooser"
        part="chooser"
        popover
        role="dialog"
        aria-label=${feedback.text('chooser')}
        @beforetoggle=${(event: Event) => this.#beforeToggle(event)}
        @toggle=${(event: Event) => this.#toggled(event)}
      >
        ${this.#open ? this.#renderChooser!(this.#state) : nothing}
      </div>`;
  }
}
