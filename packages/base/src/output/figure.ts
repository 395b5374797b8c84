import {
  footnotesHeight,
  inView,
  legendHeight,
  type ChartContext,
  type Figure,
  type Legend,
  type Scene,
} from '@hierarchy-elements/core';
import type { Labels } from '../content/labels.js';
import type { Pictures } from '../content/pictures.js';
import type { ViewDescriber } from '../content/view-describer.js';
import type { Model } from '../data/model.js';
import type { Planner } from '../frame/planner.js';
import type { Host } from '../host/host.js';
import type { Filter } from '../state/filter.js';
import { contentOfCard } from './html-text.js';

export interface FigureDependencies {
  host: Host<'withoutLegend' | 'withoutBreadcrumb'>;
  model: Model;
  planner: Planner;
  filter: Filter;
  labels: Labels;
  pictures: Pictures;
  viewDescriber: ViewDescriber;
}

const HEADING_HEIGHT = 30;

/** A copy of a scene in which HTML labels are text and pictures. */
function withHtmlDrawn(scene: Scene, context: ChartContext, { labels, pictures }: FigureDependencies): Scene {
  const marks = scene.marks
    .filter((mark) => inView(mark, scene) || mark.label)
    .map((mark) => {
      const card = labels.cardOf(mark);
      return card ? { ...mark, label: { ...mark.label!, ...contentOfCard(card, mark, context, pictures) } } : mark;
    });
  return { ...scene, marks };
}

function withoutHidden(legend: Legend | undefined, hidden: string[]): Legend | undefined {
  return legend?.kind === 'categories'
    ? { ...legend, items: legend.items.filter(({ label }) => !hidden.includes(label)) }
    : legend;
}

/** A scene with its path, its legend and its footnotes. These get at least the px of `room` above and below it. */
export function figureOf(
  deps: FigureDependencies,
  context: ChartContext,
  scene: Scene,
  room = { above: 0, below: 0 },
): Figure {
  const { host, planner, filter, viewDescriber } = deps;
  const legend = host.withoutLegend ? undefined : withoutHidden(context.coloring.legend, filter.hidden);
  const { path, figure } = viewDescriber.describe(planner.lastPlan);
  const heading = host.withoutBreadcrumb ? undefined : { path: path.map((step) => step.name()), figure };
  const footnotes = viewDescriber.footnotes(planner.lastPlan);
  const top = Math.max(heading ? HEADING_HEIGHT : 0, room.above);
  const below = legendHeight(legend, context, scene.width) + footnotesHeight(footnotes, context, scene.width);
  const height = top + scene.height + Math.max(below, room.below);
  return {
    context,
    scene: withHtmlDrawn(scene, context, deps),
    top,
    heading,
    legend,
    footnotes,
    width: scene.width,
    height,
  };
}
