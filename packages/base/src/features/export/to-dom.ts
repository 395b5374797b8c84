import { attributesOf, SVG_NAMESPACE, type SvgElement } from '@hierarchy-elements/core/features/export/svg-element';

/** Builds an SVG in the page, also where its policy allows no markup from strings. */
export function toDom(element: SvgElement): Element {
  const { name, content = [] } = element;
  const result = document.createElementNS(SVG_NAMESPACE, name);
  for (const [key, value] of attributesOf(element)) result.setAttribute(key, value);
  if (typeof content === 'string') result.textContent = content;
  else for (const child of content) result.append(toDom(child));
  return result;
}
