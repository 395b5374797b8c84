import { notAChoice, warning, type Scene } from '@hierarchy-elements/core';
import { drawFigure, figureToSvg, type Figure } from '@hierarchy-elements/core/features/export/figure';
import { svgToText } from '@hierarchy-elements/core/features/export/svg-element';
import { CanvasSurface, givenNameOf, shadowPart, type Chart, type ExportScope } from '../../index.js';
import { figureOf } from './figure.js';

/** No browser makes a larger canvas, and some give up sooner. */
const CANVAS = { side: 16_384, area: 2 ** 27, leastArea: 2 ** 20 };

/** It is laid out like the element, so that a point of the one is the same point of the other. */
function figureToExport(chart: Chart, scope: ExportScope): Figure {
  if (scope !== 'view' && scope !== 'all') throw new RangeError(notAChoice('scope', String(scope), ['view', 'all']));
  const { host, planner, animator, frames } = chart;
  frames.drawNow();
  chart.features.assertComplete('An export of the picture');
  if (!animator.shown || !planner.context)
    throw new Error(
      'There is nothing to export: the element has no data to show, or is not displayed. Await `settled` first.',
    );
  const [above, legend, caption] = ['bar', 'below', 'reading'].map((name) => shadowPart(host, name)?.offsetHeight ?? 0);
  const figure = (scene: Scene): Figure => figureOf(chart, planner.context!, scene, { above, below: legend + caption });
  return scope === 'all' ? animator.withWhole(figure) : figure(animator.shown);
}

export function toSvg(chart: Chart, scope: ExportScope): string {
  const figure = figureToExport(chart, scope);
  chart.feedback.report('export');
  return svgToText(figureToSvg(figure, givenNameOf(chart.host) ?? chart.model.nameOf(chart.planner.context!.current)));
}

/** Null if the browser cannot make a canvas of that size. */
async function paintPng(document: Document, figure: Figure, scale: number): Promise<Blob | null> {
  const canvas = document.createElement('canvas');
  const paint = (): Promise<void>[] =>
    CanvasSurface.paint(canvas, figure, scale, figure.context.styler.theme.rtl, (surface) =>
      drawFigure(surface, figure),
    );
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

export async function toPng(chart: Chart, scope: ExportScope, wanted: number): Promise<Blob> {
  if (!(wanted > 0 && wanted < Infinity)) throw new RangeError(`scale must be a number above 0, not ${wanted}.`);
  const figure = figureToExport(chart, scope);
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
