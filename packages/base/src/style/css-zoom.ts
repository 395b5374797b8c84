import { renderedParentOf } from './rendered-parent.js';

/** The product of every CSS `zoom` that applies to an element. */
export function cssZoomOf(element: Element): number {
  if (element.currentCSSZoom !== undefined) return element.currentCSSZoom;
  let zoom = 1;
  for (let each: Element | null = element; each; each = renderedParentOf(each))
    zoom *= Number(getComputedStyle(each).zoom) || 1;
  return zoom;
}

/** The CSS zoom that a browser leaves out of an element's boxes. Those that have `currentCSSZoom` leave out none. */
export const unreportedZoomOf = (element: Element): number =>
  element.currentCSSZoom === undefined ? cssZoomOf(element) : 1;

/** An element's box in the px that pointer events use. */
export function boxInWindow(element: Element): DOMRect {
  const { x, y, width, height } = element.getBoundingClientRect();
  const scale = unreportedZoomOf(element);
  return new DOMRect(x * scale, y * scale, width * scale, height * scale);
}
