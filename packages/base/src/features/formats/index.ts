import { READING_WORDS } from '@hierarchy-elements/core';
import { ALL_READERS } from '@hierarchy-elements/core/features/formats/index';
import { ROW_WORDS } from '@hierarchy-elements/core/features/rows/words';
import { html, nothing, type TemplateResult } from 'lit';
import { addWords, Controller, type Chart, type Extension } from '../../index.js';
import { FEATURES } from '../table.js';
import { ReadingChoice } from './reading-choice.js';
import { captionStyles } from './styles.js';
import { CHOOSER_WORDS } from './words.js';

addWords({ ...CHOOSER_WORDS, ...READING_WORDS, ...ROW_WORDS });

/** Reads every format and shape of data, and says in a caption how it was read. The caption opens the chooser. */
export default class DataFormats extends Controller implements Extension {
  static styles = captionStyles;
  readonly readers = ALL_READERS;
  readonly choice: ReadingChoice;

  constructor(chart: Chart) {
    super(chart);
    this.choice = new ReadingChoice(chart);
  }

  withdrawChoices(): boolean {
    return this.choice.withdraw();
  }

  /** The reading in words, for under an exported picture. */
  get footnotes(): string[] {
    const { description, isDoubtful } = this.choice;
    return description ? [description + (isDoubtful ? ' (?)' : '')] : [];
  }

  renderInError(): TemplateResult | undefined {
    const { caption } = this.choice;
    return !this.chart.model.tree && caption ? html`<button popovertarget="chooser">${caption}</button>` : undefined;
  }

  renderFooter(): TemplateResult | undefined {
    const { feedback, features } = this.chart;
    const { caption, isDoubtful } = this.choice;
    if (!caption) return undefined;
    const doubt = feedback.text('doubtful');
    const chooser = features.get(FEATURES.chooser);
    return html`<button
        class="reading"
        part="reading"
        popovertarget="chooser"
        aria-haspopup="dialog"
        aria-expanded=${!!chooser?.isOpen}
        title=${isDoubtful ? doubt : feedback.text('chooser')}
      >
        ${isDoubtful ? html`<i class="doubt" role="img" aria-label=${doubt}></i>` : nothing}<bdi
          .textContent=${caption}
        ></bdi>
      </button>
      <div
        id="chooser"
        class="chooser"
        part="chooser"
        popover
        role="dialog"
        aria-label=${feedback.text('chooser')}
        @beforetoggle=${() => features.get(FEATURES.chooser)?.beforeToggle()}
        @toggle=${(event: Event) => this.#toggled(event)}
      >
        ${chooser?.isOpen ? chooser.render(this.choice) : nothing}
      </div>`;
  }

  async #toggled({ target }: Event): Promise<void> {
    const isThere = await this.chart.features.runOrWarn(FEATURES.chooser, (chooser) => chooser.afterToggle());
    if (!isThere) (target as HTMLElement).togglePopover(false);
  }
}
