import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import type { KeyHandler } from '../host/extension.js';
import { whenRendered } from '../host/host.js';

const SCROLL_KEY = /^(?:Arrow.*|Home|End| )$/;

export const hasModifier = ({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean => altKey || ctrlKey || metaKey;

/** From outside, a field of the shadow DOM does not look like one, so the page would take what is typed there for its shortcuts. */
function keepTyping(event: KeyboardEvent): void {
  const field = event.target as Element;
  const isOwn = field.matches('input, select') && (event.currentTarget as Element).contains(field);
  if (isOwn && !event.ctrlKey && !event.metaKey && !['Escape', 'Tab'].includes(event.key)) event.stopPropagation();
}

/** Listens for the focus and for keys on the marks, and hands them to the feature that knows what they mean. */
export class Keys extends Controller {
  wereUsed = false;

  constructor(chart: Chart) {
    super(chart);
    whenRendered(chart.host, 'shell', (shell) => {
      for (const type of ['keydown', 'keypress', 'keyup'] as const) shell.addEventListener(type, keepTyping);
    });
    whenRendered(chart.host, 'marks', (marks) => {
      marks.addEventListener('keydown', (event) => this.#keydown(event));
      marks.addEventListener('focus', () => this.#focused(marks));
      marks.addEventListener('blur', () => chart.focus.hideRing());
    });
  }

  #focused(marks: HTMLElement): void {
    const { host, focus } = this.chart;
    focus.wasUsed = true;
    host.requestUpdate();
    if (marks.matches(':focus-visible')) this.#handOver((keys) => marks.matches(':focus') && keys.enter());
  }

  #keydown(event: KeyboardEvent): void {
    const { press, fetcher } = this.chart;
    if (event.isComposing || event.defaultPrevented) return;
    if (press.cancelOnEscape(event)) return event.preventDefault();
    this.#handOver((keys) => keys.keydown(event));
    // It is not known yet whether a key that has to wait will be taken. One that would scroll the page probably will.
    if (fetcher.defersInput && !hasModifier(event) && SCROLL_KEY.test(event.key)) event.preventDefault();
  }

  #handOver(act: (keys: KeyHandler) => void): void {
    const { features, fetcher } = this.chart;
    this.wereUsed = true;
    features.update();
    fetcher.whenReady(() => {
      const keys = features.first('keys');
      if (keys) act(keys);
    });
  }
}
