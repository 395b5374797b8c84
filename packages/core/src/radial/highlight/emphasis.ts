import { isSameEdge, type Edge } from '../../edges/edge.js';
import { grow, inView } from '../../geometry.js';
import { NO_DATUM } from '../../model/tree.js';
import { copyMark } from '../../scene/mark.js';
import type { Emphasis } from '../../scene/scene.js';
import { turnedLabelBox } from '../../scene/turned-boxes.js';
import { LabelPlacer, type LabelWish } from '../labels/placer.js';
import { reserveRoutes } from '../labels/reserve-edges.js';
import { nameRoutes } from '../labels/route-names.js';
import { followSpoke } from '../labels/spokes.js';
import { RadialProjection } from '../projection.js';
import type { DotMark, RadialEdge, RadialScene } from '../scene.js';
import type { StyledGraph } from '../styled-graph.js';
import { Guests } from './guests.js';
import { Highlight } from './highlight.js';
import { spreadRoute } from './spread.js';

/** Up to so many nodes are each enlarged and named. More are shown as the picture has them. */
const MOST_SINGLE = 150;

/** A hovered node with all that it brings forward, to be painted over the dimmed picture. */
class EmphasisMaker {
  readonly #graph: StyledGraph;
  readonly #projection: RadialProjection;
  readonly #scene: RadialScene;
  readonly #hovered: number;
  readonly #highlight: Highlight;
  readonly #isMany: boolean;
  readonly #moved: DotMark[];
  /** By slot, the hovered one first. */
  readonly #marks = new Map<number, DotMark>();
  readonly #guests: Guests;

