import { curvatureOf, type EdgeOptions } from '../edges/edge-style.js';
import { atLeast } from '../geometry.js';
import { followIn, isDeclaredDirected, isUndirected } from '../graph/direction.js';
import type { Tree } from '../model/tree.js';
import type { RadialContext } from './context.js';
import { RadialLines } from './edges/lines.js';
import type { Arrangement, ArrangementOptions } from './fit/arrangements.js';
import { Highlight, type HighlightOptions } from './highlight/highlight.js';
import { RadialDots } from './nodes/dots.js';
import { notableLeaves } from './nodes/importance.js';

export interface RadialOptions extends ArrangementOptions, EdgeOptions, HighlightOptions {
  withoutRings?: boolean;
  interpolation?: 'polar' | 'linear';
}

/** A radial graph with all that the camera does not change. */
export interface StyledGraph extends Arrangement {
  context: RadialContext;
  options: RadialOptions;
  dots: RadialDots;
  lines: RadialLines;
  /** What is brought forward without a hover, if anything. */
  highlight?: Highlight;
  curvature: number;
  lastNamedRing: number;
  /** 1 for each slot that needs a mark wherever it is, since it has children or extra links. */
  tied: Uint8Array;
  /** The slots that stand out, and can be named however full their ring is. */
  notable: Set<number>;
}

/** The options, with what the data says of its links where they are silent. Without direction, `follow` and `arrows` do not apply. */
export function withDefaultsOf(tree: Tree, options: RadialOptions): RadialOptions {
  const usual = isDeclaredDirected(tree, options) ? 'end' : undefined;
  const hasLabels = tree.origin.isDirected !== undefined && tree.graph?.links.some(({ datum }) => datum.label);
  return {
    ...options,
    follow: followIn(tree, options),
    arrows: isUndirected(tree, options) ? 'none' : (options.arrows ?? usual),
    edgeLabelField: options.edgeLabelField ?? (hasLabels ? 'label' : undefined),
  };
}

/** The nodes whose relations stay lit without a hover: the selection and, for their routes, those that a search is after. */
export function subjectsOf({ tree, selected, sought, cycles }: RadialContext, { highlight }: RadialOptions): number[] {
  const nodes = cycles?.length ? [] : [...(selected ?? []), ...((highlight === 'paths' && sought?.()) || [])];
  return nodes.filter((node) => tree.has(node));
}

function lastingHighlight(
  context: RadialContext,
  options: RadialOptions,
  { layout }: Arrangement,
): Highlight | undefined {
  const subjects = subjectsOf(context, options);
  const highlight =
    subjects.length || context.cycles?.length ? new Highlight(context, layout, options, subjects) : undefined;
  return highlight?.count ? highlight : undefined;
}

export function styleGraph(context: RadialContext, options: RadialOptions, arrangement: Arrangement): StyledGraph {
  const { layout, hubs } = arrangement;
  const { nodes, parent, first } = layout;
  const highlight = lastingHighlight(context, options, arrangement);
  const dots = new RadialDots(context, options, layout, hubs, highlight);
  const lines = new RadialLines(context, options, layout, dots.all, highlight);
  const tied = new Uint8Array(nodes.length).fill(1, 0, 1);
  for (let slot = 1; slot < nodes.length; slot = first[parent[slot] + 1]) tied[parent[slot]] = 1;
  for (const { source, target } of lines.extras) {
    tied[source] = 1;
    tied[target] = 1;
  }
  const notable = new Set([...hubs, ...notableLeaves(context.tree, layout), ...dots.standingOut]);
  for (const slot of notable) tied[slot] = 1;
  return {
    ...arrangement,
    context,
    options,
    dots,
    lines,
    highlight,
    curvature: curvatureOf(options, arrangement.needsCurves ? 'curve' : 'line'),
    tied,
    notable,
    lastNamedRing: atLeast(0, options.labelLevels, Infinity),
  };
}
