import {
  FOOTNOTE_HEIGHT,
  HIDDEN_ROOT,
  inView,
  legendHeight,
  type ChartContext,
  type Figure,
  type Legend,
  type Scene,
} from '@hierarchy-elements/core';
import type { Describer } from '../content/describer.js';
import type { Labels } from '../content/labels.js';
import type { Pictures } from '../content/pictures.js';
import type { Model } from '../data/model.js';
import type { ReadingChoice } from '../data/reading-choice.js';
import type { Planner } from '../frame/planner.js';
import type { Host } from '../host/host.js';
import type { Filter } from '../state/filter.js';
import { contentOfCard } from './html-text.js';

export interface FigureDependencies {
  host: Host<'withoutLegend' | 'withoutBreadcrumb'>;
  model: Model;
  planner: Planner;
  choice: ReadingChoice;
  filter: Filter;
  labels: Labels;
  pictures: Pictures;
  describer: Describer;
}

const CAPTION_HEIGHT = 30;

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

/** A scene with its path, its legend and how it was read. These get at least the px of `room` above and below it. */
export function figureOf(
  deps: FigureDependencies,
  context: ChartContext,
  scene: Scene,
  room = { above: 0, below: 0 },
): Figure {
  const { host, model, choice, filter, describer } = deps;
  const legend = host.withoutLegend ? undefined : withoutHidden(context.coloring.legend, filter.hidden);
  const caption = host.withoutBreadcrumb ? '' : describer.path(context.current, ' › ') || model.nameOf(HIDDEN_ROOT);
  const top = Math.max(caption ? CAPTION_HEIGHT : 0, room.above);
  const footnote = choice.description && choice.description + (choice.isDoubtful ? ' (?)' : '');
  const below = legendHeight(legend, context, scene.width) + (footnote ? FOOTNOTE_HEIGHT : 0);
  const height = top + scene.height + Math.max(below, room.below);
  return {
    context,
    scene: withHtmlDrawn(scene, context, deps),
    top,
    caption,
    headline: deps.planner.lastPlan?.headline,
    legend,
    footnote,
    width: scene.width,
    height,
  };
}
