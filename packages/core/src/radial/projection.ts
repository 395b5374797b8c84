import { clamp, inView, type Point } from '../geometry.js';
import { edgeBetween } from './edges/lines.js';
import { LEAST_DOT_RADIUS } from './nodes/dots.js';
import { DotMark, type Band, type RadialEdge } from './scene.js';
import type { StyledGraph } from './styled-graph.js';

/** A run of nodes that lie on each other has one mark per this many px. While the picture moves, so has any full ring. */
const SPACING = 3;
/** While the picture moves, at most so many of the crowded edges are drawn. */
const MOVING = { treeEdges: 500, crossEdges: 800 };
/** A picture with no more nodes than this is quick enough to move whole. */
const MOST_MOVED_WHOLE = 1200;
const LEAST_PORTRAIT_RADIUS = 5;
/** How far outside the view a node may still show. */
const MARGIN = 60;
/** The marks of a ring that is out of sight may be so many times further apart, and still outline a fan. */
const MOST_THINNING = 12;

/**
 * A radial graph under one camera. Leaves that look alike and lie less than a pixel apart are painted as one band and
 * one fan, which is what they would add up to. Only a few of them need a mark for that; the others get one on demand.
 */
export class RadialProjection {
  readonly bands: Band[] = [];
  /** The slots that are needed to paint it, in order. */
  readonly slots: number[] = [];
  readonly #graph: StyledGraph;
  readonly center: Point;
  readonly k: number;
  /** From the layout to the view, along each axis. */
  readonly #scale: Point;
  readonly #marks: (DotMark | undefined)[];
  readonly #inBand: Uint8Array;
  readonly #isLarge: boolean;
  /** The px from the centre to the furthest corner of the view. */
  readonly #sight: number;

  /** In a gesture, marks that lie on their neighbours are left out, band or no band. */
  constructor(graph: StyledGraph, center: Point, k: number, isGesture: boolean) {
    this.#graph = graph;
    const { context, layout, dots, lines, curvature, tied, notable } = graph;
    const { parent, ring, nodes } = layout;
    const { all, room } = dots;
    const { looks } = lines;
    const count = nodes.length;
    this.center = center;
    this.k = k;
    this.#isLarge = count > MOST_MOVED_WHOLE;
    this.#scale = { x: (context.styler.theme.rtl ? -1 : 1) * k, y: k };
    this.#marks = new Array(count);
    this.#inBand = new Uint8Array(count);
    const { width, height } = context.size;
    this.#sight = Math.hypot(Math.max(center.x, width - center.x), Math.max(center.y, height - center.y));
    const leavesOut = isGesture && this.#isLarge;
    // Of a ring beyond the view only the edges show, and those lie closer together than its dots.
    const closeness = layout.radii.map((radius) =>
      leavesOut ? clamp(this.#sight / (radius * k * Math.min(1, layout.stretch)), 1 / MOST_THINNING, 1) : 1,
    );
    const fine = 1 / k;
    // Curved edges make no fan beyond the first ring.
    const lastRing = curvature ? 1 : Infinity;
    for (let slot = 0, end = 1, last = 0; slot < count; slot = end++) {
      let steps = 0;
      if (room[slot] < fine) {
        const dot = all[slot];
        const look = looks[slot];
        const above = tied[slot] || ring[slot] > lastRing ? -1 : parent[slot];
        while (
          end < count &&
          parent[end] === above &&
          all[end] === dot &&
          looks[end] === look &&
          !tied[end] &&
          room[end] < fine
        )
          end++;
        steps = this.#band(slot, end);
      }
      for (let step = 0; step <= steps; step++) {
        const chosen = steps ? slot + Math.round((step * (end - 1 - slot)) / steps) : (slot + end - 1) >> 1;
        if (!tied[chosen] && this.#isOutside(chosen)) continue;
        const scale = closeness[ring[chosen]];
        const isMinor =
          room[chosen] * k * scale < 4 && this.#distance(chosen, last) * scale < SPACING - 0.5 && !notable.has(chosen);
        if (!isMinor) last = chosen;
        // The last of a ring closes its fan.
        else if (leavesOut && !tied[chosen] && ring[chosen + 1] === ring[chosen]) continue;
        this.markAt(chosen).minor = isMinor && this.#isLarge;
        this.slots.push(chosen);
      }
    }
    // The odd one out lies on top of its neighbours.
    this.bands.sort((a, b) => b.end - b.start - (a.end - a.start));
  }

  #distance(a: number, b: number): number {
    const { x, y } = this.#graph.layout;
    return (Math.abs(x[a] - x[b]) + Math.abs(y[a] - y[b])) * this.#scale.y;
  }

  /** Whether a slot and its parent lie beyond the same side of the view. */
  #isOutside(slot: number): boolean {
    const { layout, context, dots } = this.#graph;
    const center = this.center;
    const scale = this.#scale;
    const margin = MARGIN + dots.all[slot].radius;
    const above = layout.parent[slot];
    const x = center.x + layout.x[slot] * scale.x;
    const y = center.y + layout.y[slot] * scale.y;
    const { width, height } = context.size;
    if (x >= -margin && x <= width + margin && y >= -margin && y <= height + margin) return false;
    const x0 = center.x + layout.x[above] * scale.x;
    const y0 = center.y + layout.y[above] * scale.y;
    return (
      Math.max(x, x0) < -margin ||
      Math.max(y, y0) < -margin ||
      Math.min(x, x0) > width + margin ||
      Math.min(y, y0) > height + margin
    );
  }

