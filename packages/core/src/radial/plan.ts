import { EdgeLabeller } from '../edges/edge-label.js';
import {
  boundsOfPoints,
  centerOf,
  centerOn,
  clamp,
  HOME_VIEW,
  keepInSight,
  panToShow,
  project,
  type Box,
  type Point,
  type Size,
  type View,
} from '../geometry.js';
import { routesFrom } from '../graph/routes.js';
import { NO_NODE } from '../model/tree.js';
import type { ItemTree, LeftOut, Plan, Sketched } from '../scene/plan.js';
import type { RadialContext } from './context.js';
import { chooseBows } from './edges/bows.js';
import { bestArrangement } from './fit/best-arrangement.js';
import { radialEmphasis } from './highlight/emphasis.js';
import { Highlight, routesTo } from './highlight/highlight.js';
import { spreadRoute } from './highlight/spread.js';
import { Labeller } from './labels/labeller.js';
import type { Continuity } from './layout/continuity.js';
import type { RadialLayout } from './layout/layout.js';
import { untangledLayout } from './layout/untangle.js';
import { RadialProjection } from './projection.js';
import { radialRenderer } from './renderer.js';
import type { DotMark, RadialScene } from './scene.js';
import { styleGraph, subjectsOf, withDefaultsOf, type RadialOptions, type StyledGraph } from './styled-graph.js';

/** The px round the outer ring in the picture of everything. */
const LABEL_MARGIN = 140;

/** A graph's ring is left out if each of its nodes would have fewer px than this on the largest circle that fits the box. */
const LEAST_PITCH = 4;

/** More nodes than this would bury the answer that they are drawn for. */
const MOST_WANTED = 600;

const mostInRing = ({ width, height }: Size): number => (Math.PI * Math.min(width, height)) / LEAST_PITCH;

/** The nodes that answer the question, and so are drawn however far out they lie. */
function wantedIn(context: RadialContext, options: RadialOptions): number[] {
  const { tree, current, cycles } = context;
  const subjects = subjectsOf(context, options);
  if (cycles) return cycles.flat().slice(0, MOST_WANTED);
  if (options.highlight !== 'paths' || !subjects.length) return [];
  const all = routesTo(tree, current, subjects, options)?.nodes ?? subjects;
  return all.length <= MOST_WANTED ? all : routesFrom(tree, current, options).to(subjects, 'first').nodes;
}

export class RadialPlan implements Plan {
  readonly layout: RadialLayout;
  readonly items: ItemTree;
  readonly leftOut: LeftOut;
  readonly #options: RadialOptions;
  readonly #graph: StyledGraph;
  readonly #edgeLabeller: EdgeLabeller;
  /** Of the nodes' centres, at rest. */
  readonly #bounds: Box;
  /** The marks that had labels when the camera was last at rest. They keep them through a gesture, so nothing flickers. */
  #labelled?: DotMark[];

  constructor(context: RadialContext, given: RadialOptions, continuity?: Continuity) {
    const { tree, levels, sort, collapse } = context;
    const options = withDefaultsOf(tree, given);
    const center = context.current;
    const mayFold = tree.graph && levels === undefined && !options.levelDistance;
    const request = {
      center,
      levels,
      sort,
      follow: options.follow,
      continuity,
      collapse,
      wanted: wantedIn(context, options),
    };
    const unfitted = untangledLayout(tree, mayFold ? { ...request, mostInRing: mostInRing(context.size) } : request);
    const graph = styleGraph(context, options, bestArrangement(context, options, unfitted, continuity));
    chooseBows(graph, options.edgeType === 'line').forEach((bow, index) => (graph.lines.extras[index].bow = bow));
    const { nodes, first, slots, via } = graph.layout;
    this.layout = graph.layout;
    this.leftOut = { furtherOut: graph.layout.folded, unreachable: graph.layout.unreachable };
    this.#options = options;
    this.#graph = graph;
    this.#bounds = boundsOfPoints(graph.extremes.map((slot) => this.#atRest(nodes[slot])));
    this.#edgeLabeller = new EdgeLabeller(context, options);
    this.items = {
      top: center,
      parentOf: (node) => Math.max(NO_NODE, via[node]),
      childrenOf: (node) =>
        slots[node] >= 0 ? Array.from(nodes.subarray(first[slots[node]], first[slots[node] + 1])) : [],
      isOpen: (node) => slots[node] >= 0 && first[slots[node] + 1] > first[slots[node]],
      leadsOn: (node) => slots[node] >= 0 && graph.layout.reach[node] > 0,
      hidesClosed: true,
    };
  }

  scene(view: View, isGesture = false): RadialScene {
    const { center } = this.#graph;
    const { k } = view;
    const kept = isGesture ? this.#labelled : undefined;
    const projection = new RadialProjection(
      this.#graph,
      { x: center.x * k + view.x, y: center.y * k + view.y },
      k,
      !!kept,
    );
    const scene = this.#sceneOf(this.#graph, projection, kept);
    if (!kept) this.#labelled = scene.named;
    return scene;
  }

  uncut(view: View): RadialScene {
    const scene = this.scene(view);
    return scene.detail?.whole() ?? scene;
  }

