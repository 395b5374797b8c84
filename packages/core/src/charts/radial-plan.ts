import { translucent } from '../color/tone.js';
import {
  atLeast,
  centerOf,
  centerOn,
  clamp,
  inView,
  keepInSight,
  panToShow,
  project,
  TAU,
  type Point,
  type View,
} from '../geometry.js';
import { radialLayout, type Bearing, type RadialLayout, type RadialNode } from '../layout/radial.js';
import type { Follow } from '../model/graph.js';
import { NO_DATUM, type Link } from '../model/tree.js';
import { jit } from '../read/jit.js';
import { createMark, type Edge, type Mark, type Motion, type Paint, type Scene } from '../scene/scene.js';
import { symbolNamed, type NodeShape } from '../scene/symbols.js';
import { atAnchor, matchStroke, statesOf, type ChartContext, type Outline, type Plan } from './context.js';
import { curvatureOf, edgeStyler, type EdgeLook, type EdgeOptions } from './edges.js';
import { dropCollidingLabels, LabelPlacer } from './radial-labels.js';
import { radialRoute } from './radial-routes.js';

export interface RadialOptions extends EdgeOptions {
  follow?: Follow;
  levelDistance?: number;
  withoutRings?: boolean;
  interpolation?: 'polar' | 'linear';
  labelLevels?: number;
  nodeRadius?: number | 'value';
  nodeShape?: NodeShape;
}

/** A node with all of its look that the camera does not change. */
interface Dot {
  item: RadialNode;
  index: number;
  cos: number;
  sin: number;
  radius: number;
  /** The length of ring that it has to itself, at rest. */
  room: number;
  states: string;
  hidesMatch: boolean;
  paint: Paint;
}

interface Line {
  link: Link;
  source: Dot;
  target: Dot;
  /** The end further from the centre, unless the link crosses the spanning tree. */
  child?: Dot;
  repeat: number;
  look: EdgeLook;
}

const MIN_RING_GAP = 14;
const MIN_RADIUS = 1.25;
const MAX_VALUE_RADIUS = 18;
/** While the picture moves, a full ring shows one node per this many px, and at most so many edges are drawn. */
const MOVING = { spacing: 3, treeEdges: 700, crossEdges: 250 };

/** The centre of a graph whose view is on the undrawn parent of its components is its first root. */
export const centerFor = ({ tree, current }: Pick<ChartContext, 'tree' | 'current'>): number =>
  current || (tree.links ? tree.firstChild[0] : 0);

export class RadialPlan implements Plan {
  readonly layout: RadialLayout;
  readonly outline: Outline;
  readonly #context: ChartContext;
  readonly #options: RadialOptions;
  readonly #gap: number;
  readonly #dots: Dot[];
  readonly #byNode = new Map<number, Dot>();
  readonly #lines: Line[];
  readonly #labelOrder: Dot[];
  readonly #styleEdge: ReturnType<typeof edgeStyler>;
  readonly #motion: Motion;
  #linesAt?: Map<Dot, Line[]>;

