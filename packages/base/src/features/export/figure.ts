import { inView, type ChartContext, type Legend, type Scene } from '@hierarchy-elements/core';
import { footnotesHeight, legendHeight, type Figure } from '@hierarchy-elements/core/features/export/figure';
import { describeView, hiddenCategoriesOf, type Chart } from '../../index.js';
import Images from '../images/index.js';
import { FEATURES } from '../table.js';
import { contentOfCard } from './html-text.js';

const HEADING_HEIGHT = 30;

/** A copy of a scene in which HTML labels are text and pictures. */
function withHtmlDrawn(scene: Scene, context: ChartContext, { labels, features, platform }: Chart): Scene {
  const marks = scene.marks
    .filter((mark) => inView(mark, scene) || mark.label)
    .map((mark) => {
      const card = labels?.cardOf(mark);
      if (!card || !platform.isLive) return mark;
      const content = contentOfCard(card, mark, context, features.attach(FEATURES.images, Images));
      return { ...mark, label: { ...mark.label!, ...content } };
    });
  return { ...scene, marks };
}

function withoutHidden(legend: Legend | undefined, hidden: string[]): Legend | undefined {
  return legend?.kind === 'categories'
    ? { ...legend, items: legend.items.filter(({ label }) => !hidden.includes(label)) }
    : legend;
}

/** A scene with its path, its legend and its footnotes. These get at least the px of `room` above and below it. */
export function figureOf(chart: Chart, context: ChartContext, scene: Scene, room = { above: 0, below: 0 }): Figure {
  const { host, features } = chart;
  const legend = host.withoutLegend ? undefined : withoutHidden(context.coloring.legend, hiddenCategoriesOf(host));
  const { path, figure, leftOut } = describeView(chart);
  const heading = host.withoutBreadcrumb ? undefined : { path: path.map((step) => step.name()), figure };
  const footnotes = [...Object.values(leftOut), ...features.all.flatMap((each) => each.footnotes ?? [])];
  const top = Math.max(heading ? HEADING_HEIGHT : 0, room.above);
  const below = legendHeight(legend, context, scene.width) + footnotesHeight(footnotes, context, scene.width);
  const height = top + scene.height + Math.max(below, room.below);
  return {
    context,
    scene: withHtmlDrawn(scene, context, chart),
    top,
    heading,
    legend,
    footnotes,
    width: scene.width,
    height,
  };
}
