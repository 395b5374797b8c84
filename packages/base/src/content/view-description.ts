import { DETAIL_SEPARATOR, shownAmount, wordLeftOut, type LeftOut, type Tree } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

/** One step of the way to what the view is on. */
export interface PathStep {
  /** Called only for the steps that show, since a path can be very long. */
  name(): string;
  /** Absent where the step is no node. */
  go?(): void;
}

/** What the view shows, in words. */
export interface ViewDescription {
  /** The ancestors or the trail, then the current node, and last an "N more" mark that is open in it. */
  path: PathStep[];
  /** The value of the last step and its change, where the picture leaves that to the heading. */
  figure?: string;
  /** The nodes that are not drawn, by the reason. */
  leftOut: Partial<Record<keyof LeftOut, string>>;
}

function stepsToCurrent({ model, navigation, diagram }: Chart, tree: Tree): PathStep[] {
  const stepTo = (node: number): PathStep => ({ name: () => model.nameOf(node), go: () => navigation.go(node) });
  const trail = diagram.trail?.steps()?.map(({ id, name }) => ({ name: () => name, go: () => navigation.goTo(id) }));
  return trail ? [...trail, stepTo(navigation.node)] : tree.path(navigation.node).map(stepTo);
}

/** Puts the view into words. The breadcrumb, the notes, exports and print take their path and figures from here alone. */
export function describeView(chart: Chart, plan = chart.planner.lastPlan): ViewDescription {
  const { navigation, filtered, locale, feedback, diagram } = chart;
  const { tree } = filtered;
  if (!tree) return { path: [], leftOut: {} };
  const { formats } = locale;
  const opened = diagram.detour?.step();
  const change = tree.comparison?.write('change', navigation.node, opened, formats);
  return {
    path: [...stepsToCurrent(chart, tree.whole), ...(opened ? [{ name: () => opened.name }] : [])],
    figure: plan?.omitsTop
      ? formats.value(shownAmount(tree, navigation.node, opened)) + (change ? DETAIL_SEPARATOR + change : '')
      : undefined,
    leftOut: wordLeftOut(plan?.leftOut, feedback.messages, formats),
  };
}
