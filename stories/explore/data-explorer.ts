import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { TreemapChart } from '../../src/index.js';
import './data-explorer.css';
import { pageMarkup, type OpenFile } from './markup.js';
import { asAttributes, changeOptionsFor, viewOf } from './options.js';
import { SAMPLES, type Sample } from './samples.js';

const CHARTS = {
  'treemap-chart': 'Treemap',
  'radial-graph': 'Radial graph',
  'space-tree': 'Tree',
  'sunburst-chart': 'Sunburst',
  'icicle-chart': 'Icicle',
  'circlepack-chart': 'Circle pack',
};
/** Typed text is read when it has rested for so many ms. */
const TYPING_MS = 400;
const FORMATS = ['bytes', 'kibibytes', ',.0f', '$,.2f', '.1%'];

/** What only a graph can be asked. */
const GRAPH_CHOICES = {
  direction: { '': 'Both ways', out: 'What it leads to', in: 'What leads to it', none: 'No direction' },
  highlight: { '': 'Neighbours', paths: 'Routes', downstream: 'Downstream', upstream: 'Upstream', cycles: 'Cycles' },
};
const GRAPH_ATTRIBUTES = ['follow', 'undirected', 'highlight'];

const withoutEmpty = (attributes: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(attributes).filter(([, value]) => value));