  constructor(graph: StyledGraph, projection: RadialProjection, scene: RadialScene, hovered: number) {
    const { context, layout, options } = graph;
    this.#graph = graph;
    this.#projection = projection;
    this.#scene = scene;
    this.#hovered = hovered;
    const highlight = new Highlight(context, layout, options, [layout.nodes[hovered]]);
    this.#highlight = highlight;
    this.#isMany = highlight.count > MOST_SINGLE;
    const slotsOf = (nodes: number[]): number[] => nodes.map((node) => layout.slots[node]);
    const { 'in-path': path, ...linked } = highlight.related;
    // Of many, those that a gesture would draw give the same impression.
    const others = this.#isMany
      ? new RadialProjection(graph, projection.center, projection.k, true).slots.filter(
          (slot) => !projection.markAt(slot).minor,
        )
      : slotsOf(Object.values(linked).flat());
    for (const slot of [hovered, ...slotsOf(path), ...others])
      if (slot >= 0 && !this.#marks.has(slot) && this.#statesOf(slot) !== undefined) this.#addMark(slot);
    const onRoute = slotsOf([...highlight.answer]).flatMap((slot) => this.#marks.get(slot) ?? []);
    this.#moved = spreadRoute(onRoute, (mark) => mark === this.#marks.get(hovered) || !mark.layer, context.size);
    this.#guests = new Guests(graph, highlight, this.#marks);
  }

  #statesOf(slot: number): string | undefined {
    const states = this.#highlight.statesOf(this.#graph.layout.nodes[slot]);
    return slot === this.#hovered ? ` hover${states}` : states;
  }

  #addMark(slot: number): void {
    const { context, dots } = this.#graph;
    const own = this.#projection.markAt(slot);
    const states = this.#statesOf(slot)!;
    const isHovered = slot === this.#hovered;
    const radius = Math.max(own.radius, isHovered ? Math.max(5, own.radius + 1) : this.#isMany ? 0 : 3);
    const isOutlined = isHovered || states.includes('in-path');
    const outline = isOutlined ? { stroke: context.styler.theme.ink, strokeWidth: isHovered ? 2 : 1.5 } : undefined;
    const paint = dots.paintOf(dots.all[slot], states, outline);
    const mark = Object.assign(copyMark(own), grow(own, radius - own.radius), { radius, paint });
    // HTML that stands for its dot stays where it is, and its edges still end at it.
    const label =
      own.isBare && own.label?.html
        ? { ...own.label, x: own.label.x + own.x - mark.x, y: own.label.y + own.y - mark.y }
        : undefined;
    this.#marks.set(slot, Object.assign(mark, { label, isSingledOut: false, isOnRoute: false }));
  }

  /** Names the hovered node first. The others keep their whole names where those are not in its way. Returns the marks whose labels go. */
  #label(edges: RadialEdge[]): DotMark[] {
    const { context, layout, dots } = this.#graph;
    const scene = this.#scene;
    const marks = [...this.#marks.values()];
    const placer = new LabelPlacer(context, scene.center, this.#isMany ? marks.slice(0, 1) : marks);
    // HTML labels stay where they are.
    for (const mark of scene.named) if (mark.label!.html) placer.space.reserve(turnedLabelBox(mark));
    const onRoutes = reserveRoutes(placer.space, edges, scene, this.#highlight);
    const keep = (slot: number, mark: DotMark): void => {
      const own = this.#projection.markAt(slot);
      if (mark.label || !own.label || own.label.html || (own.label.text.endsWith('…') && !this.#isMany)) return;
      placer.carry(own, mark);
      followSpoke(mark, scene.center);
    };
    const place = (slot: number, mark: DotMark): void => {
      const states = this.#statesOf(slot)!;
      const isHovered = slot === this.#hovered;
      const important = isHovered || states.includes('in-path');
      if (mark.label || this.#projection.markAt(slot).label?.html || mark.hidden || !inView(mark, scene)) return;
      if (!important && (this.#isMany || !placer.hasRoom(mark, false))) return;
      const neighbours = isHovered && marks.length > 1 && marks.length < 40 ? marks.slice(1) : undefined;
      const wish = {
        states: dots.all[slot].states + states,
        bold: isHovered || !slot,
        important,
        coversDots: important,
        neighbours,
      };
      const label = placer.place(mark, wish);
      if (!label?.html) mark.label = label;
    };
    const wishOf = (mark: DotMark): LabelWish | undefined => {
      const slot = layout.slots[mark.node];
      const isHtml = typeof context.labelOf(mark.node, true) !== 'string';
      if (mark.label || isHtml || !inView(mark, scene)) return undefined;
      return { states: slot < 0 ? 'in-path' : dots.all[slot].states + this.#statesOf(slot) };
    };
    if (this.#highlight.answer.size) nameRoutes(placer, onRoutes, this.#highlight, wishOf);
    const { label } = this.#projection.markAt(this.#hovered);
    if (label?.spoke && label.height >= context.styler.theme.font.size) keep(this.#hovered, marks[0]);
    place(this.#hovered, marks[0]);
    for (const [slot, mark] of this.#marks) if (onRoutes.has(mark)) keep(slot, mark);
    nameRoutes(placer, onRoutes, this.#highlight, wishOf);
    for (const step of [keep, place]) for (const [slot, mark] of this.#marks) if (mark !== marks[0]) step(slot, mark);
    return scene.named.filter(
      (mark) => !mark.label!.html && (this.#marks.has(layout.slots[mark.node]) || placer.space.covers(mark)),
    );
  }

  #edges(): RadialEdge[] {
    const { layout, lines } = this.#graph;
    const highlight = this.#highlight;
    const hovered = layout.nodes[this.#hovered];
    const markFor = (mark: DotMark): DotMark => this.#marks.get(layout.slots[mark.node]) ?? mark;
    const slots = [...new Set([0, ...this.#marks.keys()])].sort((a, b) => a - b);
    const all = this.#projection.edges(slots, (source, target) => !!highlight.linkStatesOf(source, target));
    const labelled = this.#scene.edges.filter(({ label }) => label);
    const edges = [...all, ...this.#guests.edges].flatMap((edge): RadialEdge[] => {
      const link = edge.link ?? { source: edge.source.node, target: edge.target.node, datum: NO_DATUM };
      const states = highlight.linkStatesOf(link.source, link.target)!;
      const isOnPath = states.includes('in-path');
      // Of thousands of links, those that are drawn in motion give the same impression.
      if (edge.minor && !isOnPath) return [];
      const touches = link.source === hovered || link.target === hovered;
      const parts = `${edge.cross ? ' cross' : ''}${states}${touches ? ' hover' : ''}`;
      const { paint, arrows, isOnRoute } = lines.litLook(link, parts, highlight);
      const label = labelled.find((each) => isSameEdge(each, edge))?.label;
      const lit = { ...edge, source: markFor(edge.source), target: markFor(edge.target), paint, label, isOnRoute };
      return [this.#isMany && !isOnPath ? lit : { ...lit, arrows, opacity: 1, fan: undefined }];
    });
    // The path lies on top.
    return edges.sort((a, b) => a.paint.strokeWidth! - b.paint.strokeWidth!);
  }

  make(): RadialScene & Emphasis {
    const [edges, guests] = [this.#edges(), this.#guests.marks];
    return {
      ...this.#scene,
      rings: [],
      bands: undefined,
      displaced: this.#label(edges),
      edges,
      guests,
      moved: this.#moved,
      marks: [...this.#marks.values(), ...guests].reverse(),
      dims: true,
      highlights: ({ source, target }: Edge) => !!this.#highlight.linkStatesOf(source.node, target.node),
    };
  }
}

export const radialEmphasis = (
  graph: StyledGraph,
  projection: RadialProjection,
  scene: RadialScene,
  hovered: number,
): RadialScene & Emphasis => new EmphasisMaker(graph, projection, scene, hovered).make();
