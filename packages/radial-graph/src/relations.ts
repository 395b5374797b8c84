import type { Chart, MessageName } from '@hierarchy-elements/base';
import type { Relation } from '@hierarchy-elements/core/radial/highlight/highlight';
import type { RadialPlan } from '@hierarchy-elements/core/radial/plan';

const NAMED = 6;

/** The first few names of some nodes, and how many more there are. */
export function listNames({ model, describer }: Chart, nodes: readonly number[]): string {
  const names = nodes.slice(0, NAMED).map((node) => model.nameOf(node));
  return [...names, ...(nodes.length > NAMED ? [describer.more(nodes.length - NAMED)] : [])].join(', ');
}

/** What a node of a graph brings forward, in words for a screen reader. In a tree, the tree items say as much. */
export function describeRelations(chart: Chart, node: number): string[] {
  const { feedback, planner, diagram } = chart;
  const plan = planner.lastPlan as RadialPlan | undefined;
  const tree = planner.context?.tree;
  if (!plan || !tree?.graph) return [];
  const { highlight } = diagram.graphOptions!;
  const { related } = plan.highlightOf(node);
  const say = (message: MessageName, relation: Relation): string[] =>
    related[relation].length ? [feedback.text(message, { names: listNames(chart, related[relation]) })] : [];
  return [
    ...(tree.onlyOnRoute?.has(node) ? [feedback.text('onlyOnRoute')] : []),
    ...(highlight === 'paths' ? say('reachedThrough', 'in-path') : []),
    ...say(highlight === 'upstream' ? 'upstream' : 'linksFrom', 'upstream'),
    ...say(highlight === 'downstream' ? 'downstream' : 'linksTo', 'downstream'),
    ...say('linkedWith', 'neighbor'),
  ];
}
