import {
  drawFigure,
  figureToSvg,
  notAChoice,
  svgToText,
  warning,
  type Figure,
  type Scene,
} from '@hierarchy-elements/core';
import type { Animator } from '../frame/animator.js';
import { CanvasSurface } from '../frame/canvas-surface.js';
import type { FrameLoop } from '../frame/frame-loop.js';
import type { Feedback } from '../host/feedback.js';
import { givenNameOf, shadowPart } from '../host/host.js';
import { figureOf, type FigureDependencies } from './figure.js';

/** What an export shows: the view, or everything that is open, at its natural size. */
export type ExportScope = 'view' | 'all';

export interface ExportDependencies extends FigureDependencies {
  feedback: Feedback;
  animator: Animator;
  frames: FrameLoop;
}

/** No browser makes a larger canvas, and some give up sooner. */
const CANVAS = { side: 16_384, area: 2 ** 27, leastArea: 2 ** 20 };

/** It is laid out like the element, so that a point of the one is the same point of the other. */
function figureToExport(deps: ExportDependencies, scope: ExportScope): Figure {
  if (scope !== 'view' && scope !== 'all') throw new RangeError(notAChoice('scope', String(scope), ['view', 'all']));
  const { host, planner, animator, frames } = deps;
  frames.drawNow();
  if (!animator.shown || !planner.context)
    throw new Error(
      'There is nothing to export: the element has no data to show, or is not displayed. Await `settled` first.',
    );
  const [above, legend, caption] = ['bar', 'legend', 'reading'].map(
    (name) => shadowPart(host, name)?.offsetHeight ?? 0,
  );
  const figure = (scene: Scene): Figure => figureOf(deps, planner.context!, scene, { above, below: legend + caption });
  return scope === 'all' ? animator.withWhole(figure) : figure(animator.shown);
}

export function toSvg(deps: ExportDependencies, scope: ExportScope): string {
  const figure = figureToExport(deps, scope);
  deps.feedback.report('export');
  return svgToText(figureToSvg(figure, givenNameOf(deps.host) ?? deps.model.nameOf(deps.planner.context!.current)));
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

export async function toPng(deps: ExportDependencies, scope: ExportScope, wanted: number): Promise<Blob> {
  if (!(wanted > 0 && wanted < Infinity)) throw new RangeError(`scale must be a number above 0, not ${wanted}.`);
  const figure = figureToExport(deps, scope);
  const { width, height } = figure;
  const most = Math.min(CANVAS.side / Math.max(width, height), Math.sqrt(CANVAS.area / (width * height)));
  for (let scale = Math.min(wanted, most); ; scale /= 2) {
    const blob = await paintPng(deps.host.ownerDocument, figure, scale);
    const size = `${Math.round(width * scale)} × ${Math.round(height * scale)} px`;
    if (!blob && width * height * scale ** 2 <= CANVAS.leastArea)
      throw new RangeError(`This browser cannot make a picture of ${size}.`);
    if (!blob) continue;
    const message = `The PNG was scaled down to ${size}, since this browser cannot make it as large as was asked. An SVG has no such limit.`;
    deps.feedback.report('export', scale < wanted ? warning('export-scaled', message) : undefined);
    return blob;
  }
}

/** Offers a file to the user. */
export function save(document: Document, blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
