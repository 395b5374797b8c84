import type { Placement } from '@floating-ui/dom';
import type { TemplateResult } from 'lit';
import { boxInWindow, Controller, shadowPart, whileConnected, type Chart } from '../../index.js';
import type { ReadingChoice } from '../formats/reading-choice.js';
import { placeBeside } from '../tooltip/placement.js';
import { renderForm } from './form.js';
import { chooserStyles } from './styles.js';

/** Fills and places the popover in which a user chooses another reading of the data. The caption of `formats` opens it. */
export default class Chooser extends Controller {
  static styles = chooserStyles;
  /** It stays on one side while it is open, though it grows with a choice. */
  #side?: Placement;
  /** The data was refused when it opened, so it shows all its settings. */
  #wasRefused = false;

  constructor(chart: Chart) {
    super(chart);
    chart.host.addController({ hostUpdated: () => this.#place() });
    whileConnected(chart.host, (page, signal) => {
      chart.host.renderRoot.addEventListener('toggle', () => this.#place(), { capture: true, signal });
      for (const type of ['scroll', 'resize'])
        page.addEventListener(type, () => this.#place(), { capture: true, passive: true, signal });
    });
  }

  get #popover(): HTMLElement | null {
    return shadowPart(this.chart.host, 'chooser');
  }

  get #caption(): HTMLElement {
    return shadowPart(this.chart.host, 'reading')!;
  }

  get isOpen(): boolean {
    return !!this.#popover?.matches(':popover-open');
  }

  render(choice: ReadingChoice): TemplateResult {
    return renderForm(this.chart, choice, this.#wasRefused);
  }

  /** Not every browser gives the focus back from a popover in a shadow root. */
  beforeToggle(): void {
    this.#side = undefined;
    if (this.#popover?.matches(':focus-within')) this.#caption.focus({ preventScroll: true });
  }

  async afterToggle(): Promise<void> {
    const { host, source } = this.chart;
    this.#wasRefused = !source.notes?.reading.shape;
    host.requestUpdate();
    await host.updateComplete;
    if (this.isOpen)
      this.#popover!.querySelector<HTMLElement>('input:checked, select, input')?.focus({ preventScroll: true });
  }

  async #place(): Promise<void> {
    if (!this.isOpen || !this.#popover!.firstElementChild) return;
    this.#side = await placeBeside(this.#popover!, boxInWindow(this.#caption), 'button', this.#side);
  }
}
