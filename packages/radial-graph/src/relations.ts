import type { Chart } from '@hierarchy-elements/base';
import type { HighlightMode, Relation } from '@hierarchy-elements/core/radial/highlight/highlight';
import type { RadialPlan } from '@hierarchy-elements/core/radial/plan';

const NAMED = 6;

/** What a node of a graph brings forward, in words for a screen reader. In a tree, the tree items say as much. */
export function describeRelations(
  { feedback, planner, describer }: Chart,
  mode: HighlightMode,
  node: number,
): string[] {
  const plan = planner.lastPlan as RadialPlan | undefined;
  const tree = planner.context?.tree;
  if (!plan || !tree?.graph) return [];
  const { related } = plan.highlightOf(node);
  const say = (
    message: 'linksFrom' | 'linksTo' | 'reachedThrough' | 'upstream' | 'downstream',
    relation: Relation,
  ): string[] => {
    const nodes = related[relation];
    const names = nodes.slice(0, NAMED).map((each) => tree.label(each));
    if (nodes.length > NAMED) names.push(describer.more(nodes.length - NAMED));
    return names.length ? [feedback.text(message, { names: names.join(', ') })] : [];
  };
  const muted = tree.onlyOnRoute?.has(node) ? [feedback.text('onlyOnRoute')] : [];
  if (mode === 'paths') return [...muted, ...say('reachedThrough', 'in-path')];
  if (mode === 'upstream' || mode === 'downstream') return [...muted, ...say(mode, mode)];
  return [...muted, ...say('linksFrom', 'upstream'), ...say('linksTo', 'downstream')];
}
