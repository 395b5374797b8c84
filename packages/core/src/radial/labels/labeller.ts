import { edgeLabelBox, type EdgeLabeller } from '../../edges/edge-label.js';
import { flatten } from '../../edges/polyline.js';
import { boundsOfPoints, grow, inView, type Point } from '../../geometry.js';
import { weightReader } from '../../graph/links.js';
import { NO_DATUM } from '../../model/tree.js';
import type { Label } from '../../scene/label.js';
import { loopRoute } from '../edges/routes.js';
import type { RadialProjection } from '../projection.js';
import type { DotMark, RadialEdge, RadialScene } from '../scene.js';
import type { StyledGraph } from '../styled-graph.js';
import { LabelPlacer, type LabelWish, type SpokeWish } from './placer.js';
import { reserveHeads, reserveRoutes } from './reserve-edges.js';
import { nameRoutes } from './route-names.js';
import { LEAST_FONT_SIZE } from './spokes.js';

/** In a picture with more edges, none is labelled. */
const MOST_LABELLED_EDGES = 2000;

/** Who gets the room for a name first. The sought are matches and the selection. */
const RANK = { center: 0, firstRing: 1, sought: 2, hub: 3, highlighted: 4, rest: 5 };
const CUT_SHARES = [0.85, 0.65, 0.45];

/** Decides which nodes and edges of one projection get their labels. */
export class Labeller {
  readonly #graph: StyledGraph;
  readonly #projection: RadialProjection;
  readonly #placer: LabelPlacer;
  readonly #center: Point;
  readonly #k: number;

  /** Labels keep off the `obstacles`. */
  constructor(graph: StyledGraph, projection: RadialProjection, obstacles: DotMark[]) {
    this.#graph = graph;
    this.#projection = projection;
    this.#center = projection.center;
    this.#k = projection.k;
    this.#placer = new LabelPlacer(graph.context, this.#center, obstacles);
    for (const line of graph.lines.extras) {
      if (line.source !== line.target) continue;
      const mark = projection.markAt(line.source);
      this.#placer.space.reserve(boundsOfPoints(flatten(loopRoute(mark, line.repeat, this.#center))));
    }
  }

