import type { Chart } from '../chart.js';
import { OUTLET } from './outlet.js';

const DATA_SCRIPT = /^(?:application\/(?:json|jsonl|x-ndjson)|text\/(?:csv|tab-separated-values|plain))\b/i;

/** Whether the parser may have got only part of the way through a node. */
function isUnfinished(node: Node | null): boolean {
  while (node && !node.nextSibling) node = node.parentNode;
  return !node && document.readyState === 'loading';
}

/** What the page has put inside the element: inline data, templates and live elements. */
export class Slots {
  labelTemplate?: HTMLTemplateElement;
  tooltipTemplate?: HTMLTemplateElement;
  liveTooltip?: Element;
  /** The ids that have a `label:<id>` element. */
  liveLabels = new Set<string>();
  readonly #chart: Chart;
  #observer?: MutationObserver;
  #scanned = false;
  #parsing = false;

  constructor(chart: Chart) {
    this.#chart = chart;
    const parsed = (): void => this.#scan();
    chart.host.addController({
      hostConnected: () => {
        this.#observer = new MutationObserver((records) => this.#changed(records));
        this.#observer.observe(chart.host, {
          childList: true,
          subtree: true,
          characterData: true,
          attributeFilter: ['slot', 'type'],
        });
        document.addEventListener('DOMContentLoaded', parsed);
        this.#scan();
      },
      hostDisconnected: () => {
        this.#observer?.disconnect();
        this.#observer = undefined;
        document.removeEventListener('DOMContentLoaded', parsed);
      },
    });
  }

  /** Takes in changes that the observer has not reported yet. */
  flush(): void {
    if (this.#observer && !this.#parsing) this.#changed(this.#observer.takeRecords());
    else if (this.#chart.host.children) this.#scan();
  }

  #changed(records: MutationRecord[]): void {
    const { host } = this.#chart;
    const isOwn = (node: Node): boolean => node instanceof Element && node.slot.startsWith(OUTLET);
    const matters = ({ target, type, addedNodes, removedNodes }: MutationRecord): boolean =>
      target === host
        ? ![...addedNodes, ...removedNodes].every(isOwn)
        : (type === 'attributes' && target.parentNode === host) ||
          [target, target.parentNode].some((node) => node instanceof HTMLScriptElement);
    if (records.some(matters)) this.#scan();
    // A framework fills a live tooltip some time after `node-hover`.
    else if (records.some(({ target }) => this.liveTooltip?.contains(target))) this.#chart.stage.repaintOverlay();
  }

  #scan(): void {
    const chart = this.#chart;
    const children = [...chart.host.children];
    const template = (slot: string): HTMLTemplateElement | undefined =>
      children.find(
        (child): child is HTMLTemplateElement =>
          child instanceof HTMLTemplateElement && child.slot === slot && !isUnfinished(child),
      );
    const live = new Set(children.filter(({ slot }) => slot.startsWith('label:')).map(({ slot }) => slot.slice(6)));
    const hasChanged =
      template('label') !== this.labelTemplate ||
      live.size !== this.liveLabels.size ||
      [...live].some((id) => !this.liveLabels.has(id));
    this.labelTemplate = template('label');
    this.tooltipTemplate = template('tooltip');
    this.liveTooltip = children.find((child) => child.slot === 'tooltip' && !(child instanceof HTMLTemplateElement));
    this.liveLabels = live;
    if (hasChanged) chart.stage.relayout(false);
    if (chart.hover.node >= 0) chart.stage.repaintOverlay();

    const script = children.find((child) => child instanceof HTMLScriptElement && DATA_SCRIPT.test(child.type));
    const wasParsing = this.#parsing;
    this.#parsing = !!script && isUnfinished(script);
    const text = this.#parsing ? undefined : script?.textContent;
    // Markup is there before any script can set a property, however late it is seen.
    const isMarkup = !this.#scanned || document.readyState === 'loading' || wasParsing;
    if (text !== chart.source.get('inline')) chart.source.set('inline', text, isMarkup);
    this.#scanned = true;
  }
}
