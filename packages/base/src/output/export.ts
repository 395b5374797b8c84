import { drawFigure, figureToSvg, HIDDEN_ROOT, inView, legendHeight, type Figure } from '@hierarchy-elements/core';
import type { Describer } from '../content/describer.js';
import type { Labels } from '../content/labels.js';
import type { Model } from '../data/model.js';
import type { Animator } from '../frame/animator.js';
import { CanvasSurface } from '../frame/canvas-surface.js';
import type { FrameLoop } from '../frame/frame-loop.js';
import type { Planner } from '../frame/planner.js';
import { shadowPart, type Host } from '../host/host.js';
import { textRuns } from './html-text.js';

export interface ExportDependencies {
  host: Host<'withoutLegend' | 'withoutBreadcrumb'>;
  model: Model;
  planner: Planner;
  animator: Animator;
  frames: FrameLoop;
  labels: Labels;
  describer: Describer;
}

function figureOf({ host, model, planner, animator, frames, labels, describer }: ExportDependencies): Figure {
  frames.drawNow();
  const { shown } = animator;
  const { context } = planner;
  if (!shown || !context)
    throw new Error('There is nothing to export: the element has no data or is not displayed. Await `settled` first.');
  const marks = shown.marks
    .filter((mark) => inView(mark, shown) || mark.label)
    .map((mark) => {
      const card = labels.cardOf(mark);
      return card ? { ...mark, label: { ...mark.label!, runs: textRuns(card, mark, context) } } : mark;
    });
  const view = shadowPart(host, 'view')!;
  const frame = shadowPart(host, 'frame')!;
  const top = view.offsetTop - parseFloat(getComputedStyle(frame).paddingTop);
  const legend = host.withoutLegend ? undefined : context.coloring.legend;
  const below = Math.max(legendHeight(legend, context, shown.width), shadowPart(host, 'legend')?.offsetHeight ?? 0);
  const caption = host.withoutBreadcrumb ? '' : describer.path(context.current, ' › ') || model.nameOf(HIDDEN_ROOT);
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

export function toSvg(deps: ExportDependencies): string {
  const figure = figureOf(deps);
  return figureToSvg(figure, deps.host.ariaLabel ?? deps.model.nameOf(deps.planner.context!.current));
}

export async function toPng(deps: ExportDependencies, scale: number): Promise<Blob> {
  if (!(scale > 0 && scale < Infinity)) throw new RangeError(`scale must be a number above 0, not ${scale}.`);
  const figure = figureOf(deps);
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
