// A copy is a plan or a scene that is made for an export or for paper, beside the one on screen.
import {
  HOME_VIEW,
  notAChoice,
  type ChartContext,
  type Copy,
  type Plan,
  type Scene,
  type Size,
  type View,
} from '@hierarchy-elements/core';
import { type Chart, isSameView, shadowPart } from '../../index.js';
import Images from '../images/index.js';
import { FEATURES } from '../table.js';
import { lookOfLabel } from './html/label-look.js';

/** Draws pending changes, and gives what the picture on screen was made from. It throws if there is none. */
export function contextOnScreen({ planner, animator, frames, features }: Chart): ChartContext {
  frames.drawNow();
  features.assertComplete('An export of the picture');
  if (animator.shown && planner.context) return planner.context;
  throw new Error(
    'There is nothing to export: the element has no data to show, or is not displayed. Await `settled` first.',
  );
}

export function checkScope(scope: unknown): void {
  if (scope !== 'view' && scope !== 'all') throw new RangeError(notAChoice('scope', String(scope), ['view', 'all']));
}

export function contextOfCopy(context: ChartContext, copy: Copy): ChartContext {
  return { ...context, copy, ...(copy.isPlain && { selected: undefined, matches: undefined, sought: undefined }) };
}

/** The same with the colours for white paper. */
export function onPaper({ style, colors }: Chart, context: ChartContext): ChartContext {
  const styler = style.onPaper();
  const { tree } = context;
  const coloring = colors.coloringFor(tree.whole, styler);
  return { ...context, styler, coloring: (!tree.graph && coloring.within?.(tree)) || coloring };
}

/** The view of a plan for another size. Where the user has not moved the camera from the whole picture, that is the whole picture. */
export function viewInCopy({ camera, planner, viewport }: Chart, plan: Plan, { width, height }: Size): View {
  const { x, y, k } = camera.view;
  if ([HOME_VIEW, planner.plan!.fit()].some((view) => isSameView(view, camera.view))) return plan.fit();
  return plan.constrain({ x: (x * width) / viewport.size.width, y: (y * height) / viewport.size.height, k });
}

/** Makes a scene, and turns its HTML labels into shapes and text. */
export function sceneOfCopy(chart: Chart, context: ChartContext, sceneOf: () => Scene): Scene {
  const { host, labels, platform, style } = chart;
  if (!labels || !platform.isLive) return sceneOf();
  // Labels that go by the colour scheme are light on paper.
  const holder = shadowPart(host, 'cards')!.style;
  holder.colorScheme = context.styler.dark === style.styler!.dark ? '' : 'light';
  try {
    return labels.stage(sceneOf, (scene) => withHtmlDrawn(chart, context, scene));
  } finally {
    holder.colorScheme = '';
  }
}

/** A copy of a scene whose HTML labels lie at its marks, in which they are shapes and text. */
export function withHtmlDrawn({ labels, features, platform }: Chart, context: ChartContext, scene: Scene): Scene {
  const marks = scene.marks.map((mark) => {
    const card = platform.isLive && labels?.cardOf(mark);
    if (!card) return mark;
    const drawHtml = lookOfLabel(card, mark, context, features.attach(FEATURES.images, Images));
    return { ...mark, label: { ...mark.label!, drawHtml } };
  });
  return { ...scene, marks };
}
