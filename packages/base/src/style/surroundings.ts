import type { Host } from '../host/host.js';
import { LOCALE_EVENT } from '../host/locales.js';
import type { Scheduler } from '../host/scheduler.js';
import { whileConnected } from '../host/window.js';
import { renderedParentOf } from './rendered-parent.js';

/**
 * Watches what an element's looks depend on, but that changes none of its own computed styles: the backgrounds behind it,
 * transforms and the language. No event reports those, so it goes by the attributes of its ancestors and the page's style sheets.
 */
export function watchSurroundings(host: Host, scheduler: Scheduler): void {
  const transitionEnded = ({ propertyName }: TransitionEvent): void => {
    if (['background-color', 'transform', 'scale'].includes(propertyName)) scheduler.checkPage();
  };
  whileConnected(host, ({ document }, signal) => {
    const observer = new MutationObserver((records) => {
      if (records.some(({ attributeName }) => attributeName === 'lang')) scheduler.relayout(false);
      else scheduler.checkPage();
    });
    for (let element: Element | null = host; element; element = renderedParentOf(element))
      observer.observe(element, { attributes: true });
    if (document.head) observer.observe(document.head, { childList: true, subtree: true, characterData: true });
    document.addEventListener('transitionend', transitionEnded, { signal });
    document.addEventListener('fullscreenchange', () => scheduler.checkPage(), { signal });
    document.addEventListener(LOCALE_EVENT, () => scheduler.relayout(false), { signal });
    return () => observer.disconnect();
  });
}
