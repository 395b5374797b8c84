import { clamp, toProblem } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { Controller, shadowPart, windowOf, type ExportScope, type MessageName } from '../../index.js';
import { toPng, toSvg } from '../export/pictures.js';
import { FEATURES } from '../table.js';
import { renderIcon } from './icon.js';

const PRINTER = 'M4.5 6V2.5h7V6M4.5 11.5h-2V6h11v5.5h-2M4.5 9.5h7v4h-7z';
const ICONS = {
  exportMenu: 'M8 2.5V10M5 7.25l3 3 3-3M3 11v2.5h10V11',
  exportSvg: 'M3 12C3 6 13 10 13 4M2 11h2v2H2zM12 3h2v2h-2z',
  exportPng: 'M2.5 3.5h11v9h-11zM3 11l3.5-3.5L11 12M10.75 6.25h.01',
  copyPicture: 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8',
  copied: 'M3 8.5l3.5 3.5L13 4.5',
  print: PRINTER,
  printAll: PRINTER,
};
/** The px that the menu keeps from its button and from the edges of the window. */
const GAP = 4;
const PNG_SCALE = 2;
/** For so many ms, the button shows that the picture has been copied. */
const CONFIRMATION = 1600;

/** Offers a file to the user. */
function save(document: Document, blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

/** The menu that saves, copies and prints the picture. As a popover, it is not cut off by a small element. */
export class ExportMenu extends Controller {
  #scope: ExportScope = 'view';
  #hasCopied = false;
  /** Present while the menu is open. */
  #listening?: AbortController;

  get #menu(): HTMLElement {
    return shadowPart(this.chart.host, 'export-menu')!;
  }

  get #button(): HTMLElement {
    return shadowPart(this.chart.host, 'export')!;
  }

  /** Under its button, or above it where the window has no room below. */
  #place(): void {
    const page = this.chart.host.ownerDocument.documentElement;
    const menu = this.#menu;
    const { left, right, top, bottom } = this.#button.getBoundingClientRect();
    const { width, height } = menu.getBoundingClientRect();
    const x = clamp(this.chart.style.isRtl ? left : right - width, GAP, page.clientWidth - width - GAP);
    const fitsBelow = bottom + height + 2 * GAP <= windowOf(page).innerHeight;
    const y = fitsBelow ? bottom + GAP : Math.max(GAP, top - GAP - height);
    Object.assign(menu.style, { left: `${x}px`, top: `${y}px`, visibility: 'visible' });
  }

  #toggled({ newState }: ToggleEvent): void {
    this.#listening?.abort();
    this.#menu.style.visibility = '';
    if (newState !== 'open') return;
    this.#listening = new AbortController();
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    for (const type of ['scroll', 'resize'])
      windowOf(this.chart.host).addEventListener(type, () => this.#place(), options);
    this.#place();
    this.#menu.querySelector<HTMLElement>(':checked')!.focus({ preventScroll: true });
  }

  #choose(scope: ExportScope): void {
    this.#scope = scope;
    this.chart.host.requestUpdate();
  }

  #close(): void {
    this.#button.focus({ preventScroll: true });
    this.#menu.hidePopover();
  }

  /** Down and Up go through the menu. Left and Right choose what to include. */
  #keydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = [...this.#menu.querySelectorAll<HTMLElement>(':checked, button')];
    if (step) stops.at((stops.indexOf(event.target as HTMLElement) + step) % stops.length)!.focus();
    else if (event.key === 'Escape') this.#close();
    else return;
    event.preventDefault();
  }

  #focusout({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && relatedTarget !== this.#button && !this.#menu.contains(relatedTarget as Node))
      this.#menu.hidePopover();
  }

  #save(blob: Blob, ending: string): void {
    const { host, model, navigation } = this.chart;
    save(host.ownerDocument, blob, `${model.nameOf(navigation.node) || 'chart'}.${ending}`);
  }

  #png(): Promise<Blob> {
    return toPng(this.chart, { scope: this.#scope, scale: PNG_SCALE });
  }

  async #copy(): Promise<void> {
    const { host, feedback } = this.chart;
    const page = windowOf(host);
    const confirm = (hasCopied: boolean): void => {
      this.#hasCopied = hasCopied;
      host.requestUpdate();
    };
    // Safari allows this only within the click, so the picture is handed over before it is made.
    await page.navigator.clipboard.write([new page.ClipboardItem({ 'image/png': this.#png() })]);
    feedback.announce('copied');
    confirm(true);
    setTimeout(() => confirm(false), CONFIRMATION);
  }

  #renderItem(name: keyof typeof ICONS, failure: string, act: () => unknown): TemplateResult {
    const { feedback } = this.chart;
    const click = async (): Promise<void> => {
      this.#close();
      try {
        await act();
      } catch (error) {
        feedback.report('export', { ...toProblem(error, 'draw-failed', failure), severity: 'warning' });
      }
    };
    const label = feedback.text(name);
    return html`<button aria-label=${label} @click=${click}>${renderIcon(ICONS[name])}${label}</button>`;
  }

  render(isEnabled: boolean): TemplateResult {
    const { chart } = this;
    const { host, feedback, features } = chart;
    const label = feedback.text('exportMenu');
    const choice = (scope: ExportScope, name: MessageName): TemplateResult =>
      html`<label>
        <input type="radio" name="scope" .checked=${scope === this.#scope} @change=${() => this.#choose(scope)} />
        ${feedback.text(name)}
      </label>`;
    const saveSvg = (): void =>
      this.#save(new Blob([toSvg(chart, { scope: this.#scope })], { type: 'image/svg+xml' }), 'svg');
    const print = (): Promise<void> => features.run(FEATURES.pages, (pages) => pages.print({ scope: this.#scope }));
    return html`<button
        class="export"
        popovertarget="export-menu"
        aria-label=${label}
        title=${label}
        ?disabled=${!isEnabled}
      >
        ${renderIcon(this.#hasCopied ? ICONS.copied : ICONS.exportMenu)}
      </button>
      <div
        id="export-menu"
        class="export-menu"
        popover
        role="group"
        aria-label=${label}
        @toggle=${(event: ToggleEvent) => this.#toggled(event)}
        @keydown=${(event: KeyboardEvent) => this.#keydown(event)}
        @focusout=${(event: FocusEvent) => this.#focusout(event)}
      >
        <div class="scopes" role="radiogroup" aria-label=${feedback.text('exportScope')}>
          ${choice('view', 'scopeView')} ${choice('all', 'scopeAll')}
        </div>
        ${this.#renderItem('exportSvg', 'Nothing was saved', saveSvg)}
        ${this.#renderItem('exportPng', 'Nothing was saved', async () => this.#save(await this.#png(), 'png'))}
        ${'ClipboardItem' in windowOf(host) ? this.#renderItem('copyPicture', 'Nothing was copied', () => this.#copy()) : nothing}
        ${this.#renderItem(this.#scope === 'all' ? 'printAll' : 'print', 'Nothing was printed', print)}
      </div>`;
  }
}
