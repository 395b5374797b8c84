import {
  drawFigure,
  figureToSvg,
  inView,
  legendHeight,
  lineHeight,
  makeFont,
  runAt,
  wrap,
  type ChartContext,
  type Figure,
  type Mark,
  type TextRun,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { pathText } from '../content/describe.js';
import { CanvasSurface } from './canvas-surface.js';

/** The text of an HTML label, each piece where the browser put it. */
function textRuns(card: HTMLElement, mark: Mark, { measure }: ChartContext): TextRun[] {
  const origin = card.getBoundingClientRect();
  const scale = origin.width / card.offsetWidth || 1;
  // The label's own backgrounds are not exported, so its own colours might not show.
  const color = mark.label!.color!;
  const runs: TextRun[] = [];
  const range = document.createRange();
  const visit = (node: Node): void => {
    const inside =
      node instanceof HTMLSlotElement
        ? node.assignedNodes({ flatten: true })
        : ((node as Element).shadowRoot ?? node).childNodes;
    inside.forEach(visit);
    if (!(node instanceof Text) || !node.data.trim() || !node.parentElement) return;
    range.selectNodeContents(node);
    const rects = [...range.getClientRects()];
    if (!rects.length) return;
    const style = getComputedStyle(node.parentElement);
    const font = makeFont(style.fontFamily, parseFloat(style.fontSize), style.fontWeight, style.fontStyle);
    const room = Math.min(Math.max(...rects.map((rect) => rect.width)) + 2, origin.right - rects[0].left + 2) / scale;
    wrap(node.data, font, room, rects.length, measure).lines.forEach((line, row) => {
      const { left, top, height } = rects[row];
      const y = (top - origin.top + height / 2) / scale - lineHeight(font) / 2;
      if (y + font.size <= card.offsetHeight + 1) runs.push(runAt(line, font, color, (left - origin.left) / scale, y));
    });
  };
  visit(card);
  return runs;
}

function figureOf(chart: Chart): Figure {
  chart.stage.drawNow();
  const { shown, context } = chart.stage;
  if (!shown || !context)
    throw new Error('There is nothing to export: the element has no data or is not displayed. Await `settled` first.');
  const marks = shown.marks
    .filter((mark) => inView(mark, shown) || mark.label)
    .map((mark) => {
      const card = chart.labels.cardOf(mark);
      return card ? { ...mark, label: { ...mark.label!, runs: textRuns(card, mark, context) } } : mark;
    });
  const [view, frame] = [chart.part('view')!, chart.part('frame')!];
  const top = view.offsetTop - parseFloat(getComputedStyle(frame).paddingTop);
  const legend = chart.host.withoutLegend ? undefined : context.coloring.legend;
  const below = Math.max(legendHeight(legend, context, shown.width), chart.part('legend')?.offsetHeight ?? 0);
  const caption = chart.host.withoutBreadcrumb ? '' : pathText(chart, context.current, ' › ') || chart.nameOf(0);
  return {
    context,
    scene: { ...shown, marks },
    top,
    caption,
    legend,
    width: shown.width,
    height: top + shown.height + below,
  };
}

export function toSvg(chart: Chart): string {
  const figure = figureOf(chart);
  return figureToSvg(figure, chart.host.ariaLabel ?? chart.nameOf(chart.navigation.node));
}

export async function toPng(chart: Chart, scale: number): Promise<Blob> {
  if (!(scale > 0 && scale < Infinity)) throw new RangeError(`scale must be a number above 0, not ${scale}.`);
  const figure = figureOf(chart);
  const canvas = document.createElement('canvas');
  CanvasSurface.paint(canvas, figure, scale, figure.context.styler.theme.rtl, (surface) => drawFigure(surface, figure));
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob)
    throw new RangeError(
      `This browser cannot make a picture of ${canvas.width} × ${canvas.height} px. Use a smaller scale.`,
    );
  return blob;
}

/** Offers a file to the user. */
export function save(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