  constructor(context: ChartContext, options: RadialOptions, bearing?: Bearing) {
    const { tree, levels, sort, size, matches } = context;
    this.#context = context;
    this.#options = options;
    const center = centerFor(context);
    const layout = (this.layout = radialLayout(tree, { center, levels, sort, follow: options.follow, bearing }));
    // Labels of the outer ring need room, and more of it beside the circle than above it.
    const reach = Math.min(size.height / 2 - 28, Math.max(size.width / 2 - 110, size.width * 0.36));
    this.#gap = atLeast(
      1,
      options.levelDistance,
      Math.max(MIN_RING_GAP, reach / Math.max(layout.rings, layout.nodes.length > 24 ? 1 : 1.4)),
    );
    this.#motion = { absent: atAnchor, polar: options.interpolation !== 'linear', tidy: dropCollidingLabels };
    this.#styleEdge = edgeStyler(context, options);
    this.#dots = this.#makeDots();
    this.#lines = this.#makeLines();
    const lastRing = atLeast(0, options.labelLevels, Infinity);
    const rank = ({ item }: Dot): number => (item.ring && matches?.has(item.node) ? 0.5 : item.ring);
    this.#labelOrder = this.#dots
      .filter((dot) => dot.item.node && rank(dot) <= lastRing)
      .sort((a, b) => rank(a) - rank(b) || b.item.weight - a.item.weight || b.radius - a.radius);
    this.outline = {
      top: center,
      parentOf: (node) => Math.max(-1, layout.via[node]),
      childrenOf: (node) => this.#byNode.get(node)?.item.children.map((child) => child.node) ?? [],
      hidesClosed: true,
      isOpen: (node) => !!this.#byNode.get(node)?.item.children.length,
    };
  }

  #makeDots(): Dot[] {
    const { tree, matches } = this.#context;
    const { nodes, via } = this.layout;
    const drawn = new Set(matches && nodes.map((item) => item.node));
    const hiding = new Set<number>();
    for (const match of matches?.nodes ?? []) {
      let node = match;
      while (node >= 0 && !drawn.has(node) && !hiding.has(node)) {
        hiding.add(node);
        node = via[node];
      }
      if (node !== match && node >= 0) hiding.add(node);
    }
    const mirror = this.#context.styler.theme.rtl ? -1 : 1;
    const byValue = this.#options.nodeRadius === 'value';
    const usual = atLeast(0, this.#options.nodeRadius, 4);
    const largest = byValue ? nodes.reduce((most, { node }) => Math.max(most, node ? tree.value[node] : 0), 0) : 0;
    return nodes.map((item, index) => {
      const { node, ring, angle } = item;
      const stated = Number(jit.dim(tree.data[node]));
      const radius = byValue
        ? Math.max(1.5, MAX_VALUE_RADIUS * Math.sqrt(tree.value[node] / largest || 0))
        : stated > 0
          ? stated
          : usual;
      const hidesMatch = hiding.has(node);
      const states = statesOf(this.#context, node, hidesMatch);
      const room = ring && !byValue ? (item.end - item.start) * ring * this.#gap : Infinity;
      const dot = {
        item,
        index,
        cos: mirror * Math.cos(angle),
        sin: Math.sin(angle),
        radius,
        room,
        states,
        hidesMatch,
        paint: {},
      };
      dot.paint = this.#paint(dot, '');
      this.#byNode.set(node, dot);
      return dot;
    });
  }

  #symbolOf(node: number): NonNullable<ReturnType<typeof symbolNamed>> {
    return (
      symbolNamed(jit.type(this.#context.tree.data[node])) ??
      symbolNamed(this.#options.nodeShape) ??
      symbolNamed('circle')!
    );
  }

  #paint({ item, states, hidesMatch, room }: Dot, extraStates: string, outline?: Paint): Paint {
    const context = this.#context;
    const { styler, coloring, matches } = context;
    const isMatch = !!matches?.has(item.node);
    let color = coloring.of(item.node) ?? styler.grey(0.6);
    if (matches?.nodes.length && !isMatch && !hidesMatch) color = styler.tint(color, 0.35);
    if (this.#symbolOf(item.node).stroked)
      return styler.paint(`node ${states}${extraStates}`, { stroke: color, strokeWidth: outline ? 2.5 : 1.5 });
    // A rim tells that there is more beyond a node, and keeps pale colours from sinking into the page.
    const hasMore = item.reach > item.children.length || context.hasUnloaded(item.node);
    const rim = !item.ring
      ? { stroke: styler.theme.ink, strokeWidth: 2 }
      : room > 8
        ? { stroke: translucent(styler.theme.ink, hasMore ? 0.65 : 0.22), strokeWidth: hasMore ? 1.5 : 1 }
        : undefined;
    return styler.paint(`node ${states}${extraStates}`, {
      fill: color,
      ...rim,
      ...matchStroke(context, isMatch, hidesMatch),
      ...outline,
    });
  }

  #makeLines(): Line[] {
    const { tree, styler, coloring } = this.#context;
    const links: Link[] =
      tree.links ??
      this.#dots
        .slice(1)
        .map(({ item: { node, parent } }) =>
          tree.parent[node] === parent!.node
            ? { source: parent!.node, target: node, datum: NO_DATUM }
            : { source: node, target: parent!.node, datum: NO_DATUM },
        );
    const repeats = new Map<number, number>();
    const lines: Line[] = [];
    for (const link of links) {
      const source = this.#byNode.get(link.source);
      const target = this.#byNode.get(link.target);
      if (!source || !target) continue;
      const pair = Math.min(source.index, target.index) * this.#dots.length + Math.max(source.index, target.index);
      const repeat = tree.links ? (repeats.get(pair) ?? 0) : 0;
      if (tree.links) repeats.set(pair, repeat + 1);
      const child =
        target.item.parent === source.item ? target : source.item.parent === target.item ? source : undefined;
      lines.push({ link, source, target, child, repeat, look: undefined as unknown as EdgeLook });
    }
    const crossings = lines.filter((line) => !line.child).length;
    const crossOpacity = clamp(4.5 / Math.sqrt(crossings), 0.06, 0.5);
    for (const line of lines) {
      const color = line.child && coloring.of(line.child.item.node);
      const stroke = color ? styler.shade(color, styler.dark ? -0.2 : 0.14) : styler.grey(0.45);
      line.look = this.#styleEdge(line.link, line.child ? '' : ' cross', {
        stroke,
        strokeWidth: 1,
        opacity: line.child ? 0.8 : crossOpacity,
      });
    }
    // Quiet links lie under the tree, whose edges go round in order.
    return tree.links ? lines.sort((a, b) => (a.child?.index ?? 0) - (b.child?.index ?? 0)) : lines;
  }

  #mark(dot: Dot, center: Point, k: number): Mark {
    const { item } = dot;
    const distance = item.ring * this.#gap * k;
    // Nodes shrink rather than run into each other.
    const radius = item.ring
      ? Math.min(dot.radius, Math.max(MIN_RADIUS, dot.room * k * 0.5))
      : dot.radius + (this.#options.nodeRadius === 'value' ? 0 : 3);
    const box = {
      x: center.x + distance * dot.cos - radius,
      y: center.y + distance * dot.sin - radius,
      width: 2 * radius,
      height: 2 * radius,
    };
    const mark = createMark(this.#context.tree, item.node, box, dot.paint);
    mark.shape = this.#symbolOf(item.node).shape;
    mark.radius = radius;
    mark.layer = item.ring;
    mark.hidden = item.node === 0;
    mark.open = item.children.length > 0;
    mark.childCount = item.reach;
    return mark;
  }

  #edge({ source, target, child, repeat }: Line, look: EdgeLook, marks: Mark[], opacity: number): Edge {
    const { paint, arrows } = look;
    const from = marks[source.index];
    const to = marks[target.index];
    // Heads on tiny nodes would only blot the ring.
    const isTiny = Math.min(from.radius, to.radius) < 2 && (child?.radius ?? 4) >= 2;
    return {
      source: from,
      target: to,
      paint,
      opacity,
      arrows: isTiny ? 'none' : arrows,
      repeat,
      angle: 0,
      lead: 0,
      cross: !child,
      fan: undefined,
      minor: false,
    };
  }

  scene(view: View): Scene {
    const { size, styler } = this.#context;
    const { k } = view;
    const center = { x: (size.width / 2) * k + view.x, y: (size.height / 2) * k + view.y };
    const marks = this.#dots.map((dot) => this.#mark(dot, center, k));
    const seen: Mark[] = [];
    let last = { ring: -1, angle: 0 };
    for (const { item, index } of this.#dots) {
      const mark = marks[index];
      if (item.parent) mark.parent = marks[this.#byNode.get(item.parent.node)!.index];
      mark.minor =
        item.ring === last.ring &&
        Math.abs(item.angle - last.angle) * item.ring * this.#gap * k < MOVING.spacing &&
        mark.radius < 2;
      if (!mark.minor) last = item;
      if (inView(mark, size)) seen.push(mark);
    }

    const curvature = curvatureOf(this.#options, 'line');
    const crossings = this.#lines.findIndex((line) => line.child);
    const crossStride = Math.ceil((crossings < 0 ? this.#lines.length : crossings) / MOVING.crossEdges);
    const treeStride = Math.ceil(seen.length / MOVING.treeEdges);
    const edges = this.#lines.map((line, index) => {
      const { child } = line;
      const room = child ? child.room * k : Infinity;
      const isFan = room < 1 && (!curvature || child!.item.ring === 1);
      // Lines that crowd each other fade, so that they make a tint and not a blot.
      const opacity = isFan ? 1 : clamp(Math.ceil(room * 4) / 16, 1 / 16, 1);
      const edge = this.#edge(line, line.look, marks, opacity);
      if (isFan) edge.fan = child === line.target ? 'source' : 'target';
      edge.minor = child ? opacity < 1 && index % treeStride > 0 : index % crossStride > 0;
      return edge;
    });

    const placer = new LabelPlacer(this.#context, center, seen);
    for (const { item, index, states, room } of this.#labelOrder) {
      const mark = marks[index];
      const bold = !item.ring || states.includes(' match');
      const crowded = room * k < 8;
      const important = bold || (item.ring === 1 && !crowded && item.children.length > 0);
      // Inside a full ring, a label would lie on the edges and could belong to any of its nodes.
      if (!inView(mark, size) || (!important && ((mark.open && room * k < 5) || !placer.hasRoom(mark, crowded))))
        continue;
      const stride = Math.ceil(item.children.length / 16);
      const joined = [item.parent, ...item.children.filter((_, i) => i % stride === 0), item.children.at(-1)];
      const neighbours = mark.open
        ? joined.flatMap((other) => (other ? [marks[this.#byNode.get(other.node)!.index]] : []))
        : undefined;
      mark.label = placer.place(mark, { states, bold, important, crowded, neighbours });
    }

    const ringPaint = styler.paint('ring', { stroke: styler.grey(styler.dark ? 0.16 : 0.11), strokeWidth: 1 });
    const rings = Array.from({ length: this.#options.withoutRings ? 0 : this.layout.rings }, (_, ring) => ({
      radius: (ring + 1) * this.#gap * k,
      paint: ringPaint,
      opacity: 1,
    }));
    const scene: Scene = {
      ...size,
      marks,
      edges,
      rings,
      center,
      motion: this.#motion,
      sparse: true,
      route: (edge, middle) => radialRoute(edge, middle, curvature),
    };
    const labelled = marks.filter((mark) => mark.label);
    scene.emphasize = (mark) => this.#emphasis(scene, labelled, this.#byNode.get(mark.node)!);
    return scene;
  }

  /** A node with its neighbours and its path to the centre. Their labels come first; others stay if there is room. */
  #emphasis(scene: Scene, labelled: Mark[], hovered: Dot): Scene {
    const { styler, size } = this.#context;
    const { ink } = styler.theme;
    if (!this.#linesAt) {
      this.#linesAt = new Map(this.#dots.map((dot) => [dot, []]));
      for (const line of this.#lines)
        for (const end of new Set([line.source, line.target])) this.#linesAt.get(end)!.push(line);
    }
    const states = new Map<Dot, string>([[hovered, ' hover in-path']]);
    const lines = new Map<Line, boolean>();
    for (let item = hovered.item; item.parent; item = item.parent) {
      const dot = this.#byNode.get(item.node)!;
      states.set(this.#byNode.get(item.parent.node)!, ' in-path');
      for (const line of this.#linesAt.get(dot)!) if (line.child === dot) lines.set(line, true);
    }
    const own = this.#linesAt.get(hovered)!;
    // Of a hub's thousands of links, a few hundred give the same picture.
    const stride = Math.ceil(own.length / 300);
    for (const line of own.filter((_, index) => index % stride === 0)) {
      if (!lines.has(line)) lines.set(line, false);
      for (const end of [line.source, line.target]) if (!states.has(end)) states.set(end, ' neighbor');
    }

    const marks: Mark[] = [];
    for (const [dot, extra] of states) {
      const mark = scene.marks[dot.index];
      const radius = Math.max(mark.radius, dot === hovered ? Math.max(5, mark.radius + 1) : own.length < 100 ? 3 : 0);
      const { x, y } = centerOf(mark);
      const outline =
        extra === ' neighbor' ? undefined : { stroke: ink, strokeWidth: dot === hovered ? 2 : 1.5, dash: undefined };
      marks[dot.index] = {
        ...mark,
        x: x - radius,
        y: y - radius,
        width: 2 * radius,
        height: 2 * radius,
        radius,
        paint: this.#paint(dot, extra, outline),
        label: undefined,
      };
    }
    const placer = new LabelPlacer(
      this.#context,
      scene.center,
      [...states.keys()].map((dot) => marks[dot.index]),
    );
    // HTML labels stay where they are.
    for (const mark of labelled) if (mark.label!.html) placer.keep(mark);
    for (const [dot, extra] of states) {
      const mark = marks[dot.index];
      const old = scene.marks[dot.index].label;
      const important = extra !== ' neighbor';
      if (old?.html) mark.label = old;
      else if (dot.item.node && inView(mark, size) && (important || placer.hasRoom(mark, false))) {
        const label = placer.place(mark, {
          states: dot.states + extra,
          bold: dot === hovered || !dot.item.ring,
          important,
        });
        if (!label?.html) mark.label = label;
      }
    }
    const others = labelled
      .filter((mark) => !mark.label!.html && !states.has(this.#byNode.get(mark.node)!) && placer.keep(mark))
      .map((mark): Mark => ({ ...mark, hidden: true, opacity: 0.3 }));
    const edges = [...lines].reverse().map(([line, inPath]) => {
      const look = this.#styleEdge(
        line.link,
        `${line.child ? '' : ' cross'}${inPath ? ' in-path' : ''}${line.source === hovered || line.target === hovered ? ' hover' : ''}`,
        {
          stroke: inPath ? ink : styler.theme.accent,
          strokeWidth: inPath ? 2 : own.length < 100 ? 1.25 : 1,
          opacity: inPath || own.length < 100 ? 1 : 0.4,
        },
      );
      return this.#edge(line, look, marks, 1);
    });
    return {
      ...scene,
      rings: [],
      edges,
      marks: [...others, ...[...states.keys()].reverse().map((dot) => marks[dot.index])],
    };
  }

  get #radius(): number {
    return Math.max(1, this.layout.rings * this.#gap);
  }

  fit(): View {
    const { size } = this.#context;
    return centerOn(
      { x: size.width / 2, y: size.height / 2 },
      Math.min(1, (Math.min(size.width, size.height) / 2 - 12) / this.#radius),
      size,
    );
  }

  #atRest({ item, cos, sin }: Dot): Point {
    const { width, height } = this.#context.size;
    return { x: width / 2 + item.ring * this.#gap * cos, y: height / 2 + item.ring * this.#gap * sin };
  }

  constrain(view: View): View {
    const k = clamp(view.k, Math.max(0.01, this.fit().k / 2), 2000);
    return keepInSight({ ...view, k }, this.#context.size, this.#dots, (dot) => this.#atRest(dot));
  }

  show(node: number, view: View): View {
    const dot = this.#byNode.get(node);
    return dot
      ? panToShow(project({ ...this.#atRest(dot), width: 0, height: 0 }, view), view, this.#context.size, 20)
      : view;
  }

  viewOf(node: number): View | undefined {
    const dot = this.#byNode.get(node);
    if (!dot) return undefined;
    const { size } = this.#context;
    const distance = dot.item.ring * this.#gap;
    const wedge = Math.min(dot.item.end - dot.item.start, TAU) * distance;
    const k = dot.item.ring ? clamp(24 / wedge, 2, 400) : 2;
    return centerOn(this.#atRest(dot), k, size);
  }
}
