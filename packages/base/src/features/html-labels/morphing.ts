import { type Chart, whileConnected } from '../../index.js';

/** Follows a page that changes the element's children in place: the label template, or the children that hold the labels. */
export function watchMorphing(chart: Chart, hasLostLabels: () => boolean, onChange: () => void): void {
  const { host, slots, frames } = chart;
  let observer: MutationObserver | undefined;
  let watched: HTMLTemplateElement | undefined;
  const observe = (): void => {
    watched = slots.labelTemplate;
    observer?.observe(host, { childList: true });
    for (const target of watched ? [watched, watched.content] : [])
      observer?.observe(target, { childList: true, subtree: true, characterData: true, attributes: true });
  };
  whileConnected(host, () => {
    observer = new MutationObserver(
      (records) => (records.some(({ target }) => target !== host) || hasLostLabels()) && onChange(),
    );
    observe();
    return () => {
      observer!.disconnect();
      observer = undefined;
    };
  });
  frames.afterFrame.add(() => watched !== slots.labelTemplate && observe());
}
