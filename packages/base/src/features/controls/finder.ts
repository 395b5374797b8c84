import { hasBothSigns, type Matched } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { Controller, shadowPart, showsValues, type Chart, type RemoteMatch } from '../../index.js';
import Search from '../search/index.js';
import { FEATURES } from '../table.js';
import { renderButton } from './icon.js';
import { RemoteSearch } from './remote-search.js';

/** So many of a server's matches are listed. The buttons step through all. */
const MOST_LISTED = 50;

/** What the matches of a query add up to. A count of leaves would only repeat that of the matches. */
function sumsOf(chart: Chart, { count, value, overall }: Matched): string[] {
  const { tree } = chart.model;
  if (!count || !tree || !showsValues(chart) || (tree.graph && tree.fields.counted)) return [];
  const { formats } = chart.locale;
  return [tree.fields.counted ? [] : formats.value(value), hasBothSigns(tree) ? [] : formats.share(overall)].flat();
}

/** The search box, with what it has found and the buttons that step through that. A server's matches come first, and are listed. */
export class Finder extends Controller {
  readonly remote = new RemoteSearch(this.chart);
  readonly #search = this.chart.features.attach(FEATURES.search, Search);
  /** With matches from a server: the place among all that the user has gone to, and the one that the arrow keys are on. */
  #position = -1;
  #active = -1;
  #showsList = false;

  constructor(chart: Chart) {
    super(chart);
    chart.host.onOptionChange.add((name) => name === 'query' && this.#moveTo(-1));
  }

  #moveTo(position: number): void {
    this.#position = position;
    this.#active = -1;
    this.chart.host.requestUpdate();
  }

  /** The loaded matches that the server has not named. */
  get #others(): readonly number[] {
    const { nodes = [] } = this.#search.matches ?? {};
    const named = new Set(this.remote.matches.map(({ id }) => this.chart.model.tree!.ids.find(id)));
    return named.size ? nodes.filter((node) => !named.has(node)) : nodes;
  }

  #goTo(position: number): void {
    const { matches } = this.remote;
    const match = matches.at(position);
    this.#showsList = false;
    this.#moveTo(position);
    if (!match) return this.#search.goTo(this.#search.matches!.nodes.indexOf(this.#others[position - matches.length]));
    void this.chart.features.runOrWarn(FEATURES.lazyLoading, ({ journey }) =>
      journey.start(match.id, match.path, true),
    );
  }

  /** Goes to the next or previous match, round the ends. It waits for a server that has been asked. */
  #step(direction: 1 | -1): void {
    const { host } = this.chart;
    const { query } = host;
    const step = (): void => {
      if (!this.remote.matches.length) return this.#search.step(direction);
      const count = this.remote.matches.length + this.#others.length;
      this.#goTo(((direction > 0 ? this.#position : Math.max(0, this.#position)) + direction + count) % count);
    };
    const answered = this.remote.flush();
    if (answered) void answered.then(() => host.query === query && step());
    else step();
  }

  #showList(isShown: boolean): void {
    this.#showsList = isShown;
    this.#active = -1;
    this.chart.host.requestUpdate();
  }

  #keydown(event: KeyboardEvent): void {
    const { host, fetcher } = this.chart;
    const { key, shiftKey, isComposing } = event;
    const listed = Math.min(this.remote.matches.length, MOST_LISTED);
    const direction = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (isComposing) return;
    if (key === 'Enter' && this.#active >= 0) this.#goTo(this.#active);
    else if (key === 'Enter') fetcher.whenReady(() => this.#step(shiftKey ? -1 : 1));
    else if (key === 'Escape' && listed && this.#showsList) this.#showList(false);
    else if (direction && listed) {
      this.#showsList = true;
      this.#active = ((direction > 0 ? this.#active : Math.max(0, this.#active)) + direction + listed) % listed;
      host.requestUpdate();
      host.flushUpdate();
      shadowPart(host, 'matches')?.children[this.#active].scrollIntoView({ block: 'nearest' });
    } else return;
    event.preventDefault();
  }

  #status(count: number): string {
    const { feedback, locale } = this.chart;
    if (!this.#search.matches) return '';
    if (this.remote.isWaiting) return feedback.text('searching');
    if (!count) return feedback.text(this.remote.hasFailed ? 'searchFailed' : 'noMatches');
    const { number } = locale.formats;
    const position = this.remote.matches.length ? this.#position : this.#search.position;
    return feedback.text(position < 0 ? 'matches' : 'matchPosition', {
      count: number(count),
      position: number(position + 1),
    });
  }

  #renderList(matches: RemoteMatch[]): TemplateResult {
    // A press on the list leaves the focus in the box.
    return html`<ul
      id="matches"
      class="matches menu"
      role="listbox"
      tabindex="-1"
      aria-label=${this.chart.feedback.text('search')}
      @mousedown=${(event: Event) => event.preventDefault()}
    >
      ${matches
        .slice(0, MOST_LISTED)
        .map(
          ({ id, label }, index) =>
            html`<li
              id="match-${index}"
              role="option"
              dir="auto"
              aria-selected=${index === this.#active}
              @click=${() => this.#goTo(index)}
            >
              ${String(label ?? id)}
            </li>`,
        )}
    </ul>`;
  }

  render(): TemplateResult {
    const chart = this.chart;
    const { host, feedback } = chart;
    const { matches } = this.remote;
    const count = matches.length + this.#others.length;
    const isEnabled = count > 0;
    const isListed = this.#showsList && matches.length > 0;
    // What is not loaded cannot be added up.
    const sums = matches.length || this.remote.isWaiting ? [] : sumsOf(chart, this.#search.matched);
    const type = (event: Event): void => {
      this.remote.noteTyping();
      this.#showList(true);
      host.query = (event.target as HTMLInputElement).value;
    };
    return html`<div class="finder">
      <div class="search">
        <input
          type="search"
          role=${matches.length ? 'combobox' : nothing}
          aria-expanded=${matches.length ? isListed : nothing}
          aria-controls=${isListed ? 'matches' : nothing}
          aria-activedescendant=${isListed && this.#active >= 0 ? `match-${this.#active}` : nothing}
          aria-label=${feedback.text('search')}
          placeholder=${feedback.text('search')}
          .value=${host.query ?? ''}
          @input=${type}
          @click=${() => this.#showList(true)}
          @blur=${() => this.#showList(false)}
          @keydown=${(event: KeyboardEvent) => this.#keydown(event)}
        />
        <output class="quiet" .textContent=${this.#status(count)}></output>
        <span class="quiet sum">${sums.map((text) => html`<span .textContent=${` · ${text}`}></span>`)}</span>
      </div>
      ${isListed ? this.#renderList(matches) : nothing}
      ${renderButton(chart, { name: 'previousMatch', icon: 'M4 10l4-4 4 4', act: () => this.#step(-1), isEnabled })}
      ${renderButton(chart, { name: 'nextMatch', icon: 'M4 6l4 4 4-4', act: () => this.#step(1), isEnabled })}
    </div>`;
  }
}
