import type { ChartContext, Legend, Plan, Scene, Size } from '@hierarchy-elements/core';
import { gap, sceneBand, stack } from '@hierarchy-elements/core/features/export/band';
import {
  marginFor,
  Mount,
  planInMount,
  type Figure,
  type FigureTexts,
  type Surround,
} from '@hierarchy-elements/core/features/export/figure';
import { type Chart, describeView, hiddenCategoriesOf, shadowPart } from '../../index.js';
import { FEATURES } from '../table.js';
import { sceneOfCopy, viewInCopy } from './copy.js';

/** An export keeps the room that the element has above or below its picture, unless that would leave more than these px blank. */
const MOST_BLANK = 18;
const MOST_SCALE = 2;

/** The legend as it stands on screen, without the categories that are switched off. */
function legendOf({ host, features }: Chart, { coloring: { legend } }: ChartContext): Legend | undefined {
  if (host.withoutLegend || legend?.kind !== 'categories') return host.withoutLegend ? undefined : legend;
  const unfolded = (features.get(FEATURES.colors)?.isUnfolded && legend.folded) || [];
  const hidden = hiddenCategoriesOf(host);
  const items = [...legend.items, ...unfolded].filter(({ label }) => !hidden.includes(label));
  return { ...legend, items, more: legend.more - unfolded.length };
}

/** The path, the legend and the notes for a plan. Without one, those that do not depend on it. */
export function surroundOf(chart: Chart, context: ChartContext, plan?: Plan): Surround {
  const { host, features } = chart;
  const { path, figure, leftOut } = describeView(chart, plan);
  return {
    heading: host.withoutBreadcrumb ? undefined : { path: path.map((step) => step.name()), figure },
    legend: legendOf(chart, context),
    footnotes: [...(plan ? Object.values(leftOut) : []), ...features.all.flatMap((each) => each.footnotes ?? [])],
  };
}

export const textsOf = ({ title, subtitle, footer }: FigureTexts): FigureTexts => ({ title, subtitle, footer });

/** The scene that `sceneOf` takes from a new plan, at its own size. */
export function figureOfCopy(
  chart: Chart,
  context: ChartContext,
  sceneOf: (plan: Plan) => Scene,
  texts?: FigureTexts,
): Figure {
  let plan!: Plan;
  const scene = sceneOfCopy(chart, context, () => {
    plan = chart.diagram.plan(context);
    return sceneOf(plan);
  });
  return figureAround(chart, context, plan, scene, texts);
}

/** A scene at its own size. It lies as in the element where it can, so that a point of the one is the same point of the other. */
export function figureAround(
  chart: Chart,
  context: ChartContext,
  plan: Plan,
  scene: Scene,
  texts: FigureTexts = {},
): Figure {
  const margin = marginFor(texts, scene.width);
  const surround = { ...surroundOf(chart, context, plan), ...textsOf(texts), margin };
  const mount = new Mount(context, scene.width + 2 * margin, surround);
  const [bar, legend, caption] = ['bar', 'below', 'reading'].map(
    (name) => shadowPart(chart.host, name)?.offsetHeight ?? 0,
  );
  const [above, below] = [bar - mount.above.height, legend + caption - mount.below.height].map((blank) =>
    gap(blank <= MOST_BLANK ? blank : 0),
  );
  return mount.around(stack(above, sceneBand(scene), below));
}

/** The chart, laid out anew so that the whole picture has a size. `more` replaces parts of what stands around it. */
export function figureOfSize(
  chart: Chart,
  context: ChartContext,
  { width, height }: Size,
  more: (usual: Surround) => Surround,
): Figure {
  let mount!: Mount;
  const scene = sceneOfCopy(chart, context, () => {
    const made = planInMount<Plan>(
      (known) => new Mount(context, width, more(surroundOf(chart, context, known))),
      height,
      (size) => chart.diagram.plan({ ...context, size, copy: { ...context.copy, mostScale: MOST_SCALE } }),
    );
    const { plan, room } = made;
    mount = made.mount;
    return plan.scene(context.copy!.isWhole ? plan.fit() : viewInCopy(chart, plan, room));
  });
  return mount.around(sceneBand(scene), height);
}