  /** Paints a run of slots as a band, and returns into how many steps its marks should divide it. */
  #band(start: number, end: number): number {
    const { layout, dots } = this.#graph;
    const { paint, radius: size } = dots.all[start];
    const radius = layout.radii[layout.ring[start]] * this.#scale.y;
    const from = layout.angle[start];
    const to = layout.angle[end - 1];
    const last = this.bands.at(-1);
    const width = 2 * Math.min(size, LEAST_DOT_RADIUS);
    this.#inBand.fill(1, start, end);
    if (last?.of === paint && last.radius === radius && last.width === width && (from - last.end) * radius < 1)
      last.end = to;
    else this.bands.push({ radius, start: from, end: to, width, of: paint });
    const length = (to - from) * radius;
    return length < 2 * LEAST_DOT_RADIUS ? 0 : Math.min(end - 1 - start, Math.ceil(length / SPACING));
  }

  markAt(slot: number): DotMark {
    const known = this.#marks[slot];
    if (known) return known;
    const { context, layout, dots } = this.#graph;
    const dot = dots.all[slot];
    const node = layout.nodes[slot];
    const radius = dots.radiusAt(slot, this.k);
    const box = {
      x: this.center.x + layout.x[slot] * this.#scale.x - radius,
      y: this.center.y + layout.y[slot] * this.#scale.y - radius,
      width: 2 * radius,
      height: 2 * radius,
    };
    const mark = new DotMark(context.tree, node, box, dot.paint);
    this.#marks[slot] = mark;
    if (slot) mark.parent = this.#marks[layout.parent[slot]];
    mark.shape = dot.symbol.shape;
    mark.isBare = dots.areBare;
    mark.radius = radius;
    mark.badge = dot.badge;
    mark.isClosed = dot.isClosed;
    mark.hasArrows = radius >= 2 && (this.#graph.lines.looks[slot || 1]?.arrows ?? 'none') !== 'none';
    if (radius >= LEAST_PORTRAIT_RADIUS) mark.portrait = dots.portraitAt(slot);
    mark.layer = layout.ring[slot];
    mark.hidden = node === 0;
    mark.open = layout.first[slot + 1] > layout.first[slot];
    mark.childCount = layout.reach[node];
    mark.minor = this.#isLarge && radius < 2 && dots.room[slot] * this.k < 8;
    mark.inBand = this.#inBand[slot] === 1;
    return mark;
  }

  marks(slots: number[]): DotMark[] {
    return slots.map((slot) => this.markAt(slot));
  }

  /** The slots that are needed together with some others, in order. */
  slotsWith(others: number[]): number[] {
    const chosen = new Uint8Array(this.#marks.length);
    for (const list of [this.slots, others]) for (let i = 0; i < list.length; i++) chosen[list[i]] = 1;
    const slots: number[] = [];
    for (let slot = chosen.indexOf(1); slot >= 0; slot = chosen.indexOf(1, slot + 1)) slots.push(slot);
    return slots;
  }

  /** The mark nearest to a point, going round the ring from a slot. */
  nearest(from: number, point: Point): DotMark {
    const { x, y, ring, nodes } = this.#graph.layout;
    const center = this.center;
    const scale = this.#scale;
    const distance = (slot: number): number =>
      slot < nodes.length && ring[slot] === ring[from]
        ? Math.hypot(center.x + x[slot] * scale.x - point.x, center.y + y[slot] * scale.y - point.y)
        : Infinity;
    let best = from;
    for (const step of [1, -1])
      while (this.#inBand[best + step] && distance(best + step) < distance(best)) best += step;
    return this.markAt(best);
  }

  /** The edges inwards from the given slots, over all extra links. `isWanted` is called with the nodes at their ends. */
  edges(slots: number[], isWanted?: (source: number, target: number) => boolean): RadialEdge[] {
    const { context, layout, dots, lines, curvature } = this.#graph;
    const { size } = context;
    const extras = isWanted ? lines.extras.filter(({ link }) => isWanted(link.source, link.target)) : lines.extras;
    const edges = extras.map((line) =>
      edgeBetween(line, this.markAt(line.source), this.markAt(line.target), dots.all[line.child]?.radius, line),
    );
    thin(edges, MOVING.crossEdges);
    const dense: RadialEdge[] = [];
    for (let i = 1; i < slots.length; i++) {
      const slot = slots[i];
      const outer = this.markAt(slot);
      const inner = outer.parent!;
      const leadsOut = lines.leadsOut(slot);
      const [source, target] = leadsOut ? [inner, outer] : [outer, inner];
      if (isWanted?.(source.node, target.node) === false) continue;
      const edge = edgeBetween(lines.looks[slot], source, target, dots.all[slot].radius);
      // Edges spread as they go out, and only the part in view counts.
      const room = dots.room[slot] * Math.min(this.k, this.#sight / layout.radii[layout.ring[slot]]);
      edge.link = lines.linkInto(slot);
      edges.push(edge);
      if (room < 1 && (!curvature || layout.ring[slot] === 1)) edge.fan = leadsOut ? 'source' : 'target';
      else if (room < 4) {
        // Lines that crowd each other fade, so that they make a tint and not a blot.
        edge.opacity = Math.ceil(room * 4) / 16;
        if (inView(inner, size) || inView(outer, size)) dense.push(edge);
      }
    }
    if (this.#isLarge) thin(dense, MOVING.treeEdges);
    // A route lies on top.
    return this.#graph.highlight ? edges.sort((a, b) => Number(!!a.isOnRoute) - Number(!!b.isOnRoute)) : edges;
  }
}

/** Marks all but so many of the edges, evenly spread, as too fine to draw in motion. */
function thin(edges: RadialEdge[], most: number): void {
  const stride = Math.ceil(edges.length / most);
  if (stride > 1) edges.forEach((edge, index) => (edge.minor = index % stride > 0 && !edge.isOnRoute));
}
