import {
  drawFigure,
  figureToSvg,
  HIDDEN_ROOT,
  inView,
  legendHeight,
  notAChoice,
  warning,
  type Figure,
  type Legend,
  type Scene,
} from '@hierarchy-elements/core';
import type { Describer } from '../content/describer.js';
import type { Labels } from '../content/labels.js';
import type { Pictures } from '../content/pictures.js';
import type { Model } from '../data/model.js';
import type { Animator } from '../frame/animator.js';
import { CanvasSurface } from '../frame/canvas-surface.js';
import type { FrameLoop } from '../frame/frame-loop.js';
import type { Planner } from '../frame/planner.js';
import type { Feedback } from '../host/feedback.js';
import { givenNameOf, shadowPart, type Host } from '../host/host.js';
import type { Filter } from '../state/filter.js';
import { contentOfCard } from './html-text.js';

/** What an export shows: the view, or everything that is open, at its natural size. */
export type ExportScope = 'view' | 'all';

export interface ExportDependencies {
  host: Host<'withoutLegend' | 'withoutBreadcrumb'>;
  feedback: Feedback;
  model: Model;
  filter: Filter;
  planner: Planner;
  animator: Animator;
  frames: FrameLoop;
  labels: Labels;
  pictures: Pictures;
  describer: Describer;
}

/** No browser makes a larger canvas, and some give up sooner. */
const CANVAS = { side: 16_384, area: 2 ** 27, leastArea: 2 ** 20 };

/** A copy of a scene in which HTML labels are text and pictures. */
function withHtmlDrawn(scene: Scene, { labels, pictures, planner }: ExportDependencies): Scene {
  const marks = scene.marks
    .filter((mark) => inView(mark, scene) || mark.label)
    .map((mark) => {
      const card = labels.cardOf(mark);
      return card
        ? { ...mark, label: { ...mark.label!, ...contentOfCard(card, mark, planner.context!, pictures) } }
        : mark;
    });
  return { ...scene, marks };
}

function withoutHidden(legend: Legend | undefined, hidden: string[]): Legend | undefined {
  return legend?.kind === 'categories'
    ? { ...legend, items: legend.items.filter(({ label }) => !hidden.includes(label)) }
    : legend;
}

function figureOf(deps: ExportDependencies, scope: ExportScope): Figure {
  if (scope !== 'view' && scope !== 'all') throw new RangeError(notAChoice('scope', String(scope), ['view', 'all']));
  const { host, model, planner, animator, frames, describer } = deps;
  frames.drawNow();
  if (!animator.shown || !planner.context)
    throw new Error(
      'There is nothing to export: the element has no data to show, or is not displayed. Await `settled` first.',
    );
  const scene =
    scope === 'all' ? animator.withWhole((whole) => withHtmlDrawn(whole, deps)) : withHtmlDrawn(animator.shown, deps);
  const { context } = planner;
  const view = shadowPart(host, 'view')!;
  const frame = shadowPart(host, 'frame')!;
  const top = view.offsetTop - parseFloat(getComputedStyle(frame).paddingTop);
  const legend = host.withoutLegend ? undefined : withoutHidden(context.coloring.legend, deps.filter.hidden);
  const below = Math.max(legendHeight(legend, context, scene.width), shadowPart(host, 'legend')?.offsetHeight ?? 0);
  const caption = host.withoutBreadcrumb ? '' : describer.path(context.current, ' › ') || model.nameOf(HIDDEN_ROOT);
  return { context, scene, top, caption, legend, width: scene.width, height: top + scene.height + below };
}

export function toSvg(deps: ExportDependencies, scope: ExportScope): string {
  const figure = figureOf(deps, scope);
  return figureToSvg(figure, givenNameOf(deps.host) ?? deps.model.nameOf(deps.planner.context!.current));
}

/** Null if the browser cannot make a canvas of that size. */
async function paintPng(figure: Figure, scale: number): Promise<Blob | null> {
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
  const figure = figureOf(deps, scope);
  const { width, height } = figure;
  const most = Math.min(CANVAS.side / Math.max(width, height), Math.sqrt(CANVAS.area / (width * height)));
  for (let scale = Math.min(wanted, most); ; scale /= 2) {
    const blob = await paintPng(figure, scale);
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
export function save(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
