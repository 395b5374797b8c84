import { pathRound } from 'd3-path';
import type { Box, Point, Size } from '../geometry.js';
import type { Paint } from './paint.js';
import type { PlacedPicture } from './picture.js';
import { CUSHION_LIGHT, CUSHIONS, type PathSink, type Surface } from './surface.js';
import type { TextRun } from './text.js';

type Attributes = Record<string, string | number | false | undefined>;

/** Markup characters, and those that XML cannot hold at all. */
// eslint-disable-next-line no-control-regex -- these are what it looks for
const UNSAFE = /[&<>"]|[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|\p{Cs}/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (text: string): string => text.replace(UNSAFE, (character) => ENTITIES[character] ?? '\ufffd');

function tag(name: string, attributes: Attributes, content?: string): string {
  const list = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? +value.toFixed(3) : escape(String(value))}"`);
  return `<${name}${list.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

function painted({ fill, stroke, strokeWidth = 1, dash, opacity = 1 }: Paint, fade: number): Attributes {
  return {
    fill: fill ?? 'none',
    stroke,
    'stroke-width': stroke && strokeWidth,
    'stroke-dasharray': (stroke && dash?.join(' ')) || undefined,
    opacity: opacity * fade < 1 && opacity * fade,
  };
}

/** Draws to a stand-alone SVG document with real text. */
export class SvgSurface implements Surface {
  readonly #rtl: boolean;
  readonly #definitions = new Map<string, string>();
  readonly #parts: (string | (() => string))[] = [];

  constructor(rtl: boolean) {
    this.#rtl = rtl;
  }

  rect({ x, y, width, height }: Box, radius: number, paint: Paint, opacity: number): void {
    const inset = paint.stroke ? Math.min(paint.strokeWidth ?? 1, width, height) / 2 : 0;
    const box = { x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset };
    this.#parts.push(tag('rect', { ...box, rx: radius > 0 && radius, ...painted(paint, opacity) }));
  }

  path(paint: Paint, opacity: number): PathSink {
    const path = pathRound(2);
    this.#parts.push(() => tag('path', { d: path.toString(), ...painted(paint, opacity) }));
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
    const attributes = {
      x: x + run.x * scale,
      y: y + run.y * scale,
      'font-family': font.family,
      'font-size': font.size * scale,
      'font-weight': font.weight !== '400' && font.weight,
      'font-style': font.style !== 'normal' && font.style,
      fill: color,
      opacity: opacity < 1 && opacity,
      ...(halo && { stroke: halo, 'stroke-width': 3, 'paint-order': 'stroke' }),
      // Runs are placed by their left end, which is the end of right-to-left text.
      ...(this.#rtl && { direction: 'rtl', 'text-anchor': 'end' }),
    };
    this.#parts.push(tag('text', attributes, escape(text)));
  }

  picture({ picture: { href }, radius, x, y, width, height }: PlacedPicture, opacity: number): void {
    if (!href) return;
    const [rx, ry] = [width, height].map((side) => Math.round(Math.min(50, (100 * radius) / side)));
    const id = `round-${rx}-${ry}`;
    const shape = tag('rect', { width: 1, height: 1, rx: rx / 100, ry: ry / 100 });
    this.#definitions.set(id, tag('clipPath', { id, clipPathUnits: 'objectBoundingBox' }, shape));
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
        tag(
          'radialGradient',
          { id, cx: CUSHION_LIGHT.x, cy: CUSHION_LIGHT.y, r: CUSHION_LIGHT.radius },
          content.join(''),
        ),
      );
    }
    this.rect(box, 0, { fill: `url(#${id})` }, opacity);
  }

  turned({ x, y }: Point, degrees: number, draw: () => void): void {
    this.#parts.push(`<g transform="rotate(${[degrees, x, y].map((number) => +number.toFixed(2)).join(' ')})">`);
    draw();
    this.#parts.push('</g>');
  }

  within({ x, y, width, height }: Box, draw: () => void): void {
    // A nested svg element clips, and needs no id that could clash when several figures share a page.
    this.#parts.push(tag('svg', { x, y, width, height }, '').replace('</svg>', ''));
    draw();
    this.#parts.push('</svg>');
  }

  toDocument({ width, height }: Size, title: string): string {
    const head = [
      title && tag('title', {}, escape(title)),
      this.#definitions.size && tag('defs', {}, [...this.#definitions.values()].join('')),
    ];
    const body = [...head.filter(Boolean), ...this.#parts.map((part) => (typeof part === 'string' ? part : part()))];
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'stroke-linejoin': 'round',
    };
    return tag('svg', attributes, `\n${body.join('\n')}\n`);
  }
}
