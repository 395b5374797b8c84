import { translucent } from '../color/tone.js';
import { atLeast, clamp } from '../geometry.js';
import type { RadialLayout, RadialNode } from '../layout/radial.js';
import { NO_DATUM, type Link } from '../model/tree.js';
import { jit } from '../read/jit.js';
import type { Edge, Mark, Paint } from '../scene/scene.js';
import { symbolNamed, type NodeShape, type NodeSymbol } from '../scene/symbols.js';
import { matchStroke, statesOf, type ChartContext } from './context.js';
import { edgeStyler, type EdgeLook, type EdgeOptions } from './edges.js';

export interface DotOptions extends EdgeOptions {
  nodeRadius?: number | 'value';
  nodeShape?: NodeShape;
}

/** A node with all of its look that the camera does not change. */
export interface Dot {
  item: RadialNode;
  /** Its place at rest, from the centre. */
  x: number;
  y: number;
  radius: number;
  symbol: NodeSymbol;
  /** The length of ring that it has to itself, at rest. */
  room: number;
  states: string;
  hidesMatch: boolean;
  color?: string;
  paint: Paint;
}

export interface Line extends EdgeLook {
  link: Link;
  source: Dot;
  target: Dot;
  /** The end further from the centre, unless the link crosses the spanning tree. */
  child?: Dot;
  repeat: number;
}

const MAX_VALUE_RADIUS = 18;
const NO_PAINT = {};

/** The drawn nodes that have a match beyond them which is not drawn. */
function hidersOf({ matches }: ChartContext, { via, slots }: RadialLayout): Set<number> {
  const passed = new Set<number>();
  for (const match of matches?.nodes ?? []) {
    for (let node = match; slots[node] < 0 && via[node] >= 0 && !passed.has(via[node]); node = via[node])
      passed.add(via[node]);
  }
  return passed;
}

/** The dots and lines of a radial layout, dressed. */
export class RadialParts {
  /** In the order of the layout's nodes. */
  readonly dots: Dot[];
  /** Quiet links first, since they lie under the tree, whose edges then go round in order. */
  readonly lines: Line[];
  readonly styleEdge: ReturnType<typeof edgeStyler>;
  readonly #context: ChartContext;
  readonly #slots: Int32Array;
  readonly #rims: Paint[];
  #linesAt?: Line[][];