  #rankOf(slot: number): number {
    const { context, layout, dots, hubs, highlight } = this.#graph;
    const node = layout.nodes[slot];
    if (layout.ring[slot] <= 1) return slot ? RANK.firstRing : RANK.center;
    if (dots.all[slot].isMatch || context.selected?.has(node)) return RANK.sought;
    if (hubs.has(slot)) return RANK.hub;
    return highlight?.statesOf(node) === undefined ? RANK.rest : RANK.highlighted;
  }

  #isCrowded(slot: number, least = 8): boolean {
    return this.#graph.dots.room[slot] * this.#k < least;
  }

  /** The slots that may get a label, by rank. Within one, a tree's branches come first ring by ring, and then what weighs most. */
  #ranks(): number[][] {
    const { context, layout, dots, hubs, lastNamedRing } = this.#graph;
    const { tree, size, selected } = context;
    const { ring, nodes, weight } = layout;
    const weightOf = weightReader(tree);
    const ranks = Object.values(RANK).map((): { slot: number; turn: number; size: number }[] => []);
    for (const slot of this.#projection.slots) {
      const mark = this.#projection.markAt(slot);
      const isSought = dots.all[slot].isMatch || !!selected?.has(mark.node);
      // Inside a full ring, a label would lie on the edges and could belong to any of its nodes.
      const isLost = mark.open && this.#isCrowded(slot, 5) && !hubs.has(slot) && !this.#liesInside(slot);
      if (
        mark.label ||
        mark.minor ||
        mark.hidden ||
        isLost ||
        !inView(mark, size) ||
        (!isSought && ring[slot] > lastNamedRing)
      )
        continue;
      const isBranch = mark.open && !tree.graph;
      ranks[this.#rankOf(slot)].push({
        slot,
        turn: isSought ? -1 : hubs.has(slot) ? 0 : isBranch ? ring[slot] : layout.rings + 1,
        size: isBranch ? weight[slot] : weightOf(nodes[slot]),
      });
    }
    return ranks.map((rank) => rank.sort((a, b) => a.turn - b.turn || b.size - a.size).map(({ slot }) => slot));
  }

  #liesInside(slot: number): boolean {
    return !!this.#graph.namesInside && this.#graph.layout.ring[slot] === 1;
  }

  /** A sample of the marks that a branch's edges lead to. */
  #neighboursOf(slot: number): DotMark[] {
    const { first, parent } = this.#graph.layout;
    const [start, end] = [first[slot], first[slot + 1]];
    const slots = slot ? [end - 1, parent[slot]] : [end - 1];
    for (let child = start; child < end; child += Math.ceil((end - start) / 16)) slots.push(child);
    return this.#projection.marks(slots);
  }

  /** The ways to label a slot, the best first. */
  #waysFor(slot: number): (() => Label | undefined)[] {
    const { dots, hubs, spokeFontSize } = this.#graph;
    const placer = this.#placer;
    const mark = this.#projection.markAt(slot);
    const { states, isMatch, isMuted } = dots.all[slot];
    const crowded = this.#isCrowded(slot);
    const rank = this.#rankOf(slot);
    const important = rank === RANK.firstRing ? !crowded || hubs.has(slot) : rank <= RANK.hub;
    const wish = { states, bold: !slot || isMatch, quiet: isMuted, crowded };
    const mayCover = rank === RANK.sought || isMatch;
    const level = (how: Partial<LabelWish>) => (): Label | undefined => {
      if (!important && !placer.hasRoom(mark, crowded)) return undefined;
      const neighbours = mark.open && !crowded ? this.#neighboursOf(slot) : undefined;
      return placer.place(mark, { ...wish, important, neighbours, ...how });
    };
    const smaller = level({ fontSize: LEAST_FONT_SIZE });
    if (!slot)
      return [
        level({}),
        smaller,
        level({ isFar: true }),
        level({ isFar: true, fontSize: LEAST_FONT_SIZE }),
        level({ coversDots: true }),
      ];
    if (!spokeFontSize) return [level({ coversDots: mayCover }), ...(important ? [smaller] : [])];
    // As the camera moves in, small text grows back to its usual size.
    const fontSize = Math.floor(spokeFontSize * Math.max(1, this.#k));
    const both = mark.open || this.#liesInside(slot) ? ([-1, 1] as const) : ([1, -1] as const);
    // Between the edges of a full ring, a name on the inner side could belong to any of them.
    const sides = both[0] === 1 && mark.radius < 2.5 ? both.slice(0, 1) : both;
    const spoke =
      (how: Partial<SpokeWish>, coversDots = false) =>
      (): Label | undefined =>
        placer.placeAlongSpoke(mark, { ...wish, coversDots }, { fontSize, sides, ...how });
    const cuts = CUT_SHARES.map((share) => spoke({ share, sides: both.slice(0, 1) }));
    if (!important) return [spoke({}), ...(this.#isCrowded(slot, 2) ? [] : cuts)];
    const small = { fontSize: Math.min(fontSize, LEAST_FONT_SIZE) };
    const lastResorts =
      rank === RANK.firstRing && !hubs.has(slot) && !isMatch
        ? cuts
        : [level({ coversDots: mayCover }), smaller, ...cuts];
    return [spoke({ sides: both.slice(0, 1) }), spoke({}), spoke(small), spoke(small, mayCover), ...lastResorts];
  }

  /** Labels as many marks as have room, and returns those. */
  nameNodes(edges: RadialEdge[]): DotMark[] {
    const { context, layout, dots, curvature, highlight } = this.#graph;
    const space = { center: this.#center, stretch: layout.stretch, curvature };
    reserveHeads(this.#placer.space, edges, space);
    const routes = reserveRoutes(this.#placer.space, edges, space, highlight);
    const wishOf = (mark: DotMark): LabelWish | undefined =>
      inView(mark, context.size) ? { states: dots.all[layout.slots[mark.node]].states } : undefined;
    const onRoutes = highlight?.answer.size ? nameRoutes(this.#placer, routes, highlight, wishOf) : [];
    const ranks = this.#ranks();
    const [center, firstRing] = ranks;
    const named = [...onRoutes, ...this.#nameRank(center)];
    for (const slot of [0, ...this.#graph.hubs, ...firstRing.filter((each) => !this.#isCrowded(each))]) {
      const mark = this.#projection.markAt(slot);
      // No label but the centre's may cover these. The corners of a dot's box are empty.
      if (!mark.hidden && !mark.isBare) this.#placer.space.reserve(grow(mark, -mark.radius * 0.3));
    }
    return named.concat(ranks.slice(1).flatMap((slots) => this.#nameRank(slots)));
  }

  /** All try their best way before any tries its next. */
  #nameRank(slots: number[]): DotMark[] {
    const named: DotMark[] = [];
    let waiting = slots.map((slot) => ({ slot, ways: this.#waysFor(slot) }));
    for (let round = 0; waiting.length; round++) {
      waiting = waiting.filter(({ slot, ways }) => {
        const label = ways[round]();
        if (!label) return round + 1 < ways.length;
        const isSingledOut = !this.#graph.dots.areSized && this.#isCrowded(slot, label.spoke ? 5 : 8);
        named.push(Object.assign(this.#projection.markAt(slot), { label, isSingledOut }));
        return false;
      });
    }
    return named;
  }

  /** Gives marks the labels that they had under another camera. */
  carry(named: DotMark[]): void {
    const { slots } = this.#graph.layout;
    for (const old of named)
      this.#placer.carry(old, Object.assign(this.#projection.markAt(slots[old.node]), { isOnRoute: old.isOnRoute }));
  }

  /** Labels the edges where the nodes' labels have left room. */
  nameEdges(scene: RadialScene, labeller: EdgeLabeller): void {
    if (!labeller.hasLabels || scene.edges.length > MOST_LABELLED_EDGES) return;
    for (const edge of scene.edges) {
      const { source, target } = edge;
      // Without a link it is an edge of a tree, from the parent to the child.
      const label = labeller.label(edge.link ?? { source: source.node, target: target.node, datum: NO_DATUM }, 1);
      if (!label || edge.fan || source.hidden || target.hidden) continue;
      const points = flatten(scene.renderer.route(scene, edge));
      edge.label = [0.5, 0.68, 0.32]
        .map((place) => ({ ...label, place }))
        .find((each) => this.#placer.space.claim(edgeLabelBox(each, points)));
    }
  }
}
