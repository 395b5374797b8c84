import type { Legend } from '../../color/coloring.js';
import { inksOn, mix } from '../../color/tone.js';
import type { Box, Size } from '../../geometry.js';
import type { ChartContext } from '../../scene/context.js';
import { drawScene, type Scene } from '../../scene/scene.js';
import type { Surface } from '../../scene/surface.js';
import { cut, lineHeight, runAt, type Font, type Measure } from '../../scene/text.js';
import { RAMP_WIDTH, tickLabels } from '../colors/legend.js';
import type { SvgElement } from './svg-element.js';
import { SvgSurface } from './svg.js';

export interface Heading {
  path: string[];
  /** The value of the last step of the path. */
  figure?: string;
}

/** A whole picture for export: the scene at its place, a heading above it and the legend below. */
export interface Figure extends Size {
  context: LegendContext;
  scene: Scene;
  top: number;
  heading?: Heading;
  legend?: Legend;
  /** Quiet notes at the bottom. */
  footnotes: string[];
}

type LegendContext = Pick<ChartContext, 'styler' | 'measure' | 'formats' | 'moreText'>;

const FOOTNOTE = { line: 18, margin: 6, separator: ' · ' };
const INDENT = 6;
const ROW = 20;
const MARGIN = 4;

interface Entry extends Box {
  text: string;
  /** One colour is a swatch; several are a ramp, after the text. */
  colors: string[];
  outline?: string;
  bold: boolean;
}

/** Flows the legend into rows, as the element's CSS does. */
function flowLegend(legend: Legend, context: LegendContext, width: number): Entry[] {
  const items: [text: string, colors: string[], gap: number, outline?: string][] = legend.title
    ? [[legend.title, [], 14]]
    : [];
  if (legend.kind === 'categories') {
    for (const { label, color, outline } of legend.items) items.push([label, [color], 14, outline]);
    if (legend.more) items.push([context.moreText(legend.more), [], 0]);
  } else {
    const ticks = tickLabels(legend, context);
    const span = (legend.colors.length - 1) / (ticks.length - 1);
    ticks.forEach((tick, i) =>
      items.push([tick, i < ticks.length - 1 ? legend.colors.slice(i * span, (i + 1) * span + 1) : [], 6]),
    );
  }
  let x = MARGIN;
  let y = 6;
  return items.map(([full, colors, gap, outline], index) => {
    const bold = !index && !!legend.title;
    const { font } = context.styler.text('', undefined, bold);
    const text = cut(full, font, Math.min(bold ? width : 200, width - 24), context.measure);
    const extra = colors.length > 1 ? 6 + (RAMP_WIDTH * (colors.length - 1)) / 16 : colors.length * 16;
    const size = context.measure(text, font) + extra;
    if (x > MARGIN && x + size > width - MARGIN) [x, y] = [MARGIN, y + ROW];
    x += size + gap;
    return { text, colors, outline, bold, x: x - size - gap, y, width: size, height: ROW };
  });
}

export function legendHeight(legend: Legend | undefined, context: LegendContext, width: number): number {
  return legend ? (flowLegend(legend, context, width).at(-1)?.y ?? 0) + ROW + 2 : 0;
}

function drawLegend(surface: Surface, legend: Legend, context: LegendContext, width: number, top: number): void {
  const { rtl } = context.styler.theme;
  for (const { text, colors, outline, bold, ...box } of flowLegend(legend, context, width)) {
    const { font, color } = context.styler.text('', undefined, bold);
    const place = (offset: number, size: number): number => (rtl ? width - box.x - offset - size : box.x + offset);
    const textWidth = context.measure(text, font);
    const y = top + box.y;
    surface.text(
      runAt(text, font, color, 0, (ROW - lineHeight(font)) / 2),
      place(colors.length === 1 ? 16 : 0, textWidth),
      y,
      1,
      1,
    );
    if (colors.length === 1)
      surface.rect(
        { x: place(0, 10), y: y + 5, width: 10, height: 10 },
        3,
        { fill: colors[0], stroke: outline, strokeWidth: 1 },
        1,
      );
    const length = colors.length > 1 ? box.width - textWidth - 6 : 0;
    for (let at = 0; at < length; at += 2) {
      const step = (at / length) * (colors.length - 1);
      const fill = mix(colors[Math.floor(step)], colors[Math.floor(step) + 1], step % 1);
      surface.rect({ x: place(textWidth + 6 + at, 3), y: y + 5, width: 3, height: 10 }, 0, { fill }, 1);
    }
  }
}

/** Sets notes side by side, as many on a line as fit. */
function footnoteLines(notes: string[], { styler, measure }: LegendContext, width: number): string[] {
  const { font } = styler.text('', undefined);
  const room = width - 2 * INDENT;
  const lines: string[] = [];
  for (const note of notes) {
    const joined = lines.length ? lines.at(-1) + FOOTNOTE.separator + note : undefined;
    if (joined && measure(joined, font) <= room) lines[lines.length - 1] = joined;
    else lines.push(cut(note, font, room, measure));
  }
  return lines;
}

export const footnotesHeight = (notes: string[], context: LegendContext, width: number): number =>
  notes.length && footnoteLines(notes, context, width).length * FOOTNOTE.line + FOOTNOTE.margin;

/** A path in a width. Its end stays, since the figure after it is that of the last step. */
function fitPath(path: string[], font: Font, width: number, measure: Measure): string {
  const join = (first: number): string => (first ? ['…', ...path.slice(first)] : path).join(' › ');
  let first = path.length - 1;
  while (first > 0 && measure(join(first - 1), font) <= width) first--;
  return measure(join(first), font) <= width ? join(first) : cut(path.at(-1)!, font, width, measure);
}

function drawTexts(surface: Surface, { context, heading, footnotes, width, height }: Figure): void {
  const { styler, measure } = context;
  const title = styler.text('', undefined, true);
  const quiet = { font: styler.text('', undefined).font, color: inksOn(styler.theme.background)[1] };
  const room = width - 2 * INDENT;
  const write = (text: string, { font, color }: typeof quiet, y: number, start = INDENT): void => {
    const x = styler.theme.rtl ? width - start - measure(text, font) : start;
    if (text) surface.text(runAt(text, font, color, x, y), 0, 0, 1, 1);
  };
  if (heading) {
    const { path, figure = '' } = heading;
    const text = fitPath(path, title.font, room - (figure ? measure(figure, quiet.font) + INDENT : 0), measure);
    write(text, title, 8);
    if (text) write(figure, quiet, 8, measure(text, title.font) + 2 * INDENT);
  }
  const top = height - footnotesHeight(footnotes, context, width) + 4;
  footnoteLines(footnotes, context, width).forEach((text, line) => write(text, quiet, top + line * FOOTNOTE.line));
}

export function drawFigure(surface: Surface, figure: Figure): void {
  const { context, scene, top, legend, width, height } = figure;
  surface.rect({ x: 0, y: 0, width, height }, 0, { fill: context.styler.theme.background }, 1);
  drawTexts(surface, figure);
  surface.within({ x: 0, y: top, width: scene.width, height: scene.height }, () => drawScene(surface, scene));
  if (legend) drawLegend(surface, legend, context, width, top + scene.height);
}

export function figureToSvg(figure: Figure, title: string): SvgElement {
  const surface = new SvgSurface(figure.context.styler.theme.rtl);
  drawFigure(surface, figure);
  return surface.toDocument(figure, title);
}
