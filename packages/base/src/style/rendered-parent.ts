/** The element that another is drawn in, through slots and shadow roots. */
export function renderedParentOf(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host ?? null;
}
