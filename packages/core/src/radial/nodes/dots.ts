import { translucent } from '../../color/tone.js';
import { jit } from '../../data/jit.js';
import { portraitReader, type PictureOptions, type Portrait, type PortraitReader } from '../../edges/portrait.js';
import { symbolNamed, type NodeShape, type NodeSymbol } from '../../edges/symbols.js';
import { atLeast } from '../../geometry.js';
import { degreeReader, neighborsOf, weightReader } from '../../graph/links.js';
import type { Follow } from '../../model/adjacency.js';
import type { Status } from '../../model/comparison.js';
import type { Tree } from '../../model/tree.js';
import type { Badge, ChartContext } from '../../scene/context.js';
import type { Paint } from '../../scene/paint.js';
import { matchStroke, statesOf } from '../../scene/parts.js';
import type { RadialContext } from '../context.js';
import type { Highlight } from '../highlight/highlight.js';
import type { RadialLayout } from '../layout/layout.js';

export interface DotOptions extends PictureOptions {
  nodeRadius?: number | 'value' | 'degree';
  follow?: Follow;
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
  /** A search, a filter or the selection leaves it in the background. */
  isMuted: boolean;
  /** It is collapsed, and shows how many nodes it hides. */
  isClosed: boolean;
  status: Status | null;
  badge?: Badge;
  /** One of `RIM`. */
  rim: number;
  paint: Paint;
}

const RIM = { none: -1, faint: 0, strong: 1, center: 2 };
const RADIUS = { usual: 4, portrait: 16, byValue: 18, changed: 6.5 };
/** With more changes or nodes on routes than this, their dots are no larger than the others. */
const MOST_ENLARGED = 150;
export const LEAST_DOT_RADIUS = 1.25;
/** The sized dots of a dense network overlap rather than shrink further, or no size could be seen at all. */
const LEAST_SHRINKING = 0.5;

const SIZES = { value: weightReader, degree: degreeReader };
const isSized = (nodeRadius: unknown): nodeRadius is keyof typeof SIZES =>
  nodeRadius === 'value' || nodeRadius === 'degree';

export function largestDotRadius({ nodeRadius, imageField }: DotOptions): number {
  if (isSized(nodeRadius)) return RADIUS.byValue;
  const radius = atLeast(0, nodeRadius, RADIUS.usual);
  return imageField && radius === RADIUS.usual ? RADIUS.portrait : radius;
}

/** Gives the radius of each slot's dot, where it has room. */
export function radiusReader(tree: Tree, options: DotOptions, { nodes }: RadialLayout): (slot: number) => number {
  const usual = largestDotRadius(options);
  if (!isSized(options.nodeRadius)) {
    return (slot) => {
      const datum = tree.data[nodes[slot]];
      return ((!!datum.data && Math.abs(Number(jit.dim(datum)))) || usual) + (slot ? 0 : 3);
    };
  }
  const sizeOf = SIZES[options.nodeRadius](tree);
  const sizes = Float64Array.from(nodes, (node) => node && sizeOf(node));
  const largest = sizes.reduce((most, size) => Math.max(most, size));
  return (slot) => Math.max(1.5, usual * Math.sqrt(sizes[slot] / largest || 0));
}

/** The one factor by which dots have to shrink to keep off their neighbours on a ring, and off the next ring. */
function shrinkingFor({ ring, radii, stretch, x, y }: RadialLayout, dots: Dot[]): number {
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
    factor = Math.min(
      factor,
      (0.94 * Math.min(1, stretch) * (radii[index] - radii[index - 1])) / (largest[index] + largest[index - 1]),
    );
  return factor;
}

/** The drawn nodes that have one of some others beyond them which is not drawn. */
function hidersOf(others: readonly number[] | undefined, { via, slots }: RadialLayout): Set<number> | undefined {
  if (!others) return undefined;
  const passed = new Set<number>();
  for (const other of others) {
    for (let node = other; slots[node] < 0 && via[node] >= 0 && !passed.has(via[node]); node = via[node])
      passed.add(via[node]);
  }
  return passed;
}

