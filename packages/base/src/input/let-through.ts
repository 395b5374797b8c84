import { select } from 'd3-selection';

/**
 * d3-zoom stops the events that it handles, and then a page's menu would not close on a press in the chart.
 * This wraps its listeners for the given types, so that the events go on.
 */
export function letThrough(target: EventTarget, types: string[], options: AddEventListenerOptions): void {
  const selection = select(target as Element);
  for (const type of types) {
    const name = `${type}.zoom`;
    const listener = selection.on(name);
    if (!listener) continue;
    const wrapped = function (this: Element, event: Event, datum: unknown): void {
      event.stopImmediatePropagation = () => undefined;
      listener.call(this, event, datum);
      Reflect.deleteProperty(event, 'stopImmediatePropagation');
    };
    selection.on(name, wrapped, options);
  }
}