  constructor(context: ChartContext, options: DotOptions, layout: RadialLayout, gap: number) {
    const { ink } = context.styler.theme;
    this.#context = context;
    this.#slots = layout.slots;
    this.#rims = [
      { stroke: translucent(ink, 0.22), strokeWidth: 1 },
      { stroke: translucent(ink, 0.65), strokeWidth: 1.5 },
      { stroke: ink, strokeWidth: 2 },
    ];
    this.styleEdge = edgeStyler(context, options);
    this.dots = this.#makeDots(options, layout, gap);
    this.lines = this.#makeLines();
  }

  dotOf(node: number): Dot | undefined {
    return node >= 0 && this.#slots[node] >= 0 ? this.dots[this.#slots[node]] : undefined;
  }

  linesAt(dot: Dot): Line[] {
    if (!this.#linesAt) {
      const lists: Line[][] = (this.#linesAt = this.dots.map(() => []));
      for (const line of this.lines) {
        lists[line.source.item.index].push(line);
        if (line.target !== line.source) lists[line.target.item.index].push(line);
      }
    }
    return this.#linesAt[dot.item.index];
  }

  #makeDots({ nodeRadius, nodeShape }: DotOptions, layout: RadialLayout, gap: number): Dot[] {
    const context = this.#context;
    const { tree, coloring, styler } = context;
    const hiders = hidersOf(context, layout);
    const mirror = styler.theme.rtl ? -1 : 1;
    const byValue = nodeRadius === 'value';
    const usual = atLeast(0, nodeRadius, 4);
    const symbol = symbolNamed(nodeShape) ?? symbolNamed('circle')!;
    const largest = byValue
      ? layout.nodes.reduce((most, { node }) => Math.max(most, node ? tree.worth(node) : 0), 0)
      : 0;
    return layout.nodes.map((item) => {
      const { node, ring, angle } = item;
      const datum = tree.data[node];
      const size = (datum.data && Number(jit.dim(datum))) || usual;
      const hidesMatch = hiders.has(node);
      const dot: Dot = {
        item,
        x: mirror * ring * gap * Math.cos(angle),
        y: ring * gap * Math.sin(angle),
        radius: byValue
          ? Math.max(1.5, MAX_VALUE_RADIUS * Math.sqrt(tree.worth(node) / largest || 0))
          : Math.abs(size) + (ring ? 0 : 3),
        symbol: (datum.data && symbolNamed(jit.type(datum))) || symbol,
        // A match keeps its size however full its ring is.
        room: ring && !byValue && !context.matches?.has(node) ? (item.end - item.start) * ring * gap : Infinity,
        states: statesOf(context, node, hidesMatch),
        hidesMatch,
        color: coloring.of(node),
        paint: NO_PAINT,
      };
      dot.paint = this.paintOf(dot, '');
      return dot;
    });
  }

  paintOf({ item, states, hidesMatch, room, symbol, color }: Dot, extraStates: string, outline?: Paint): Paint {
    const context = this.#context;
    const { styler, matches } = context;
    const isMatch = !!matches?.has(item.node);
    let fill = color ?? styler.grey(0.6);
    if (matches?.nodes.length && !isMatch && !hidesMatch) fill = styler.tint(fill, 0.35);
    if (symbol.stroked)
      return styler.nodePaint(states + extraStates, { stroke: fill, strokeWidth: outline ? 2.5 : 1.5 });
    // A rim keeps pale colours from sinking into the page, and a strong one tells that there is more beyond the node.
    const hasMore = item.reach > item.children.length || context.hasUnloaded(item.node);
    const rim =
      outline ??
      matchStroke(context, isMatch, hidesMatch) ??
      (room > 8 ? this.#rims[item.ring ? +hasMore : 2] : undefined);
    return styler.nodePaint(states + extraStates, {
      fill,
      stroke: rim?.stroke,
      strokeWidth: rim?.strokeWidth,
      dash: rim?.dash,
    });
  }

  #makeLines(): Line[] {
    const { tree, styler } = this.#context;
    const { dots } = this;
    const lines: Line[] = [];
    const add = (link: Link, source: Dot, target: Dot, repeat: number): void => {
      const child =
        target.item.parent === source.item ? target : source.item.parent === target.item ? source : undefined;
      lines.push({ link, source, target, child, repeat, paint: NO_PAINT, arrows: 'none' });
    };
    const repeats = new Map<number, number>();
    for (const link of tree.links ?? []) {
      const source = this.dotOf(link.source);
      const target = this.dotOf(link.target);
      if (!source || !target) continue;
      const pair =
        Math.min(source.item.index, target.item.index) * dots.length + Math.max(source.item.index, target.item.index);
      add(link, source, target, repeats.get(pair) ?? 0);
      repeats.set(pair, lines.at(-1)!.repeat + 1);
    }
    if (tree.links) lines.sort((a, b) => (a.child?.item.index ?? 0) - (b.child?.item.index ?? 0));
    for (let i = 1; !tree.links && i < dots.length; i++) {
      const inner = dots[dots[i].item.parent!.index];
      const source = tree.parent[dots[i].item.node] === inner.item.node ? inner : dots[i];
      const target = source === inner ? dots[i] : inner;
      add({ source: source.item.node, target: target.item.node, datum: NO_DATUM }, source, target, 0);
    }

    const grey = styler.grey(0.45);
    const quiet = {
      stroke: grey,
      strokeWidth: 1,
      opacity: clamp(4.5 / Math.sqrt(lines.reduce((sum, line) => sum + +!line.child, 0)), 0.06, 0.5),
    };
    for (const line of lines) {
      const color = line.child?.color;
      const own = line.child
        ? { stroke: color ? styler.shade(color, styler.dark ? -0.2 : 0.14) : grey, strokeWidth: 1, opacity: 0.8 }
        : quiet;
      Object.assign(line, this.styleEdge(line.link, line.child ? '' : ' cross', own));
    }
    return lines;
  }
}

/** A line between the marks of its ends. */
export function edgeOf({ child, repeat }: Line, { paint, arrows }: EdgeLook, source: Mark, target: Mark): Edge {
  // Heads on nodes that have had to shrink would only blot the ring.
  const isTiny = Math.min(source.radius, target.radius) < 2 && (child?.radius ?? 4) >= 2;
  return {
    source,
    target,
    paint,
    opacity: 1,
    arrows: isTiny ? 'none' : arrows,
    repeat,
    angle: 0,
    lead: 0,
    cross: !child,
    fan: undefined,
    minor: false,
  };
}