  sketch(): Sketched[] {
    const { nodes, parent } = this.layout;
    const all: Sketched[] = [];
    nodes.forEach((node, slot) =>
      all.push({ ...this.#atRest(node), width: 0, height: 0, node, parent: all[parent[slot]] }),
    );
    return all;
  }

  /** What a node would bring forward if it were hovered. */
  highlightOf(node: number): Highlight {
    return new Highlight(this.#graph.context, this.layout, this.#options, [node]);
  }

  whole(): RadialScene {
    const graph = this.#graph;
    const { radii, stretch } = this.layout;
    const [x, y] = [stretch, 1].map((scale) => Math.ceil(radii.at(-1)! * scale + LABEL_MARGIN));
    const larger = { ...graph, context: { ...graph.context, size: { width: 2 * x, height: 2 * y } }, center: { x, y } };
    const chosen = this.#fitsAtRest ? graph : larger;
    return this.#sceneOf(chosen, new RadialProjection(chosen, chosen.center, 1, false));
  }

  #sceneOf(graph: StyledGraph, projection: RadialProjection, kept?: DotMark[]): RadialScene {
    const { context, layout, curvature, highlight } = graph;
    const { size, styler } = context;
    const keptSlots = kept?.map((mark) => layout.slots[mark.node]) ?? [];
    const slots = kept ? projection.slotsWith(keptSlots) : projection.slots;
    const marks = projection.marks(slots);
    const onRoute = highlight?.answer.size ? marks.filter(({ node }) => highlight.answer.has(node)) : [];
    spreadRoute(onRoute, ({ node, layer }) => !layer || !!context.selected?.has(node), size);
    const edges = projection.edges(slots);
    const labeller = new Labeller(graph, projection, kept ? [] : marks.filter((mark) => !mark.minor));
    if (kept) labeller.carry(kept);
    const paint = styler.paint('ring', { stroke: styler.grey(styler.dark ? 0.16 : 0.11), strokeWidth: 1 });
    const radii = this.#options.withoutRings ? [] : layout.radii.slice(1);
    const scene: RadialScene = {
      ...size,
      marks,
      named: kept ?? labeller.nameNodes(edges),
      edges,
      rings: radii.map((radius) => ({ radius: radius * projection.k, paint, opacity: 1 })),
      bands: projection.bands,
      center: projection.center,
      stretch: layout.stretch,
      highlights: ({ source, target }) => !!highlight?.linkStatesOf(source.node, target.node),
      curvature,
      rtl: styler.theme.rtl,
      isPolar: this.#options.interpolation !== 'linear',
      renderer: radialRenderer,
    };
    labeller.nameEdges(scene, this.#edgeLabeller);
    if (slots.length < layout.nodes.length) {
      const including = (others: number[]): RadialScene => {
        const all = projection.slotsWith(keptSlots.concat(others));
        return { ...scene, marks: projection.marks(all), edges: projection.edges(all) };
      };
      scene.detail = {
        markOf: (node) => (layout.slots[node] >= 0 ? projection.markAt(layout.slots[node]) : undefined),
        nearest: (mark, point) => projection.nearest(layout.slots[mark.node], point),
        whole: () => including([...layout.nodes.keys()]),
        matching: (other) =>
          including(
            other.marks.map((mark) => (mark.minor ? -1 : layout.slots[context.tree.ids.twinOf(mark.tree, mark.node)])),
          ),
      };
    }
    if (!kept) scene.emphasize = (mark) => radialEmphasis(graph, projection, scene, layout.slots[mark.node]);
    return scene;
  }

  /** Where a node that is drawn lies with the camera at rest. */
  #atRest(node: number): Point {
    const { context, layout, center } = this.#graph;
    const slot = layout.slots[node];
    return { x: center.x + layout.x[slot] * (context.styler.theme.rtl ? -1 : 1), y: center.y + layout.y[slot] };
  }

  get #fitsAtRest(): boolean {
    const { x, y, width, height } = this.#bounds;
    const { size } = this.#graph.context;
    return x >= 0 && y >= 0 && x + width <= size.width && y + height <= size.height;
  }

  fit(): View {
    const { size } = this.#graph.context;
    if (this.#fitsAtRest) return HOME_VIEW;
    const bounds = this.#bounds;
    const scale = Math.min((size.width - 24) / bounds.width, (size.height - 24) / bounds.height);
    return centerOn(centerOf(bounds), clamp(scale, 0.001, 1), size);
  }

  constrain(view: View): View {
    const k = clamp(view.k, this.fit().k / 2, 2000);
    return keepInSight({ ...view, k }, this.#graph.context.size, this.layout.nodes, (node) => this.#atRest(node));
  }

  show(node: number, view: View): View {
    return this.layout.slots[node] >= 0
      ? panToShow(project({ ...this.#atRest(node), width: 0, height: 0 }, view), view, this.#graph.context.size, 10)
      : view;
  }

  viewOf(node: number): View | undefined {
    const { context, layout, dots } = this.#graph;
    const slot = layout.slots[node];
    return slot >= 0 ? centerOn(this.#atRest(node), clamp(24 / dots.room[slot], 2, 400), context.size) : undefined;
  }
}
