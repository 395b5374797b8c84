import { HOME_VIEW, warning } from '@hierarchy-elements/core';
import {
  checkLength,
  drawFigure,
  figureToSvg,
  type Figure,
  type FigureTexts,
} from '@hierarchy-elements/core/features/export/figure';
import { svgToText } from '@hierarchy-elements/core/features/export/svg-element';
import { CanvasSurface, givenNameOf, windowOf, type Chart } from '../../index.js';
import type { ExportOptions } from './options.js';
import { checkScope, contextOfCopy, contextOnScreen, withHtmlDrawn } from './copy.js';
import { figureAround, figureOfCopy, figureOfSize, textsOf } from './figure.js';

/** No browser makes a larger canvas, and some give up sooner. */
const CANVAS = { side: 16_384, area: 2 ** 27, leastArea: 2 ** 20 };

function figureToExport(chart: Chart, options: ExportOptions): Figure {
  const { host, animator, planner, camera } = chart;
  const { width, height } = options;
  const scope = options.scope ?? 'view';
  checkScope(scope);
  for (const [name, length] of Object.entries({ width, height }))
    if (length != null) checkLength(name, length, CANVAS.side);
  const onScreen = contextOnScreen(chart);
  const context = contextOfCopy(onScreen, { isPlain: !!options.plain, isWhole: scope === 'all' });
  if (width || height) {
    const size = { width: width ?? host.clientWidth, height: height ?? host.clientHeight };
    return figureOfSize(chart, context, size, (usual) => ({ ...usual, ...textsOf(options) }));
  }
  if (scope === 'all') return figureOfCopy(chart, context, (plan) => plan.whole?.() ?? plan.scene(HOME_VIEW), options);
  if (!animator.transition || options.plain)
    return figureOfCopy(chart, context, (plan) => plan.scene(camera.view), options);
  // No plan gives the frame of a transition.
  return figureAround(chart, onScreen, planner.plan!, withHtmlDrawn(chart, onScreen, animator.shown!), options);
}

/** The name of a picture for a screen reader. */
export const nameOfPicture = ({ host, model, navigation }: Chart, { title }: FigureTexts): string =>
  String(title || (givenNameOf(host) ?? model.nameOf(navigation.node)));

export function toSvg(chart: Chart, options: ExportOptions): string {
  const figure = figureToExport(chart, options);
  chart.feedback.report('export');
  return svgToText(figureToSvg(figure, nameOfPicture(chart, options)));
}

/** Null if the browser cannot make a canvas of that size. */
async function paintPng(document: Document, figure: Figure, scale: number): Promise<Blob | null> {
  const canvas = document.createElement('canvas');
  const paint = (): Promise<void>[] =>
    CanvasSurface.paint(canvas, figure, scale, (surface) => drawFigure(surface, figure));
  try {
    const loading = paint();
    if (loading.length) {
      await Promise.all(loading);
      paint();
    }
    return await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  } catch (error) {
    if (canvas.width * canvas.height <= CANVAS.leastArea) throw error;
    return null;
  }
}

export async function toPng(chart: Chart, options: ExportOptions & { scale?: number }): Promise<Blob> {
  const wanted = options.scale ?? (options.width || options.height ? 1 : windowOf(chart.host).devicePixelRatio);
  if (!(wanted > 0 && wanted < Infinity)) throw new RangeError(`scale must be a number above 0, not ${wanted}.`);
  const figure = figureToExport(chart, options);
  const { width, height } = figure;
  const most = Math.min(CANVAS.side / Math.max(width, height), Math.sqrt(CANVAS.area / (width * height)));
  for (let scale = Math.min(wanted, most); ; scale /= 2) {
    const blob = await paintPng(chart.host.ownerDocument, figure, scale);
    const size = `${Math.round(width * scale)} × ${Math.round(height * scale)} px`;
    if (!blob && width * height * scale ** 2 <= CANVAS.leastArea)
      throw new RangeError(`This browser cannot make a picture of ${size}.`);
    if (!blob) continue;
    const message = `The PNG was scaled down to ${size}, since this browser cannot make it as large as requested. An SVG has no such limit.`;
    chart.feedback.report('export', scale < wanted ? warning('export-scaled', message) : undefined);
    return blob;
  }
}
