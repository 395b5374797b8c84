import { translucent } from '../../color/tone.js';
import { jit } from '../../data/jit.js';
import { portraitReader, type PictureOptions, type Portrait, type PortraitReader } from '../../edges/portrait.js';
import { symbolNamed, type NodeShape, type NodeSymbol } from '../../edges/symbols.js';
import { atLeast } from '../../geometry.js';
import type { ChartContext } from '../../scene/context.js';
import type { Paint } from '../../scene/paint.js';
import { matchStroke, statesOf } from '../../scene/parts.js';
import type { RadialLayout } from '../layout/rings.js';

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
const RADIUS = { usual: 4, portrait: 16, byValue: 18 };
export const LEAST_DOT_RADIUS = 1.25;

export function largestDotRadius({ nodeRadius, imageField }: DotOptions): number {
  if (nodeRadius === 'value') return RADIUS.byValue;
  const radius = atLeast(0, nodeRadius, RADIUS.usual);
  return imageField && radius === RADIUS.usual ? RADIUS.portrait : radius;
}

/** The one factor by which dots have to shrink to keep off their neighbours on a ring, and off the next ring. */
function shrinkingFor({ ring, radii, x, y }: RadialLayout, dots: Dot[]): number {
  const largest = radii.map(() => 0);
  let factor = 1;
  for (let slot = 0, first = 0; slot < dots.length; slot++) {
    largest[ring[slot]] = Math.max(largest[ring[slot]], dots[slot].radius);
    if (ring[slot] !== ring[first]) first = slot;
    const next = slot + 1 < dots.length && ring[slot + 1] === ring[slot] ? slot + 1 : first;
    const distance = Math.hypot(x[next] - x[slot], y[next] - y[slot]);
    if (next !== slot) factor = Math.min(factor, (0.94 * distance) / (dots[slot].radius + dots[next].radius));
  }
  for (let index = 1; index < radii.length; index++)
    factor = Math.min(factor, (0.94 * (radii[index] - radii[index - 1])) / (largest[index] + largest[index - 1]));
  return factor;
}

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
  readonly #nodes: Int32Array;
  readonly #portraitOf?: PortraitReader;
  /** Set if dots show values. They then all shrink alike, so that their areas still compare. */
  readonly #shrinking?: number;

  constructor(context: ChartContext, options: DotOptions, layout: RadialLayout) {
    const { nodeRadius, nodeShape } = options;
    const { tree, coloring, styler, matches } = context;
    const { nodes, ring, span, reach, first, radii } = layout;
    const { ink } = styler.theme;
    this.#context = context;
    this.#rims = [
      { stroke: translucent(ink, 0.22), strokeWidth: 1 },
      { stroke: translucent(ink, 0.65), strokeWidth: 1.5 },
      { stroke: ink, strokeWidth: 2 },
    ];
    const hiders = hidersOf(context, layout);
    const usualRadius = largestDotRadius(options);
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
        ? Math.max(1.5, usualRadius * Math.sqrt(tree.worth(node) / largest || 0))
        : ((hasJit && Math.abs(Number(jit.dim(datum)))) || usualRadius) + (slot ? 0 : 3);
      room[slot] = slot && !isMatch ? span[slot] * radii[ring[slot]] : Infinity;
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
    this.#nodes = nodes;
    this.#portraitOf = portraitReader(context, options);
    if (byValue) this.#shrinking = shrinkingFor(layout, all);
  }

  /** Dots shrink rather than run into each other. `k` is the camera's scale. */
  radiusAt(slot: number, k: number): number {
    const { radius } = this.all[slot];
    if (this.#shrinking !== undefined) return Math.max(0.5, radius * Math.min(1, this.#shrinking * k));
    return Math.min(radius, Math.max(LEAST_DOT_RADIUS, this.room[slot] * k * 0.5));
  }

  portraitAt(slot: number): Portrait | undefined {
    return this.#portraitOf?.(this.#nodes[slot], this.all[slot].color ?? this.#context.styler.grey(0.6));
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