/** The front page: a file of the visitor's in any of the charts. It makes no request but for the samples. */
class DataExplorer extends LitElement {
  #file?: OpenFile & { sample?: Sample };
  #attributes: Record<string, string> = {};
  /** The file is the visitor's, and has not been read yet. */
  #isNew = false;
  #isGraph = false;
  #typing?: ReturnType<typeof setTimeout>;
  #chart!: TreemapChart;
  #columns: string[] = [];
  #copied?: string;
  #opening?: AbortController;
  #listening?: AbortController;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    const drag = (event: DragEvent): void => {
      event.preventDefault();
      this.classList.toggle('dragging', event.type === 'dragover');
      if (event.type === 'drop') this.#take(event.dataTransfer);
    };
    const paste = (event: ClipboardEvent): void => {
      const [target] = event.composedPath();
      const hasText = !!event.clipboardData?.getData('text');
      if (target instanceof HTMLInputElement || (target instanceof HTMLTextAreaElement && hasText)) return;
      event.preventDefault();
      this.#take(event.clipboardData);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, drag, options);
    document.addEventListener('paste', paste, options);
    if (this.#chart) return;
    this.#showChart('treemap-chart');
    void this.#openSample(SAMPLES[0]);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    clearTimeout(this.#typing);
  }

  #take(transfer: DataTransfer | null): void {
    const [file] = transfer?.files ?? [];
    const text = transfer?.getData('text');
    // Cells that are copied from a spreadsheet come with a picture of them.
    if (file && !(text && file.type.startsWith('image/'))) void this.#open(file.name, file);
    else if (text) void this.#open('pasted.txt', new Blob([text]));
  }

  #openSample(sample: Sample): Promise<void> {
    return this.#open(sample.file, fetch(`./data/${sample.file}`), sample);
  }

  async #open(name: string, source: Blob | Promise<Response>, sample?: Sample): Promise<void> {
    this.#opening?.abort();
    this.#opening = new AbortController();
    const { signal } = this.#opening;
    const bytes = new Uint8Array(await (await source).arrayBuffer());
    if (signal.aborted) return;
    this.#file = { name, bytes, sample };
    this.#attributes = { ...sample?.attributes };
    this.#columns = [];
    this.#isNew = !sample;
    // A new element, so that a file which cannot be read is not shown over the picture of the last one.
    this.#showChart(sample?.tag ?? this.#chart.localName);
  }

  #attributesFor(tag: string): Record<string, string> {
    const applies = ([name]: [string, string]): boolean => tag === 'radial-graph' || !GRAPH_ATTRIBUTES.includes(name);
    return Object.fromEntries(Object.entries(this.#attributes).filter(applies));
  }

  #showChart(tag: string, view?: object): void {
    const chart = document.createElement(tag) as TreemapChart;
    for (const [name, value] of Object.entries(this.#attributesFor(tag))) chart.setAttribute(name, value);
    Object.assign(chart, { withControls: true, withReading: true, data: this.#file?.bytes }, view && { state: view });
    for (const type of ['data-load', 'data-error']) chart.addEventListener(type, () => this.#noteReading(chart));
    chart.addEventListener('reading-change', ({ detail }) => this.#noteChoice(asAttributes(detail.options)));
    for (const type of ['state-change', 'visible-change']) chart.addEventListener(type, () => this.requestUpdate());
    this.#chart = chart;
    this.#isGraph = false;
    this.requestUpdate();
  }

  #noteReading(chart: TreemapChart): void {
    if (chart !== this.#chart) return;
    const change = this.#isNew && changeOptionsFor(chart);
    this.#isNew = false;
    if (change) this.#set(asAttributes(change));
    const { fields = {}, unused = [] } = chart.reading ?? {};
    const used = Object.entries(fields).flatMap(([name, field]) =>
      /Field|By/.test(name) ? String(field).split(',') : [],
    );
    const hasSeveralParents = (): boolean => !!chart.root?.descendants().some(({ incoming }) => incoming.length > 1);
    this.#isGraph = chart.localName === 'radial-graph' && (chart.reading?.shape === 'links' || hasSeveralParents());
    this.#columns = [...used, ...unused].filter((name) => name !== 'none' && name !== fields.childrenField);
    this.requestUpdate();
  }

  /** What the visitor chooses in the chart goes into the HTML, and to the next chart. */
  #noteChoice(attributes: Record<string, string>): void {
    this.#attributes = withoutEmpty({ ...this.#attributes, ...attributes });
    this.requestUpdate();
  }

  #renderSources(): TemplateResult {
    const picker = (): HTMLInputElement => this.querySelector('[type=file]')!;
    const pick = (): void => {
      const [file] = picker().files!;
      if (file) void this.#open(file.name, file);
      // The same file may be picked again after it has been changed.
      picker().value = '';
    };
    const type = ({ target }: Event): void => {
      const { value } = target as HTMLTextAreaElement;
      clearTimeout(this.#typing);
      if (value.trim()) this.#typing = setTimeout(() => this.#open('pasted.txt', new Blob([value])), TYPING_MS);
    };
    const sampleButton = (sample: Sample): TemplateResult =>
      html`<button aria-pressed=${sample === this.#file?.sample} @click=${() => this.#openSample(sample)}>
        ${sample.name}
      </button>`;
    return html`<div class="drop row">
      Drop a CSV, Excel, JSON, DOT or text file here, or
      <button @click=${() => picker().click()}>pick one</button>
      <input type="file" hidden @change=${pick} />
      <textarea placeholder="or paste or type it here" aria-label="Data" @input=${type}></textarea>
      <span class="row">Nothing leaves your browser. Samples: ${SAMPLES.map(sampleButton)}</span>
    </div>`;
  }

  #set(attributes: Record<string, string>): void {
    this.#noteChoice(attributes);
    for (const [name, value] of Object.entries(attributes)) {
      if (value) this.#chart.setAttribute(name, value);
      else this.#chart.removeAttribute(name);
    }
  }

  #renderSelect(
    name: string,
    label: string,
    entries: [value: string, text: string][],
    chosen = this.#attributes[name] ?? '',
    choose = (value: string): void => this.#set({ [name]: value }),
  ): TemplateResult {
    const option = ([value, text]: [string, string]): TemplateResult =>
      html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`;
    return html`<label
      >${label}
      <select name=${name} @change=${({ target }: Event) => choose((target as HTMLSelectElement).value)}>
        ${entries.map(option)}
      </select></label
    >`;
  }

  #renderValues(name: string, label: string, values: string[]): TemplateResult {
    const all = [...new Set(['', ...values, this.#attributes[name] ?? ''])];
    return this.#renderSelect(
      name,
      label,
      all.map((value) => [value, value || 'Automatic']),
    );
  }

  #renderGraphChoices(): TemplateResult {
    const { follow = '', undirected } = this.#attributes;
    const direct = (value: string): void =>
      this.#set(value === 'none' ? { follow: '', undirected: 'true' } : { follow: value, undirected: '' });
    return html`${this.#renderSelect('direction', 'Direction', Object.entries(GRAPH_CHOICES.direction), undirected ? 'none' : follow, direct)}
    ${this.#renderSelect('highlight', 'Highlight', Object.entries(GRAPH_CHOICES.highlight))}`;
  }

  #renderMarkup(file: OpenFile): TemplateResult {
    const tag = this.#chart.localName;
    const view = withoutEmpty(asAttributes(viewOf(this.#chart)));
    const markup = pageMarkup(tag, { ...this.#attributesFor(tag), ...view }, file);
    const copy = async (): Promise<void> => {
      await navigator.clipboard.writeText(markup);
      this.#copied = markup;
      this.requestUpdate();
    };
    return html`<div class="row">
        <h2>The same chart in your page</h2>
        <button @click=${copy}>${this.#copied === markup ? 'Copied' : 'Copy the HTML'}</button>
      </div>
      <pre tabindex="0" role="group" aria-label="HTML">${markup}</pre>`;
  }

  protected override render(): TemplateResult {
    const file = this.#file;
    const forget = (): void => {
      this.#attributes = {};
      this.#showChart(this.#chart.localName);
    };
    const chartButton = ([tag, name]: [string, string]): TemplateResult =>
      html`<button
        value=${tag}
        aria-pressed=${tag === this.#chart.localName}
        @click=${() => this.#showChart(tag, viewOf(this.#chart))}
      >
        ${name}
      </button>`;
    return html`${this.#renderSources()}
      <div class="row">
        <span class="row" role="group" aria-label="Chart">${Object.entries(CHARTS).map(chartButton)}</span>
        <span class="row looks">
          ${this.#isGraph ? this.#renderGraphChoices() : nothing}
          ${this.#renderValues('color-field', 'Colour', this.#columns)}
          ${this.#renderValues('value-format', 'Numbers', FORMATS)}
          <button class="reset" ?disabled=${!Object.keys(this.#attributes).length} @click=${forget}>
            Reset the options
          </button>
        </span>
      </div>
      ${file ? html`<h2 class="file">${file.name}</h2>` : nothing}
      <div class="chart">${this.#chart}</div>
      ${file?.sample ? html`<p>${file.sample.credit}</p>` : nothing} ${file ? this.#renderMarkup(file) : nothing}`;
  }
}

if (!customElements.get('data-explorer')) customElements.define('data-explorer', DataExplorer);
