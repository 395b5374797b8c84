import { HIDDEN_ROOT, withVersion, type ChangeFigures, type More } from '@hierarchy-elements/core';
import type { TreeComparison } from '@hierarchy-elements/core/features/compare/tree-comparison';
import { showsValues, type Chart } from '../../index.js';

/** What has become of a node, in a word or two. */
export function describeStatus({ feedback }: Chart, comparison: TreeComparison, node: number): string | undefined {
  const { diff } = comparison.basis;
  const status = comparison.statusOf(node);
  if (status === 'moved')
    return feedback.text('statusMoved', { parent: feedback.nameOf(diff.then, diff.formerParentOf(node)) });
  return status ? feedback.text(status === 'added' ? 'statusAdded' : 'statusRemoved') : undefined;
}

/** The name or the version that a node had, if that was another. */
function describeFormerName({ feedback }: Chart, comparison: TreeComparison, node: number): string | undefined {
  const { now, then } = comparison.basis.diff;
  const twin = comparison.twinOf(node);
  if (twin <= HIDDEN_ROOT || !now.has(node) || withVersion(then, twin) === withVersion(now, node)) return undefined;
  return feedback.text('formerly', { label: withVersion(then, twin) });
}

export function describeGone(chart: Chart, comparison: TreeComparison, node: number): string | undefined {
  const { feedback, describer, locale } = chart;
  const gone = comparison.goneFrom(node);
  if (!gone) return undefined;
  const { count, amount, largest } = gone;
  const { baseline } = comparison;
  // Another branch may still have a node of that name.
  const named = largest.map((each) => {
    const parent = baseline.parent[each];
    const isChild = parent === HIDDEN_ROOT || parent === comparison.twinOf(node);
    return isChild ? baseline.label(each) : `${baseline.label(parent)} / ${baseline.label(each)}`;
  });
  const names = [...named, ...(count > named.length ? [describer.more(count - named.length)] : [])].join(', ');
  return feedback.text('gone', { names: showsValues(chart) ? `${locale.formats.value(amount)} · ${names}` : names });
}

/** A node or an "N more" mark against the baseline: its status, the earlier amount, the change, and what is gone from it. */
export function describeChange(chart: Chart, comparison: TreeComparison, node: number, more?: More): string[] {
  const {
    feedback,
    locale: { formats },
    diagram,
  } = chart;
  const { drawn } = comparison;
  // An "N more" card of a tree does not say which children it stands for.
  if (more && more.largest === undefined) return [];
  const write = (figure: keyof ChangeFigures): string | undefined => comparison.write(figure, node, more, formats);
  const { baseline, change } = comparison.figuresOf(node, more);
  const status = more ? null : comparison.statusOf(node);
  const hasFigures = showsValues(chart) && !(drawn.graph && drawn.fields.counted);
  const below = diagram.hasEdges && !more && !drawn.graph ? comparison.changesIn(drawn.children(node)) : 0;
  return [
    status && describeStatus(chart, comparison, node),
    !more && describeFormerName(chart, comparison, node),
    hasFigures &&
      status !== 'added' &&
      feedback.text('colorValue', { field: comparison.names.baseline, value: formats.value(baseline) }),
    hasFigures &&
      status !== 'removed' &&
      feedback.text('change', { change: write('difference') + (change === null ? '' : ` (${write('change')})`) }),
    !more && status !== 'removed' && describeGone(chart, comparison, node),
    below > 0 && feedback.text('changesBelow', { count: formats.number(below) }),
  ].filter((line): line is string => !!line);
}
