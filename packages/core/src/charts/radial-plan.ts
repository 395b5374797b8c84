import {
  atLeast,
  centerOn,
  clamp,
  inView,
  keepInSight,
  panToShow,
  project,
  type Point,
  type View,
} from '../geometry.js';
import { radialLayout, type Bearing, type RadialLayout } from '../layout/radial.js';
import type { Follow } from '../model/graph.js';
import { createMark, type Edge, type Mark, type Motion, type Scene } from '../scene/scene.js';
import { atAnchor, type ChartContext, type Outline, type Plan } from './context.js';
import { curvatureOf } from './edges.js';
import { radialEmphasis } from './radial-emphasis.js';
import { dropCollidingLabels, LabelPlacer } from './radial-labels.js';
import { edgeOf, RadialParts, type Dot, type DotOptions } from './radial-parts.js';
import { radialRoute } from './radial-routes.js';

export interface RadialOptions extends DotOptions {
  follow?: Follow;
  levelDistance?: number;
  withoutRings?: boolean;
  interpolation?: 'polar' | 'linear';
  labelLevels?: number;
}

const MIN_RING_GAP = 14;
const MIN_RADIUS = 1.25;
/** While the picture moves, a full ring shows one node per this many px, and at most so many edges are drawn. */
const MOVING = { spacing: 3, treeEdges: 500, crossEdges: 250 };

export class RadialPlan implements Plan {
  readonly layout: RadialLayout;
  readonly outline: Outline;
  readonly #context: ChartContext;
  readonly #options: RadialOptions;
  readonly #gap: number;
  readonly #parts: RadialParts;
  readonly #labelOrder: Dot[];
  readonly #motion: Motion;
  readonly #curvature: number;
  /** The dots that had labels when the camera was last at rest. They keep them through a gesture, so nothing flickers. */
  #labelled?: Dot[];

  constructor(context: ChartContext, options: RadialOptions, bearing?: Bearing) {
    const { tree, levels, sort, size, matches } = context;
    this.#context = context;
    this.#options = options;
    const center = context.current || tree.home;
    const layout = (this.layout = radialLayout(tree, { center, levels, sort, follow: options.follow, bearing }));
    // Labels of the outer ring need room, and more of it beside the circle than above it.
    const reach = Math.min(size.height / 2 - 28, Math.max(size.width / 2 - 110, size.width * 0.36));
    this.#gap = atLeast(
      1,
      options.levelDistance,
      Math.max(MIN_RING_GAP, reach / Math.max(layout.rings, layout.nodes.length > 24 ? 1 : 1.4)),
    );
    this.#motion = { absent: atAnchor, polar: options.interpolation !== 'linear', tidy: dropCollidingLabels };
    this.#curvature = curvatureOf(options, 'line');
    const parts = (this.#parts = new RadialParts(context, options, layout, this.#gap));
    const lastRing = atLeast(0, options.labelLevels, Infinity);
    const rank = ({ item }: Dot): number => (item.ring && matches?.has(item.node) ? 0.5 : item.ring);
    this.#labelOrder = parts.dots
      .filter((dot) => dot.item.node && rank(dot) <= lastRing)
      .sort((a, b) => rank(a) - rank(b) || b.item.weight - a.item.weight || b.radius - a.radius);
    this.outline = {
      top: center,
      parentOf: (node) => Math.max(-1, layout.via[node]),
      childrenOf: (node) => parts.dotOf(node)?.item.children.map((child) => child.node) ?? [],
      isOpen: (node) => !!parts.dotOf(node)?.item.children.length,
      hidesClosed: true,
    };
  }

  /** A mark for each dot, by its index. In a gesture there is none for a dot that lies on its neighbour. */
  #marks(center: Point, k: number, moving: boolean): Mark[] {
    const { tree } = this.#context;
    const { dots } = this.#parts;
    const marks = new Array<Mark>(dots.length);
    const needed = new Set(moving ? this.#labelled : []);
    const box = { x: 0, y: 0, width: 0, height: 0 };
    let last = dots[0];
    for (const dot of dots) {
      const { item } = dot;
      // Nodes shrink rather than run into each other.
      const radius = Math.min(dot.radius, Math.max(MIN_RADIUS, dot.room * k * 0.5));
      const isMinor =
        radius < 2 && dot !== last && (Math.abs(dot.x - last.x) + Math.abs(dot.y - last.y)) * k < MOVING.spacing;
      if (!isMinor) last = dot;
      else if (moving && !item.children.length && !needed.has(dot)) continue;
      box.x = center.x + dot.x * k - radius;
      box.y = center.y + dot.y * k - radius;
      box.width = box.height = 2 * radius;
      const mark = (marks[item.index] = createMark(tree, item.node, box, dot.paint));
      mark.parent = item.parent && marks[item.parent.index];
      mark.shape = dot.symbol.shape;
      mark.radius = radius;
      mark.layer = item.ring;
      mark.hidden = item.node === 0;
      mark.open = item.children.length > 0;
      mark.childCount = item.reach;
      mark.minor = isMinor;
    }
    return marks;
  }

