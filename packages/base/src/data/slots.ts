import type { Chart } from '../chart.js';
import { Callbacks } from '../host/callbacks.js';
import { Controller } from '../host/controller.js';
import { differs } from '../host/differs.js';
import { isElement, isTag, whileConnected } from '../host/window.js';

/** The slot names of the children that the element adds for itself start with this. */
export const OWN_SLOT = 'hierarchy-';

const isOwn = (node: Node): boolean => isElement(node) && node.slot.startsWith(OWN_SLOT);

const DATA_SCRIPT = /^(?:application\/(?:json|jsonl|x-ndjson)|text\/(?:csv|tab-separated-values|plain))\b/i;

/** Whether the parser may have got only part of the way through a node. */
function isUnfinished(element: Element): boolean {
  let node: Node | null = element;
  while (node && !node.nextSibling) node = node.parentNode;
  return !node && element.ownerDocument.readyState === 'loading';
}

/** What the page has put inside the element: inline data, templates and live elements. */
export class Slots extends Controller {
  /** The tooltip's template or live element is another, or what is inside the live one has changed. */
  readonly onTooltipChange = new Callbacks();
  labelTemplate?: HTMLTemplateElement;
  tooltipTemplate?: HTMLTemplateElement;
  liveTooltip?: Element;
  hasControls = false;
  /** The ids that have a `label:<id>` element. */
  liveLabels = new Set<string>();
  /** A framework's component will fill the label slots once it knows which nodes are in view. */
  expectsLabels = false;
  #observer?: MutationObserver;
  #scanned = false;
  #parsing = false;

  constructor(chart: Chart) {
    super(chart);
    const { host } = chart;
    whileConnected(host, ({ document }, signal) => {
      this.#observer = new MutationObserver((records) => this.#changed(records));
      this.#observer.observe(host, {
        childList: true,
        subtree: true,
        characterData: true,
        attributeFilter: ['slot', 'type'],
      });
      document.addEventListener('DOMContentLoaded', () => this.#scan(), { signal });
      this.#scan();
      return () => {
        this.#observer?.disconnect();
        this.#observer = undefined;
      };
    });
  }

  get hasLabels(): boolean {
    return !!this.labelTemplate || this.liveLabels.size > 0 || this.expectsLabels;
  }

  /** Takes in changes that the observer has not reported yet. */
  flush(): void {
    if (this.#observer && !this.#parsing) this.#changed(this.#observer.takeRecords());
    else if (this.chart.host.children) this.#scan();
  }

  #changed(records: MutationRecord[]): void {
    const host = this.chart.host;
    const matters = ({ target, type, addedNodes, removedNodes }: MutationRecord): boolean =>
      target === host
        ? ![...addedNodes, ...removedNodes].every(isOwn)
        : (type === 'attributes' && target.parentNode === host) ||
          [target, target.parentNode].some((node) => isTag(node, 'script'));
    if (records.some(matters)) this.#scan();
    // A framework fills a live tooltip some time after `node-hover`.
    if (records.some(({ target }) => this.liveTooltip?.contains(target))) this.onTooltipChange.run();
  }

  #scan(): void {
    // A copy of the element, as a page cache makes one, comes with the children that the original had added.
    if (!this.#scanned) for (const child of [...this.chart.host.children]) if (isOwn(child)) child.remove();
    const children = [...this.chart.host.children];
    const hasControls = children.some(({ slot }) => slot === 'controls');
    const template = (slot: string): HTMLTemplateElement | undefined =>
      children.find(
        (child): child is HTMLTemplateElement =>
          isTag(child, 'template') && child.slot === slot && !isUnfinished(child),
      );
    const live = new Set(
      children.filter(({ slot }) => slot.startsWith('label:')).map(({ slot }) => slot.slice('label:'.length)),
    );
    const hasChanged =
      hasControls !== this.hasControls ||
      template('label') !== this.labelTemplate ||
      live.size !== this.liveLabels.size ||
      [...live].some((id) => !this.liveLabels.has(id));
    const tooltips = [this.tooltipTemplate, this.liveTooltip];
    this.labelTemplate = template('label');
    this.tooltipTemplate = template('tooltip');
    this.liveTooltip = children.find((child) => child.slot === 'tooltip' && !isTag(child, 'template'));
    this.liveLabels = live;
    this.hasControls = hasControls;
    if (hasChanged) this.chart.scheduler.relayout(false);
    if (differs(tooltips, [this.tooltipTemplate, this.liveTooltip])) this.onTooltipChange.run();
    this.#takeInlineData(children);
  }

  #takeInlineData(children: Element[]): void {
    const script = children.find((child) => isTag(child, 'script') && DATA_SCRIPT.test(child.type));
    const wasParsing = this.#parsing;
    this.#parsing = !!script && isUnfinished(script);
    const text = this.#parsing ? undefined : script?.textContent;
    // Markup is there before any script can set a property, however late it is seen.
    const isMarkup = !this.#scanned || this.chart.host.ownerDocument.readyState === 'loading' || wasParsing;
    if (text !== this.chart.source.get('inline')) this.chart.source.set('inline', text, isMarkup);
    this.#scanned = true;
  }
}
