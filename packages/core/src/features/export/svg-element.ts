/** An element of an SVG document. It can be written as text, or built in a page that allows no markup from strings. */
export interface SvgElement {
  name: string;
  /** A path is an object until it is written, since it is drawn on after it has been added. */
  attributes: Record<string, string | number | { toString(): string } | false | undefined>;
  content?: SvgElement[] | string;
}

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** Markup characters, and those that XML cannot hold at all. */
// eslint-disable-next-line no-control-regex -- these are what it looks for
const UNSAFE = /[&<>"]|[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|\p{Cs}/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (text: string): string => text.replace(UNSAFE, (character) => ENTITIES[character] ?? '\ufffd');

/** The attributes that are set, as text. */
export function attributesOf({ attributes }: SvgElement): [name: string, value: string][] {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => [name, String(typeof value === 'number' ? +value.toFixed(3) : value)]);
}

export function svgToText(element: SvgElement): string {
  const { name, content } = element;
  const attributes = attributesOf(element).map(([key, value]) => ` ${key}="${escape(value)}"`);
  if (content === undefined) return `<${name}${attributes.join('')}/>`;
  const inside = typeof content === 'string' ? escape(content) : `\n${content.map(svgToText).join('\n')}\n`;
  return `<${name}${attributes.join('')}>${inside}</${name}>`;
}