/** How many nodes a collapsed one hides. A route may have brought some of those behind it into the picture. */
export function hiddenBehind({ nodes, behind, first }: RadialLayout, slot: number): number {
  let count = behind.get(nodes[slot]) ?? 0;
  for (
    let [start, end] = [first[slot], first[slot + 1]];
    count && start < end;
    [start, end] = [first[start], first[end]]
  )
    count -= end - start;
  return count;
}

/** The nodes of a radial layout, styled. Both lists go by slot. */
export class RadialDots {
  readonly all: Dot[];
  /** The length of ring that each has to itself, at rest. Infinity for one that keeps its size however full its ring is. */
  readonly room: Float64Array;
  /** The slots that are collapsed and, if they are few, those that have changed or lie on a lit route. */
  readonly standingOut: number[] = [];
  readonly areBare: boolean;
  readonly #context: ChartContext;
  readonly #rims: Paint[];
  readonly #ghost?: Paint;
  readonly #nodes: Int32Array;
  readonly #ring: Int32Array;
  /** By ring: its px from the one before. */
  readonly #gaps: number[];
  readonly #portraitOf?: PortraitReader;
  /** Set if dots show values. They then all shrink alike, so that their areas still compare. */
  readonly #shrinking?: number;

  constructor(
    context: RadialContext,
    options: DotOptions,
    layout: RadialLayout,
    hubs: Set<number>,
    highlight?: Highlight,
  ) {
    const { nodeRadius, nodeShape, follow = 'both' } = options;
    const { tree, coloring, styler, matches, selected, collapse } = context;
    const badges = context.badgesFor?.(context);
    this.#ghost = badges?.ghost;
    const { nodes, ring, span, reach, first, radii, stretch } = layout;
    const { ink } = styler.theme;
    this.areBare = nodeShape === 'none';
    this.#context = context;
    this.#rims = [
      { stroke: translucent(ink, 0.22), strokeWidth: 1 },
      { stroke: translucent(ink, 0.65), strokeWidth: 1.5 },
      { stroke: ink, strokeWidth: 2 },
    ];
    const hiders = hidersOf(matches?.nodes, layout);
    const hidersOfChanges = hidersOf(badges?.changed, layout);
    const drawnChanges = badges?.changed.filter((node) => layout.slots[node] >= 0).length ?? 0;
    const enlargesChanges = drawnChanges <= MOST_ENLARGED;
    const marksRoute = !!highlight && highlight.related['in-path'].length <= MOST_ENLARGED;
    const radiusOf = radiusReader(tree, options, layout);
    const usualSymbol = symbolNamed(nodeShape) ?? symbolNamed('circle')!;
    // In a graph, a node whose links are there has no more to come, for all that one knows.
    const awaitsLinks = (node: number): boolean =>
      context.hasUnloaded(node) && (!tree.graph || neighborsOf(tree, node, follow).length <= Number(follow === 'both'));
    const all = new Array<Dot>(nodes.length);
    this.all = all;
    const room = new Float64Array(nodes.length);
    this.room = room;
    let dot: Dot | undefined;
    for (let slot = 0; slot < nodes.length; slot++) {
      const node = nodes[slot];
      const datum = tree.data[node];
      const isMatch = !!matches && matches.has(node);
      const hidesMatch = !!hiders && hiders.has(node);
      const lit = highlight?.statesOf(node);
      const status = tree.comparison?.statusOf(node) ?? null;
      const hidesChanges = !!hidersOfChanges?.has(node);
      const states = statesOf(context, node, hidesMatch) + (hidesChanges ? ' has-change' : '') + (lit ?? '');
      const isOnRoute = marksRoute && (!!lit?.includes('in-path') || highlight.answer.has(node));
      const isPassedOver = !!matches?.nodes.length && !isMatch && !hidesMatch && !isOnRoute;
      const isMuted = isPassedOver || (!!highlight && lit === undefined) || !!tree.onlyOnRoute?.has(node);
      const hidden = collapse ? hiddenBehind(layout, slot) : 0;
      const color = coloring.of(node);
      const symbol = (!!datum.data && symbolNamed(jit.type(datum))) || usualSymbol;
      const standsOut = enlargesChanges && (!!status || hidesChanges);
      const isClosed = hidden > 0;
      const least = isClosed
        ? collapse!.radiusOf(hidden)
        : status && standsOut && !isSized(nodeRadius)
          ? RADIUS.changed
          : 0;
      const radius = Math.max(radiusOf(slot), least);
      if ((status && standsOut) || isOnRoute || isClosed) this.standingOut.push(slot);
      const keepsSize =
        !slot || isMatch || standsOut || isOnRoute || isClosed || selected?.has(node) || (tree.graph && hubs.has(slot));
      room[slot] = keepsSize ? Infinity : span[slot] * radii[ring[slot]] * Math.min(1, stretch);
      // A rim keeps pale colours from sinking into the page, and a strong one shows that there is more beyond the node.
      const hasMore = reach[node] > first[slot + 1] - first[slot] || awaitsLinks(node);
      let rim = slot ? RIM.none : RIM.center;
      if (slot && room[slot] > (hasMore ? 5 : 8)) rim = hasMore ? RIM.strong : RIM.faint;
      if (
        !dot ||
        isClosed ||
        dot.isClosed ||
        dot.color !== color ||
        dot.states !== states ||
        dot.isMuted !== isMuted ||
        dot.radius !== radius ||
        dot.symbol !== symbol ||
        dot.rim !== rim
      ) {
        dot = { radius, symbol, states, color, isMatch, hidesMatch, isMuted, isClosed, status, rim, paint: {} };
        if (status || hidesChanges) dot.badge = badges?.onDot(status, hidesChanges);
        if (isClosed) dot.badge = collapse!.badge(context, hidden);
        dot.paint = this.paintOf(
          dot,
          '',
          isOnRoute && highlight!.answer.size && slot ? { stroke: ink, strokeWidth: 1.5 } : undefined,
        );
      }
      all[slot] = dot;
    }
    this.#nodes = nodes;
    this.#portraitOf = portraitReader(context, options);
    if (isSized(nodeRadius)) this.#shrinking = Math.max(shrinkingFor(layout, all), tree.graph ? LEAST_SHRINKING : 0);
    this.#ring = ring;
    this.#gaps = radii.map((radius, index) => (index ? radius - radii[index - 1] : Infinity));
  }

  get areSized(): boolean {
    return this.#shrinking !== undefined;
  }

  /** Dots shrink rather than run into each other. `k` is the camera's scale. */
  radiusAt(slot: number, k: number): number {
    const { radius, isClosed } = this.all[slot];
    if (isClosed) return radius;
    if (this.#shrinking !== undefined) return Math.max(0.5, radius * Math.min(1, this.#shrinking * k));
    return Math.min(
      radius,
      Math.max(LEAST_DOT_RADIUS, Math.min(this.room[slot], this.#gaps[this.#ring[slot]] + 3) * k * 0.5),
    );
  }

  portraitAt(slot: number): Portrait | undefined {
    return this.#portraitOf?.(this.#nodes[slot], this.all[slot].color ?? this.#context.styler.grey(0.6));
  }

  /** With `extraStates` it is brought forward, and not muted. */
  paintOf(
    { states, isMatch, hidesMatch, isMuted, status, rim, symbol, color }: Dot,
    extraStates = '',
    outline?: Paint,
  ): Paint {
    const context = this.#context;
    const { styler } = context;
    if (status === 'removed') return styler.nodePaint(states + extraStates, { ...this.#ghost, ...outline });
    let fill = color ?? styler.grey(0.6);
    if (isMuted && !extraStates) fill = styler.tint(fill, 0.35);
    if (symbol.stroked)
      return styler.nodePaint(states + extraStates, { stroke: fill, strokeWidth: outline ? 2.5 : 1.5 });
    return styler.nodePaint(states + extraStates, {
      fill,
      ...(outline ?? matchStroke(context, isMatch, hidesMatch) ?? (rim === RIM.none ? undefined : this.#rims[rim])),
    });
  }
}
