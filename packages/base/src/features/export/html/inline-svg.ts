import type { Size } from '@hierarchy-elements/core';

/** What the page's CSS may have set on the shapes of an icon. */
const PROPERTIES = [
  'fill',
  'stroke',
  'stroke-width',
  'stroke-linecap',
  'stroke-linejoin',
  'opacity',
  'font-size',
  'font-family',
];

/** An `<svg>` of the page as the address of a picture that stands alone. As a picture, it can run no script. */
export function urlOfSvg(svg: Element, { width, height }: Size): string {
  const copy = svg.cloneNode(true) as Element;
  const [originals, copies] = [svg, copy].map((root) => [root, ...root.querySelectorAll('*')]);
  originals.forEach((original, index) => {
    const style = getComputedStyle(original);
    copies[index].removeAttribute('style');
    for (const name of PROPERTIES) copies[index].setAttribute(name, style.getPropertyValue(name));
  });
  copy.setAttribute('width', String(width));
  copy.setAttribute('height', String(height));
  return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
}
