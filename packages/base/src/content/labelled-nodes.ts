import { inView, labelBox, nodeOf, type Scene } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { differs } from '../differs.js';

/** Gives a function that fires `visible-change` when other nodes of a scene have room for a label. */
export function labelledNodesTeller(chart: Chart): (scene: Scene | undefined) => void {
  let told: unknown[] = [];
  return (scene) => {
    const { tree } = chart;
    if (tree && scene?.marks[0]?.tree !== tree) return;
    const indices = new Set<number>();
    for (const mark of scene?.marks ?? [])
      if (mark.label && !mark.more && inView(labelBox(mark)!, scene!)) indices.add(mark.node);
    for (const id of chart.labels.focused) indices.add(tree?.ids.find(id) ?? -1);
    // In a steady order, so that a framework never moves an element, which would drop its focus.
    const nodes = [...indices]
      .filter((node) => tree && node >= 0)
      .sort((a, b) => a - b)
      .map((node) => nodeOf(tree!, node));
    const state = nodes.length ? [tree!.version, ...nodes] : [];
    if (!differs(state, told)) return;
    told = state;
    chart.emit('visible-change', { nodes });
  };
}
