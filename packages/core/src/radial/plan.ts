import { EdgeLabeller } from '../edges/edge-label.js';
import {
  atLeast,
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
  type View,
} from '../geometry.js';
import { firstViewOf } from '../model/graph.js';
import { HIDDEN_ROOT, NO_NODE } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import type { ItemTree, Plan } from '../scene/plan.js';
import { chooseBows } from './edges/bows.js';
import { radialEmphasis } from './highlight/emphasis.js';
import type { Bearing, RadialLayout } from './layout/rings.js';
import { Labeller } from './labels/labeller.js';
import { styleGraph, type RadialOptions, type StyledGraph } from './styled-graph.js';
import { RadialProjection } from './projection.js';
import { radialRenderer } from './renderer.js';
import type { DotMark, RadialScene } from './scene.js';
import { Arranger, type Arrangement } from './fit/arrangements.js';
import { untangledLayout } from './layout/untangle.js';

/** A less restful arrangement has to name this many times as many nodes to be chosen. */
const WORTH_CHANGING = 1.04;
/** The px round the outer ring in the picture of everything. */
const LABEL_MARGIN = 140;

/** How many nodes a arrangement names in full. A search does not count, or the picture would change as one types. */
function namesIn(context: ChartContext, options: RadialOptions, arrangement: Arrangement): number {
  const plain = { ...options, edgeStyle: undefined, edgeClassField: undefined };
  const graph = styleGraph({ ...context, matches: undefined }, plain, arrangement);
  const projection = new RadialProjection(graph, arrangement.center, 1, false);
  const named = new Labeller(graph, projection, projection.marks(projection.slots)).nameNodes();
  return named.filter(({ label }) => !label!.text.endsWith('…')).length;
}

function bestArrangement(
  context: ChartContext,
  options: RadialOptions,
  layout: RadialLayout,
  bearing?: Bearing,
): Arrangement {
  const [first, ...others] = new Arranger(context, options, layout, bearing).proposals;
  let best = first();
  if (!others.length) return best;
  const lastRing = atLeast(0, options.labelLevels, Infinity);
  const wanted = layout.nodes.filter((node, slot) => node !== HIDDEN_ROOT && layout.ring[slot] <= lastRing).length;
  let most = namesIn(context, options, best);
  for (const propose of others) {
    if (most >= wanted) break;
    const arrangement = propose();
    const names = namesIn(context, options, arrangement);
    if (names >= wanted || names > most * WORTH_CHANGING) [best, most] = [arrangement, names];
  }
  return best;
}

export class RadialPlan implements Plan {
  readonly layout: RadialLayout;
  readonly items: ItemTree;
  readonly #options: RadialOptions;
  readonly #graph: StyledGraph;
  readonly #edgeLabeller: EdgeLabeller;
  /** Of the nodes' centres, at rest. */
  readonly #bounds: Box;
  /** The marks that had labels when the camera was last at rest. They keep them through a gesture, so nothing flickers. */
  #labelled?: DotMark[];

  constructor(context: ChartContext, options: RadialOptions, bearing?: Bearing) {
    const { tree, levels, sort } = context;
    const center = context.current || firstViewOf(tree);
    const unfitted = untangledLayout(tree, { center, levels, sort, follow: options.follow, bearing });
    const graph = styleGraph(context, options, bestArrangement(context, options, unfitted, bearing));
    chooseBows(graph, options.edgeType === 'line').forEach((bow, index) => (graph.lines.extras[index].bow = bow));
    const { nodes, first, slots, via } = graph.layout;
    this.layout = graph.layout;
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

  whole(): RadialScene {
    const graph = this.#graph;
    const side = 2 * Math.ceil(this.layout.radii.at(-1)! + LABEL_MARGIN);
    const larger = {
      ...graph,
      context: { ...graph.context, size: { width: side, height: side } },
      center: { x: side / 2, y: side / 2 },
    };
    const chosen = this.#fitsAtRest ? graph : larger;
    return this.#sceneOf(chosen, new RadialProjection(chosen, chosen.center, 1, false));
  }

  #sceneOf(graph: StyledGraph, projection: RadialProjection, kept?: DotMark[]): RadialScene {
    const { context, layout, curvature } = graph;
    const { size, styler } = context;
    const keptSlots = kept?.map((mark) => layout.slots[mark.node]) ?? [];
    const slots = kept ? projection.slotsWith(keptSlots) : projection.slots;
    const marks = projection.marks(slots);
    const labeller = new Labeller(graph, projection, kept ? [] : marks.filter((mark) => !mark.minor));
    if (kept) labeller.carry(kept);
    const paint = styler.paint('ring', { stroke: styler.grey(styler.dark ? 0.16 : 0.11), strokeWidth: 1 });
    const radii = this.#options.withoutRings ? [] : layout.radii.slice(1);
    const scene: RadialScene = {
      ...size,
      marks,
      named: kept ?? labeller.nameNodes(),
      edges: projection.edges(slots),
      rings: radii.map((radius) => ({ radius: radius * projection.k, paint, opacity: 1 })),
      bands: projection.bands,
      center: projection.center,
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
