import { pauseBeforeRetry } from './host/retry.js';

async function loadWithRetries(tag: string, load: () => Promise<unknown>): Promise<void> {
  for (let retries = 0; !customElements.get(tag); retries++) {
    try {
      await load();
      return;
    } catch (error) {
      // There is no element yet that could show a problem.
      if (!retries)
        console.error(
          `The code of <${tag}> could not be loaded. It is tried again. If this lasts, reload the page.`,
          error,
        );
      await new Promise((resolve) => setTimeout(resolve, pauseBeforeRetry(retries)));
    }
  }
}

/** Fetches the module of each tag when the tag first appears in the document. */
export function autoload(modules: Record<string, () => Promise<unknown>>): void {
  if (typeof document === 'undefined') return;
  const waiting = new Map(Object.entries(modules));
  const search = (root: Element): void => {
    for (const [tag, load] of waiting) {
      if (root.localName !== tag && !root.querySelector(tag)) continue;
      waiting.delete(tag);
      void loadWithRetries(tag, load);
    }
    if (!waiting.size) observer.disconnect();
  };
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records)
      for (const node of addedNodes) if (node.nodeType === Node.ELEMENT_NODE) search(node as Element);
  });
  observer.observe(document, { childList: true, subtree: true });
  search(document.documentElement);
}
