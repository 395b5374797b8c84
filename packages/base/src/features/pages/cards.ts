import {
  breathe,
  htmlLabel,
  Mark,
  statesOf,
  type ChartContext,
  type Label,
  type LabelContent,
  type Scene,
  type Size,
} from '@hierarchy-elements/core';
import type { Chart } from '../../index.js';
import { sceneOfCopy } from '../export/copy.js';

/** So many HTML labels are in the page at a time. */
const BATCH = 60;
/** Each of them counts as in view of this. */
const VIEW: Size = { width: 1e4, height: 1e4 };

/** The labels of all nodes of a tree, as they were when they were taken. */
export interface Cards {
  labelOf: ChartContext['labelOf'];
  /** A scene with its HTML labels as shapes and text. */
  drawnIn(scene: Scene): Scene;
}

/** Makes, measures and copies the HTML label of every node below a top, so that sheets can be laid out without the page. */
export async function takeCards(chart: Chart, context: ChartContext, top: number, signal: AbortSignal): Promise<Cards> {
  const { labels, animator } = chart;
  const { tree, styler, coloring, labelOf } = context;
  if (!labels || !context.mayHaveHtml) return { labelOf, drawnIn: (scene) => scene };
  const contents = new Map<number, LabelContent>();
  const looks = new Map<number, Label['drawHtml']>();
  const markOf = (node: number): Mark[] => {
    const content = labelOf(node, true);
    contents.set(node, content);
    if (typeof content === 'string' || !content) return [];
    const box = { x: 0, y: 0, ...content };
    const mark = new Mark(tree, node, box, {});
    const label = htmlLabel(box, '', styler.text(statesOf(context, node), undefined));
    mark.label = { ...label, tone: coloring.of(node) ?? styler.grey(0.45) };
    return [mark];
  };
  const nodes = [...(tree.otherParents.size || top === tree.root ? tree.order : tree.preorder(top))].filter(Boolean);
  for (let start = 0; start < nodes.length; start += BATCH) {
    const batch = nodes.slice(start, start + BATCH);
    await labels.invite(batch);
    await breathe();
    signal.throwIfAborted();
    const sceneOf = (): Scene => ({ ...VIEW, renderer: animator.target!.renderer, marks: batch.flatMap(markOf) });
    for (const { node, label } of sceneOfCopy(chart, context, sceneOf).marks) looks.set(node, label!.drawHtml);
  }
  return {
    labelOf: (node) => (contents.has(node) ? contents.get(node)! : tree.name(node)),
    drawnIn(scene) {
      for (const { node, label } of scene.marks) if (label?.html) label.drawHtml = looks.get(node);
      return scene;
    },
  };
}
