import { pathRound } from 'd3-path';
import type { Box, Point, Size } from '../../geometry.js';
import { HIDDEN_ROOT } from '../../model/structure.js';
import type { Paint } from '../../scene/paint.js';
import type { PlacedPicture } from '../../scene/picture.js';
import { CUSHION_LIGHT, CUSHIONS, type DrawnMark, type PathSink, type Surface } from '../../scene/surface.js';
import { startsRightToLeft, type TextRun } from '../../scene/text.js';
import { SVG_NAMESPACE, type SvgElement } from './svg-element.js';

type Attributes = SvgElement['attributes'];

const tag = (name: string, attributes: Attributes, content?: SvgElement['content']): SvgElement => ({
  name,
  attributes,
  content,
});

/** Whether a URL can only lead to an image. A relative one takes the scheme of the document that it is in. */
function isImageUrl(href: string): boolean {
  const base = 'https://relative.invalid';
  return URL.canParse(href, base) && /^(?:https?:|blob:|data:image\/)/i.test(new URL(href, base).href);
}

function painted({ fill, stroke, strokeWidth = 1, dash, opacity = 1 }: Paint, fade: number): Attributes {
  return {
    fill: fill ?? 'none',
    stroke,
    'stroke-width': stroke && strokeWidth,
    'stroke-dasharray': (stroke && dash?.map((length) => +length.toFixed(2)).join(' ')) || undefined,
    opacity: opacity * fade < 1 && opacity * fade,
  };
}

/** Draws to a stand-alone SVG document with real text. */
export class SvgSurface implements Surface {
  readonly #definitions = new Map<string, SvgElement>();
  /** The children of the element that is being drawn in. */
  #parts: SvgElement[] = [];
  /** While the shapes of a node go to its group: the children of the element that the group is in. */
  #outsideNode?: SvgElement[];
  readonly #groups = new Map<DrawnMark, SvgElement[]>();

  beginNode(mark?: DrawnMark, toFront = false): void {
    this.#parts = this.#outsideNode ?? this.#parts;
    this.#outsideNode = undefined;
    if (!mark || mark.more || mark.isEcho || mark.node === HIDDEN_ROOT) return;
    const known = this.#groups.get(mark);
    // A group that is left empty is not written.
    const content = known && !toFront ? known : (known?.splice(0) ?? []);
    if (content !== known) this.#parts.push(tag('g', { 'data-id': mark.tree.ids.of(mark.node) }, content));
    this.#groups.set(mark, content);
    this.#outsideNode = this.#parts;
    this.#parts = content;
  }

  rect({ x, y, width, height }: Box, radius: number, paint: Paint, opacity: number): void {
    if (!paint.fill && !paint.stroke) return;
    const inset = paint.stroke ? Math.min(paint.strokeWidth ?? 1, width, height) / 2 : 0;
    const box = { x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset };
    this.#parts.push(tag('rect', { ...box, rx: radius > 0 && radius, ...painted(paint, opacity) }));
  }

  path(paint: Paint, opacity: number): PathSink {
    const path = pathRound(2);
    this.#parts.push(tag('path', { d: path, ...painted(paint, opacity) }));
    return path;
  }

  text(
    { text, font, color, ...run }: TextRun,
    x: number,
    y: number,
    scale: number,
    opacity: number,
    halo?: string,
  ): void {
    const listOf = (numberOf: (letter: Point & { angle?: number }) => number | undefined): string =>
      (run.letters ?? [run]).map((letter) => +numberOf(letter)!.toFixed(3)).join(' ');
    const attributes = {
      x: listOf((letter) => x + letter.x * scale),
      y: listOf((letter) => y + letter.y * scale),
      rotate: run.letters && listOf(({ angle }) => angle),
      'font-family': font.family,
      'font-size': font.size * scale,
      'font-weight': font.weight !== '400' && font.weight,
      'font-style': font.style !== 'normal' && font.style,
      fill: color,
      opacity: opacity < 1 && opacity,
      ...(halo && { stroke: halo, 'stroke-width': 3, 'paint-order': 'stroke' }),
      // Runs are placed by their left end, which is the end of right-to-left text.
      ...(startsRightToLeft(text) && { direction: 'rtl', 'text-anchor': 'end' }),
    };
    this.#parts.push(tag('text', attributes, text));
  }

  picture({ picture: { href }, radius, x, y, width, height }: PlacedPicture, opacity: number): void {
    if (!href || !isImageUrl(href)) return;
    const [rx, ry] = [width, height].map((side) => Math.round(Math.min(50, (100 * radius) / side)));
    const id = `round-${rx}-${ry}`;
    const shape = tag('rect', { width: 1, height: 1, rx: rx / 100, ry: ry / 100 });
    this.#definitions.set(id, tag('clipPath', { id, clipPathUnits: 'objectBoundingBox' }, [shape]));
    const fitting = { preserveAspectRatio: 'xMidYMid slice', 'clip-path': `url(#${id})` };
    this.#parts.push(tag('image', { x, y, width, height, ...fitting, opacity: opacity < 1 && opacity, href }));
  }

  cushion(box: Box, kind: keyof typeof CUSHIONS, opacity: number): void {
    const { color, stops } = CUSHIONS[kind];
    const id = `cushion-${kind}`;
    if (!this.#definitions.has(id)) {
      const content = stops.map((alpha, i) =>
        tag('stop', { offset: i / (stops.length - 1), 'stop-color': `rgb(${color})`, 'stop-opacity': alpha }),
      );
      this.#definitions.set(
        id,
        tag('radialGradient', { id, cx: CUSHION_LIGHT.x, cy: CUSHION_LIGHT.y, r: CUSHION_LIGHT.radius }, content),
      );
    }
    this.rect(box, 0, { fill: `url(#${id})` }, opacity);
  }

  turned({ x, y }: Point, degrees: number, draw: () => void): void {
    this.#nest('g', { transform: `rotate(${[degrees, x, y].map((number) => +number.toFixed(2)).join(' ')})` }, draw);
  }

  within({ x, y, width, height }: Box, draw: () => void, radius = 0): void {
    // A nested svg element clips, and needs no id that could clash when several figures share a page.
    if (!radius) return this.#nest('svg', { x, y, width, height }, draw);
    const id = `clip-${[width, height, radius].map((length) => Math.round(length * 10)).join('-')}`;
    this.#definitions.set(id, tag('clipPath', { id }, [tag('rect', { width, height, rx: radius })]));
    this.#nest('g', { transform: `translate(${+x.toFixed(2)} ${+y.toFixed(2)})`, 'clip-path': `url(#${id})` }, draw);
  }

  #nest(name: string, attributes: Attributes, draw: () => void): void {
    const [outer, outsideNode] = [this.#parts, this.#outsideNode];
    const content: SvgElement[] = [];
    [this.#parts, this.#outsideNode] = [content, undefined];
    draw();
    outer.push(
      tag(
        name,
        attributes,
        content.filter((each) => each.name !== 'g' || each.content!.length),
      ),
    );
    [this.#parts, this.#outsideNode] = [outer, outsideNode];
  }

  toDocument({ width, height }: Size, title: string): SvgElement {
    const head = [
      ...(title ? [tag('title', {}, title)] : []),
      ...(this.#definitions.size ? [tag('defs', {}, [...this.#definitions.values()])] : []),
    ];
    const viewBox = `0 0 ${width} ${height}`;
    const attributes = { xmlns: SVG_NAMESPACE, width, height, viewBox, 'stroke-linejoin': 'round' };
    return tag('svg', attributes, head.concat(this.#parts));
  }
}