  #edges(marks: Mark[], center: Point, k: number): Edge[] {
    const { width, height } = this.#context.size;
    // Edges spread as they go out, and only the part in view counts.
    const sight = Math.hypot(Math.max(center.x, width - center.x), Math.max(center.y, height - center.y));
    const edges: Edge[] = [];
    const dense: Edge[] = [];
    const crossing: Edge[] = [];
    for (const line of this.#parts.lines) {
      const source = marks[line.source.item.index];
      const target = marks[line.target.item.index];
      if (!source || !target) continue;
      const { child } = line;
      const edge = edgeOf(line, line, source, target);
      const room = child ? child.room * Math.min(k, sight / (child.item.ring * this.#gap)) : Infinity;
      edges.push(edge);
      if (!child) crossing.push(edge);
      else if (room < 1 && (!this.#curvature || child.item.ring === 1))
        edge.fan = child === line.target ? 'source' : 'target';
      else if (room < 4) {
        // Lines that crowd each other fade, so that they make a tint and not a blot.
        edge.opacity = Math.ceil(room * 4) / 16;
        if (inView(source, this.#context.size) || inView(target, this.#context.size)) dense.push(edge);
      }
    }
    dense.forEach((edge, index) => (edge.minor = index % Math.ceil(dense.length / MOVING.treeEdges) > 0));
    crossing.forEach((edge, index) => (edge.minor = index % Math.ceil(crossing.length / MOVING.crossEdges) > 0));
    return edges;
  }

  /** Labels as many of the dots as have room, in their order, and returns those. */
  #label(dots: Dot[], marks: Mark[], center: Point, k: number): Dot[] {
    const { size } = this.#context;
    const placer = new LabelPlacer(
      this.#context,
      center,
      marks.filter((mark) => !mark.minor && inView(mark, size)),
    );
    return dots.filter(({ item, states, room }) => {
      const mark = marks[item.index];
      const bold = !item.ring || states.includes(' match');
      const crowded = room * k < 8;
      const important = bold || (item.ring === 1 && !crowded && mark.open);
      if (!inView(mark, size)) return false;
      // Inside a full ring, a label would lie on the edges and could belong to any of its nodes.
      if (!important && (mark.minor || (mark.open && room * k < 5) || !placer.hasRoom(mark, crowded))) return false;
      const stride = Math.ceil(item.children.length / 16);
      const joined = [item.parent, ...item.children.filter((_, i) => i % stride === 0), item.children.at(-1)];
      const neighbours = mark.open ? joined.flatMap((other) => (other && marks[other.index]) ?? []) : undefined;
      mark.label = placer.place(mark, { states, bold, important, crowded, neighbours });
      if (mark.label) mark.minor = false;
      return !!mark.label;
    });
  }

  scene(view: View, isGesture = false): Scene {
    const { size, styler } = this.#context;
    const { k } = view;
    const moving = isGesture && !!this.#labelled;
    const center = { x: (size.width / 2) * k + view.x, y: (size.height / 2) * k + view.y };
    const marks = this.#marks(center, k, moving);
    if (moving) for (const { item } of this.#labelled!) marks[item.index].minor = false;
    const labelled = this.#label(moving ? this.#labelled! : this.#labelOrder, marks, center, k);
    if (!moving) this.#labelled = labelled;
    const paint = styler.paint('ring', { stroke: styler.grey(styler.dark ? 0.16 : 0.11), strokeWidth: 1 });
    const rings = Array.from({ length: this.#options.withoutRings ? 0 : this.layout.rings }, (_, ring) => ({
      radius: (ring + 1) * this.#gap * k,
      paint,
      opacity: 1,
    }));
    const scene: Scene = {
      ...size,
      marks: moving ? marks.filter(Boolean) : marks,
      edges: this.#edges(marks, center, k),
      rings,
      center,
      motion: this.#motion,
      sparse: true,
      route: (edge, middle) => radialRoute(edge, middle, this.#curvature),
    };
    const withLabels = labelled.map(({ item }) => marks[item.index]);
    if (!moving)
      scene.emphasize = (mark) =>
        radialEmphasis(this.#context, this.#parts, scene, withLabels, this.#parts.dotOf(mark.node)!);
    return scene;
  }

  #atRest({ x, y }: Point): Point {
    const { width, height } = this.#context.size;
    return { x: width / 2 + x, y: height / 2 + y };
  }

  fit(): View {
    const { size } = this.#context;
    const scale = (Math.min(size.width, size.height) / 2 - 12) / (this.layout.rings * this.#gap);
    return centerOn(this.#atRest({ x: 0, y: 0 }), clamp(scale, 0.001, 1), size);
  }

  constrain(view: View): View {
    const k = clamp(view.k, this.fit().k / 2, 2000);
    return keepInSight({ ...view, k }, this.#context.size, this.#parts.dots, (dot) => this.#atRest(dot));
  }

  show(node: number, view: View): View {
    const dot = this.#parts.dotOf(node);
    return dot
      ? panToShow(project({ ...this.#atRest(dot), width: 0, height: 0 }, view), view, this.#context.size, 20)
      : view;
  }

  viewOf(node: number): View | undefined {
    const dot = this.#parts.dotOf(node);
    return dot && centerOn(this.#atRest(dot), clamp(24 / dot.room, 2, 400), this.#context.size);
  }
}
