import { centerOf, grow, type Box, type Point, type Size } from '../../geometry.js';
import { linksWith } from '../../model/topology.js';
import type { Link } from '../../model/tree.js';
import { statesOf } from '../../scene/parts.js';
import { edgeBetween } from '../edges/lines.js';
import { DotMark, type RadialEdge } from '../scene.js';
import type { StyledGraph } from '../styled-graph.js';
import type { Highlight } from './highlight.js';

/** The px that a guest keeps from the other lit dots, which leaves room for the names. */
const CLEARANCE = 52;
const MOST = 40;
const RADIUS = 4;
const MARGIN = 16;
const STEP = 12;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** A place that is as near as can be to the marks that a guest is `linked` with, and clear of those that are `taken`. */
function placeFor(linked: Box[], taken: Box[], { width, height }: Size): Point {
  const [ends, others] = [linked.map(centerOf), taken.map(centerOf)];
  let best = { x: width / 2, y: height / 2 };
  let least = Infinity;
  for (let x = MARGIN; x <= width - MARGIN; x += STEP) {
    for (let y = MARGIN; y <= height - MARGIN; y += STEP) {
      const point = { x, y };
      const pull = ends.reduce((sum, end) => sum + distance(point, end) ** 2, 0) / (ends.length || 1);
      if (pull >= least) continue;
      const cost = others.reduce(
        (sum, other) => sum + (12 * Math.max(0, CLEARANCE - distance(point, other))) ** 2,
        pull,
      );
      if (cost < least) [best, least] = [point, cost];
    }
  }
  return best;
}

/** The nodes that a hovered route leads through, and that the picture does not draw. */
export class Guests {
  readonly #graph: StyledGraph;
  readonly #highlight: Highlight;
  readonly #lit: Map<number, DotMark>;
  readonly #byNode = new Map<number, DotMark>();

  /** `lit` has the other marks of the highlight, by slot. */
  constructor(graph: StyledGraph, highlight: Highlight, lit: Map<number, DotMark>) {
    this.#graph = graph;
    this.#highlight = highlight;
    this.#lit = lit;
    const undrawn = highlight.related['in-path'].filter((node) => graph.layout.slots[node] < 0);
    for (const node of undrawn.slice(0, MOST)) this.#byNode.set(node, this.#markFor(node));
  }

  get marks(): DotMark[] {
    return [...this.#byNode.values()];
  }

  /** They have no look yet. */
  get edges(): RadialEdge[] {
    return [...new Set(this.marks.flatMap(({ node }) => this.#linksAt(node)))].flatMap((link) => {
      const [source, target] = [link.source, link.target].map((node) => this.#markOf(node));
      return source && target
        ? { ...edgeBetween({ paint: {}, arrows: 'none' }, source, target), link, cross: true }
        : [];
    });
  }

  #markOf(node: number): DotMark | undefined {
    return this.#byNode.get(node) ?? this.#lit.get(this.#graph.layout.slots[node]);
  }

  /** The links of the route at a node. */
  #linksAt(node: number): Link[] {
    const { tree } = this.#graph.context;
    const links = [...linksWith(tree, 'source', node), ...linksWith(tree, 'target', node)];
    return links.filter(({ source, target }) => this.#highlight.linkStatesOf(source, target)?.includes('in-path'));
  }

  #markFor(node: number): DotMark {
    const { context, layout } = this.#graph;
    const { tree, styler, coloring, size } = context;
    const taken = [...this.#lit.values(), ...this.marks];
    const linked = this.#linksAt(node).flatMap(
      ({ source, target }) => this.#markOf(source === node ? target : source) ?? [],
    );
    const box = grow({ ...placeFor(linked, taken, size), width: 0, height: 0 }, RADIUS);
    const own = { fill: coloring.of(node) ?? styler.grey(0.6), stroke: styler.theme.ink, strokeWidth: 1.5 };
    const mark = new DotMark(tree, node, box, styler.nodePaint(`${statesOf(context, node, false)} in-path`, own));
    return Object.assign(mark, { radius: RADIUS, isOffRing: true, shape: taken[0].shape, layer: layout.rings + 1 });
  }
}
