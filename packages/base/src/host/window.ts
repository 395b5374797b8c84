import type { ReactiveControllerHost } from 'lit';

// An element can be moved into an iframe or a pop-up, so the globals are not always those of its page. For the same
// reason, `instanceof` does not show what a node is.

export type PageWindow = Window & typeof globalThis;

/** The window that an element is in. A document that has none gets the script's. */
export const windowOf = (element: Element): PageWindow => element.ownerDocument.defaultView ?? window;

export const isElement = (target: unknown): target is Element =>
  (target as Node | null)?.nodeType === Node.ELEMENT_NODE;

export const isTag = <Name extends keyof HTMLElementTagNameMap>(
  target: unknown,
  name: Name,
): target is HTMLElementTagNameMap[Name] => isElement(target) && target.localName === name;

/** Starts something each time the element enters a page. When it leaves, the signal aborts, and what `start` gave is called. */
export function whileConnected(
  host: Element & ReactiveControllerHost,
  start: (page: PageWindow, signal: AbortSignal) => (() => void) | void,
): void {
  let stay: AbortController | undefined;
  host.addController({
    hostConnected() {
      // Lit calls this twice for a controller that is added while the element is being connected.
      stay?.abort();
      stay = new AbortController();
      const stop = start(windowOf(host), stay.signal);
      if (stop) stay.signal.addEventListener('abort', stop);
    },
    hostDisconnected: () => stay?.abort(),
  });
}
