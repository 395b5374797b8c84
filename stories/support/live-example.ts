import { action } from 'storybook/actions';
import { eventNamesOf } from './arg-types.js';

/** These come too often for the Actions panel. */
const FREQUENT = ['node-hover', 'edge-hover', 'view-change', 'visible-change'];

/** These come without the visitor doing anything. */
const UNLOGGED = ['visible-change', 'node-request'];

/** Runs a story's HTML once, and then passes on changes of its attributes, so that they animate as they would in a page. */
class LiveExample extends HTMLElement {
  markup = '';
  tag = '';
  #values = new Map<string, string>();

  set values(entries: [string, string][]) {
    const [old, values] = [this.#values, new Map(entries)];
    const chart = this.querySelector(this.tag);
    this.#values = values;
    for (const name of old.keys()) if (!values.has(name)) chart?.removeAttribute(name);
    for (const [name, value] of values) if (value !== old.get(name)) chart?.setAttribute(name, value);
  }

  connectedCallback(): void {
    if (this.firstChild) return;
    // Unlike innerHTML, this lets scripts run.
    this.append(document.createRange().createContextualFragment(this.markup));
    // They have been started, and Storybook would run those that it finds a second time.
    for (const script of this.querySelectorAll('script[type=module]')) script.remove();
    const log = Object.assign(document.createElement('div'), {
      className: 'event-log',
      textContent: 'Events appear here.',
    });
    if (this.hasAttribute('log')) this.append(log);
    for (const type of eventNamesOf(this.tag)) {
      this.addEventListener(type, (event) => {
        const detail =
          JSON.stringify((event as CustomEvent).detail ?? undefined, (name, value) =>
            name === 'sourceEvent' ? undefined : value,
          ) ?? '';
        if (!UNLOGGED.includes(type))
          log.textContent = [`${type} ${detail}`, ...log.textContent.split('\n').slice(0, 2)].join('\n');
        if (!FREQUENT.includes(type)) action(type)(detail ? JSON.parse(detail) : null);
      });
    }
  }
}

if (!customElements.get('live-example')) customElements.define('live-example', LiveExample);
