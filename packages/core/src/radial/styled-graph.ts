import { curvatureOf, type EdgeOptions } from '../edges/edge-style.js';
import { atLeast } from '../geometry.js';
import { linkCount, type Follow } from '../model/graph.js';
import type { Tree } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import { RadialDots } from './nodes/dots.js';
import type { RadialLayout } from './layout/rings.js';
import { RadialLines } from './edges/lines.js';
import type { Arrangement, ArrangementOptions } from './fit/arrangements.js';

export interface RadialOptions extends ArrangementOptions, EdgeOptions {
  follow?: Follow;
  withoutRings?: boolean;
  interpolation?: 'polar' | 'linear';
}

/** A radial graph with all that the camera does not change. */
export interface StyledGraph extends Arrangement {
  context: ChartContext;
  dots: RadialDots;
  lines: RadialLines;
  curvature: number;
  lastNamedRing: number;
  /** 1 for each slot that needs a mark wherever it is, since it has children or extra links. */
  tied: Uint8Array;
  /** The leaves that stand out, and can be named however full their ring is. */
  notable: Set<number>;
}

/** So many leaves stand out, if they matter so many times as much as the average one. */
const NOTABLE = { most: 40, times: 3 };

/** How much a node matters: its value or, in a graph without values, the number of its links. */
export function importanceOf(tree: Tree, node: number): number {
  return tree.links && tree.fields.counted ? linkCount(tree, node) : tree.worth(node);
}

function notableSlots(tree: Tree, { nodes, first }: RadialLayout): number[] {
  const sizes = new Float64Array(nodes.length);
  let sum = 0;
  for (let slot = 1; slot < nodes.length; slot++) {
    if (first[slot + 1] === first[slot]) sizes[slot] = importanceOf(tree, nodes[slot]);
    sum += sizes[slot];
  }
  const slots: number[] = [];
  for (let slot = 1; slot < nodes.length; slot++)
    if (sizes[slot] * nodes.length > sum * NOTABLE.times) slots.push(slot);
  return slots.sort((a, b) => sizes[b] - sizes[a]).slice(0, NOTABLE.most);
}

export function styleGraph(context: ChartContext, options: RadialOptions, arrangement: Arrangement): StyledGraph {
  const { layout } = arrangement;
  const { nodes, parent, first } = layout;
  const dots = new RadialDots(context, options, layout);
  const lines = new RadialLines(context, options, layout, dots.all);
  const tied = new Uint8Array(nodes.length).fill(1, 0, 1);
  for (let slot = 1; slot < nodes.length; slot = first[parent[slot] + 1]) tied[parent[slot]] = 1;
  for (const { source, target } of lines.extras) {
    tied[source] = 1;
    tied[target] = 1;
  }
  const notable = new Set(notableSlots(context.tree, layout));
  for (const slot of notable) tied[slot] = 1;
  const curvature = curvatureOf(options, arrangement.isTidy ? 'curve' : 'line');
  return {
    ...arrangement,
    context,
    dots,
    lines,
    curvature,
    tied,
    notable,
    lastNamedRing: atLeast(0, options.labelLevels, Infinity),
  };
}
