import { edgeLabelBox, type EdgeLabeller } from '../../edges/edge-label.js';
import { flatten } from '../../edges/polyline.js';
import { boundsOfPoints, inView, type Point } from '../../geometry.js';
import { NO_DATUM } from '../../model/tree.js';
import type { Label } from '../../scene/label.js';
import { LabelPlacer } from './placer.js';
import { importanceOf, type StyledGraph } from '../styled-graph.js';
import type { RadialProjection } from '../projection.js';
import { loopRoute } from '../edges/routes.js';
import type { DotMark, RadialScene } from '../scene.js';

/** In a picture with more edges, none is labelled. */
const MOST_LABELLED_EDGES = 2000;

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
      this.#placer.reserve(boundsOfPoints(flatten(loopRoute(mark, line.repeat, this.#center))));
    }
  }

  /** The slots that may get a label, those first that should win: the centre, matches, branches ring by ring, and leaves by importance. */
  #order(): number[] {
    const { context, layout, dots, lastNamedRing } = this.#graph;
    const { tree } = context;
    const { ring, nodes, weight } = layout;
    const projection = this.#projection;
    const isMatch = (slot: number): boolean => dots.all[slot].isMatch;
    const rank = (slot: number): number =>
      slot && isMatch(slot) ? 0.5 : !slot || projection.markAt(slot).open ? ring[slot] : layout.rings + 1;
    return projection.slots
      .filter((slot) => {
        const { minor, open, hidden } = projection.markAt(slot);
        // Inside a full ring, a label would lie on the edges and could belong to any of its nodes.
        return (
          !minor &&
          !hidden &&
          !(open && dots.room[slot] * this.#k < 5) &&
          (isMatch(slot) || ring[slot] <= lastNamedRing)
        );
      })
      .map((slot) => ({
        slot,
        rank: rank(slot),
        size: projection.markAt(slot).open ? weight[slot] : importanceOf(tree, nodes[slot]),
      }))
      .sort((a, b) => a.rank - b.rank || b.size - a.size)
      .map(({ slot }) => slot);
  }

  /** A sample of the marks that a branch's edges lead to. */
  #neighboursOf(slot: number): DotMark[] {
    const { first, parent } = this.#graph.layout;
    const [start, end] = [first[slot], first[slot + 1]];
    const slots = slot ? [end - 1, parent[slot]] : [end - 1];
    for (let child = start; child < end; child += Math.ceil((end - start) / 16)) slots.push(child);
    return this.#projection.marks(slots);
  }

  #labelFor(slot: number, mark: DotMark): Label | undefined {
    const { layout, dots, spokeFontSize } = this.#graph;
    const { states, isMatch } = dots.all[slot];
    const bold = !slot || isMatch;
    const crowded = dots.room[slot] * this.#k < 8;
    const important = bold || (layout.ring[slot] === 1 && !crowded && mark.open);
    if (spokeFontSize && slot) {
      // As the camera moves in, small text grows back to its usual size.
      const label = this.#placer.placeAlongSpoke(
        mark,
        { states, bold },
        Math.floor(spokeFontSize * Math.max(1, this.#k)),
      );
      if (label || !important) return label;
    }
    if (!important && !this.#placer.hasRoom(mark, crowded)) return undefined;
    const neighbours = mark.open && !crowded ? this.#neighboursOf(slot) : undefined;
    return this.#placer.place(mark, { states, bold, important, crowded, neighbours });
  }

  /** Labels as many marks as have room, and returns those. */
  nameNodes(): DotMark[] {
    const { context, dots } = this.#graph;
    const named = this.#order().filter((slot) => {
      const mark = this.#projection.markAt(slot);
      mark.label = inView(mark, context.size) ? this.#labelFor(slot, mark) : undefined;
      mark.isSingledOut = !!mark.label && dots.room[slot] * this.#k < (mark.label.spoke ? 5 : 8);
      return !!mark.label;
    });
    return this.#projection.marks(named);
  }

  /** Gives marks the labels that they had under another camera. */
  carry(named: DotMark[]): void {
    const { slots } = this.#graph.layout;
    for (const old of named) this.#placer.carry(old, this.#projection.markAt(slots[old.node]));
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
        .find((each) => this.#placer.claim(edgeLabelBox(each, points)));
    }
  }
}
