import { css, html, type TemplateResult } from 'lit';
import { Controller, type Chart, type MessageName } from '../../index.js';

const HINT_MS = 1400;

export const hintStyles = css`
  .hint {
    place-self: end center;
    margin-bottom: 8px;
    padding: 6px 12px;
    border-radius: 14px;
    color: var(--_ground);
    background: var(--_ink);
    animation: appear 150ms;
  }
`;

/** Shows for a moment how to zoom, when the user has tried a gesture that was left to the page. */
export class GestureHint extends Controller {
  /** Empty while none shows. */
  #text = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(chart: Chart) {
    super(chart);
    chart.host.addController({ hostDisconnected: () => this.hide() });
  }

  show(name: MessageName): void {
    this.#set(this.chart.feedback.text(name, { key: /Mac|iP/.test(navigator.userAgent) ? '⌘' : 'Ctrl' }));
    this.#timer = setTimeout(() => this.hide(), HINT_MS);
  }

  hide(): void {
    this.#set('');
  }

  render(): TemplateResult | undefined {
    if (!this.#text || !this.chart.model.tree) return undefined;
    return html`<div class="hint" part="message" aria-hidden="true">${this.#text}</div>`;
  }

  #set(text: string): void {
    clearTimeout(this.#timer);
    if (text !== this.#text) this.chart.host.requestUpdate();
    this.#text = text;
  }
}
