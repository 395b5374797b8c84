import { translucent } from '../color/tone.js';
import { jit } from '../data/jit.js';
import type { PictureOptions } from '../edges/portrait.js';
import { symbolNamed, type NodeShape, type NodeSymbol } from '../edges/symbols.js';
import { atLeast } from '../geometry.js';
import type { ChartContext } from '../scene/context.js';
import type { Paint } from '../scene/paint.js';
import { matchStroke, statesOf } from '../scene/parts.js';
import type { RadialLayout } from './layout.js';

export interface DotOptions extends PictureOptions {
  nodeRadius?: number | 'value';
  nodeShape?: NodeShape;
}

/** All of a node's look that the camera does not change. Neighbours that look alike share one. */
export interface Dot {
  radius: number;
  symbol: NodeSymbol;
  states: string;
  color?: string;
  isMatch: boolean;
  hidesMatch: boolean;
  /** One of `RIM`. */
  rim: number;
  paint: Paint;
}

const RIM = { none: -1, faint: 0, strong: 1, center: 2 };
const MAX_VALUE_RADIUS = 18;

/** The drawn nodes that have a match beyond them which is not drawn. */
function hidersOf({ matches }: ChartContext, { via, slots }: RadialLayout): Set<number> | undefined {
  if (!matches) return undefined;
  const passed = new Set<number>();
  for (const match of matches.nodes) {
    for (let node = match; slots[node] < 0 && via[node] >= 0 && !passed.has(via[node]); node = via[node])
      passed.add(via[node]);
  }
  return passed;
}

/** The nodes of a radial layout, styled. Both lists go by slot. */
export class RadialDots {
  readonly all: Dot[];
  /** The length of ring that each has to itself, at rest. Infinity for one that keeps its size however full its ring is. */
  readonly room: Float64Array;
  readonly #context: ChartContext;
  readonly #rims: Paint[];

  constructor(context: ChartContext, { nodeRadius, nodeShape }: DotOptions, layout: RadialLayout, gap: number) {
    const { tree, coloring, styler, matches } = context;
    const { nodes, ring, span, reach, first } = layout;
    const { ink } = styler.theme;
    this.#context = context;
    this.#rims = [
      { stroke: translucent(ink, 0.22), strokeWidth: 1 },
      { stroke: translucent(ink, 0.65), strokeWidth: 1.5 },
      { stroke: ink, strokeWidth: 2 },
    ];
    const hiders = hidersOf(context, layout);
    const usualRadius = atLeast(0, nodeRadius, 4);
    const usualSymbol = symbolNamed(nodeShape) ?? symbolNamed('circle')!;
    const byValue = nodeRadius === 'value';
    const largest = byValue ? nodes.reduce((most, node) => Math.max(most, node ? tree.worth(node) : 0), 0) : 0;
    const all = new Array<Dot>(nodes.length);
    this.all = all;
    const room = new Float64Array(nodes.length);
    this.room = room;
    let dot: Dot | undefined;
    for (let slot = 0; slot < nodes.length; slot++) {
      const node = nodes[slot];
      const datum = tree.data[node];
      const hasJit = !!datum.data;
      const isMatch = !!matches && matches.has(node);
      const hidesMatch = !!hiders && hiders.has(node);
      const states = statesOf(context, node, hidesMatch);
      const color = coloring.of(node);
      const symbol = (hasJit && symbolNamed(jit.type(datum))) || usualSymbol;
      const radius = byValue
        ? Math.max(1.5, MAX_VALUE_RADIUS * Math.sqrt(tree.worth(node) / largest || 0))
        : ((hasJit && Math.abs(Number(jit.dim(datum)))) || usualRadius) + (slot ? 0 : 3);
      room[slot] = slot && !byValue && !isMatch ? span[slot] * ring[slot] * gap : Infinity;
      // A rim keeps pale colours from sinking into the page, and a strong one tells that there is more beyond the node.
      const hasMore = reach[node] > first[slot + 1] - first[slot] || context.hasUnloaded(node);
      let rim = slot ? RIM.none : RIM.center;
      if (slot && room[slot] > 8) rim = hasMore ? RIM.strong : RIM.faint;
      if (
        !dot ||
        dot.color !== color ||
        dot.states !== states ||
        dot.radius !== radius ||
        dot.symbol !== symbol ||
        dot.rim !== rim
      ) {
        dot = { radius, symbol, states, color, isMatch, hidesMatch, rim, paint: {} };
        dot.paint = this.paintOf(dot, '');
      }
      all[slot] = dot;
    }
  }

  paintOf({ states, isMatch, hidesMatch, rim, symbol, color }: Dot, extraStates: string, outline?: Paint): Paint {
    const context = this.#context;
    const { styler, matches } = context;
    let fill = color ?? styler.grey(0.6);
    if (matches?.nodes.length && !isMatch && !hidesMatch) fill = styler.tint(fill, 0.35);
    if (symbol.stroked)
      return styler.nodePaint(states + extraStates, { stroke: fill, strokeWidth: outline ? 2.5 : 1.5 });
    return styler.nodePaint(states + extraStates, {
      fill,
      ...(outline ?? matchStroke(context, isMatch, hidesMatch) ?? (rim === RIM.none ? undefined : this.#rims[rim])),
    });
  }
}
