import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { SCRIPT_TAG, tagMarkup, withAddresses } from '../support/example.js';
import './data-explorer.css';
import { guess } from './guess.js';

const SAMPLES = [
  {
    name: 'Countries',
    file: 'countries.csv',
    credit: 'Free data from Gapminder, CC BY 4.0.',
    extra: { 'color-field': 'life expectancy' },
  },
  { name: 'Flare classes', file: 'flare.json', credit: 'The Flare toolkit, through vega-datasets.' },
  { name: 'Company roles', file: 'roles.csv', credit: 'A made-up company.' },
];
const FIELDS = {
  'parent-field': 'Parent',
  'id-field': 'Id',
  'path-field': 'Path',
  'label-field': 'Label',
  'value-field': 'Size',
  'color-field': 'Colour',
};
const SHAPES = ['group-by', 'parent-field', 'path-field'];
const TAGS = ['treemap-chart', 'radial-graph', 'space-tree'];
/** Larger data is named by its file in the HTML to copy. */
const INLINE_LIMIT = 100_000;

/** The front page: a file of the visitor's in all three elements. It makes no request but for the samples. */
class DataExplorer extends LitElement {
  #file = { name: '', credit: '', text: '', input: undefined as unknown, columns: [] as string[] };
  #choices: Record<string, string> = {};
  #tag = TAGS[0];
  #copied = false;
  #opening?: AbortController;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override firstUpdated(): void {
    this.addEventListener('dragover', (event) => {
      event.preventDefault();
      this.classList.add('dragging');
    });
    this.addEventListener('dragleave', () => this.classList.remove('dragging'));
    this.addEventListener('drop', (event) => {
      event.preventDefault();
      this.classList.remove('dragging');
      this.#take(event.dataTransfer);
    });
    void this.#openSample(SAMPLES[0]);
  }

  #take(transfer: DataTransfer | null): void {
    const [file] = transfer?.files ?? [];
    if (file) void this.#open(file.name, file);
    else if (transfer?.getData('text')) void this.#open('data.txt', transfer.getData('text'));
  }

  async #openSample({ file, credit, extra }: (typeof SAMPLES)[number]): Promise<void> {
    await this.#open(file, fetch(`./data/${file}`), credit, extra);
  }

  async #open(name: string, source: string | Blob | Promise<Response>, credit = '', extra = {}): Promise<void> {
    this.#opening?.abort();
    const { signal } = (this.#opening = new AbortController());
    const content = await source;
    const input = typeof content === 'string' ? content : new Uint8Array(await content.arrayBuffer());
    // If the file cannot be read, the elements say why.
    const { text, columns, choices } = await guess(input).catch(() => ({
      text: '',
      columns: [],
      choices: {},
    }));
    if (signal.aborted) return;
    this.#file = { name, credit, text, input, columns };
    this.#choices = { ...choices, ...extra };
    this.requestUpdate();
  }

  #choose(name: string, value: string): void {
    // One way of finding the hierarchy replaces the others.
    if (value && SHAPES.includes(name)) for (const other of SHAPES) delete this.#choices[other];
    this.#choices[name] = value;
    this.requestUpdate();
  }

  get #markup(): string {
    const { name, text } = this.#file;
    // Text that could end the script element cannot stand inside it.
    const isInline = !!text && text.length < INLINE_LIMIT && !/<\/script|<!--/i.test(text);
    const type = /^\s*[[{]/.test(text) ? 'application/json' : 'text/csv';
    const tag = tagMarkup(this.#tag, { ...(!isInline && { src: name }), ...this.#choices, 'with-controls': true });
    const filled = isInline
      ? tag.replace(`</${this.#tag}>`, (end) => `\n<script type="${type}">\n${text.trim()}\n</script>\n${end}`)
      : tag;
    return `<meta charset="utf-8" />\n${withAddresses(SCRIPT_TAG)}\n${filled}`;
  }

  protected override updated(): void {
    for (const chart of this.querySelectorAll<HTMLElementTagNameMap['treemap-chart']>(TAGS.join())) {
      for (const name of ['group-by', ...Object.keys(FIELDS)]) {
        if (this.#choices[name]) chart.setAttribute(name, this.#choices[name]);
        else chart.removeAttribute(name);
      }
      chart.data = this.#file.input;
    }
    this.#copied = false;
  }

  async #copy(): Promise<void> {
    await navigator.clipboard.writeText(this.#markup);
    this.#copied = true;
    this.requestUpdate();
  }

  #renderField([name, label]: [string, string]): TemplateResult {
    return html`<label
      >${label}
      <select name=${name} @change=${(event: Event) => this.#choose(name, (event.target as HTMLSelectElement).value)}>
        ${['', ...this.#file.columns].map((column) => html`<option value=${column} .selected=${live(column === (this.#choices[name] ?? ''))}>${column || 'Automatic'}</option>`)}
      </select>
    </label>`;
  }

  protected override render(): TemplateResult {
    const picker = (): HTMLInputElement => this.querySelector('[type=file]')!;
    const paste = (event: ClipboardEvent): void => {
      event.preventDefault();
      this.#take(event.clipboardData);
    };
    const showTag = (event: Event): void => {
      this.#tag = (event.target as HTMLSelectElement).value;
      this.requestUpdate();
    };
    return html`<div>
        <h1>Explore your data</h1>
        <p>CSV, Excel, JSON, an outline or the output of <code>du</code>, as it is. Nothing leaves your browser.</p>
      </div>
      <div class="drop row">
        Drop a file here, or
        <button @click=${() => picker().click()}>pick one</button>
        <input
          type="file"
          hidden
          @change=${() => [...picker().files!].forEach((file) => void this.#open(file.name, file))}
        />
        <textarea placeholder="or paste it here" aria-label="Paste data" .value=${live('')} @paste=${paste}></textarea>
        <span class="row"
          >Samples:
          ${SAMPLES.map((sample) => html`<button aria-pressed=${!!this.#file.credit && sample.file === this.#file.name} @click=${() => this.#openSample(sample)}>${sample.name}</button>`)}
        </span>
      </div>
      <div class="fields">
        <label
          >Group by
          <input
            name="group-by"
            placeholder="column, column"
            .value=${live(this.#choices['group-by'] ?? '')}
            @change=${(event: Event) => this.#choose('group-by', (event.target as HTMLInputElement).value)}
          />
        </label>
        ${Object.entries(FIELDS).map(this.#renderField, this)}
      </div>
      <div class="charts">
        <treemap-chart sync-group="explore" with-controls></treemap-chart>
        <radial-graph sync-group="explore" with-controls without-legend></radial-graph>
        <space-tree sync-group="explore" with-controls without-legend max-children="11"></space-tree>
      </div>
      ${this.#file.credit ? html`<p>${this.#file.credit}</p>` : nothing}
      <div class="row">
        <h2>The same chart in your page</h2>
        <select aria-label="Element" @change=${showTag}>
          ${TAGS.map((tag) => html`<option>${tag}</option>`)}
        </select>
        <button @click=${this.#copy}>${this.#copied ? 'Copied' : 'Copy the HTML'}</button>
      </div>
      <pre tabindex="0" role="group" aria-label="HTML">${this.#markup}</pre>`;
  }
}

if (!customElements.get('data-explorer')) customElements.define('data-explorer', DataExplorer);
