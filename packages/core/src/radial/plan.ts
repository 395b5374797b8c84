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
import { chooseBows } from './bows.js';
import { radialEmphasis } from './emphasis.js';
import type { Bearing, RadialLayout } from './layout.js';
import { Naming } from './naming.js';
import { radialParts, type RadialOptions, type RadialParts } from './parts.js';
import { RadialProjection } from './projection.js';
import { radialRenderer } from './renderer.js';
import type { DotMark, RadialScene } from './scene.js';
import { Stager, type Staging } from './staging.js';
import { untangledLayout } from './untangle.js';

/** A less restful staging has to name this many times as many nodes to be chosen. */
const WORTH_CHANGING = 1.04;
/** The px round the outer ring in the picture of everything. */
const LABEL_MARGIN = 140;

/** How many nodes a staging names in full. A search does not count, or the picture would change as one types. */
function namesIn(context: ChartContext, options: RadialOptions, staging: Staging): number {
  const plain = { ...options, edgeStyle: undefined, edgeClassField: undefined };
  const parts = radialParts({ ...context, matches: undefined }, plain, staging);
  const projection = new RadialProjection(parts, staging.center, 1, false);
  const named = new Naming(parts, projection, projection.marks(projection.slots)).nameNodes();
  return named.filter(({ label }) => !label!.text.endsWith('…')).length;
}

function bestStaging(context: ChartContext, options: RadialOptions, layout: RadialLayout, bearing?: Bearing): Staging {
  const [first, ...others] = new Stager(context, options, layout, bearing).proposals;
  let best = first();
  if (!others.length) return best;
  const lastRing = atLeast(0, options.labelLevels, Infinity);
  const wanted = layout.nodes.filter((node, slot) => node !== HIDDEN_ROOT && layout.ring[slot] <= lastRing).length;
  let most = namesIn(context, options, best);
  for (const propose of others) {
    if (most >= wanted) break;
    const staging = propose();
    const names = namesIn(context, options, staging);
    if (names >= wanted || names > most * WORTH_CHANGING) [best, most] = [staging, names];
  }
  return best;
}

export class RadialPlan implements Plan {
  readonly layout: RadialLayout;
  readonly items: ItemTree;
  readonly #options: RadialOptions;
  readonly #parts: RadialParts;
  readonly #edgeLabeller: EdgeLabeller;
  /** Of the nodes' centres, at rest. */
  readonly #bounds: Box;
  /** The marks that had labels when the camera was last at rest. They keep them through a gesture, so nothing flickers. */
  #labelled?: DotMark[];

  constructor(context: ChartContext, options: RadialOptions, bearing?: Bearing) {
    const { tree, levels, sort } = context;
    const center = context.current || firstViewOf(tree);
    const unstaged = untangledLayout(tree, { center, levels, sort, follow: options.follow, bearing });
    const parts = radialParts(context, options, bestStaging(context, options, unstaged, bearing));
    chooseBows(parts, options.edgeType === 'line').forEach((bow, index) => (parts.lines.extras[index].bow = bow));
    const { nodes, first, slots, via } = parts.layout;
    this.layout = parts.layout;
    this.#options = options;
    this.#parts = parts;
    this.#bounds = boundsOfPoints(parts.extremes.map((slot) => this.#atRest(nodes[slot])));
    this.#edgeLabeller = new EdgeLabeller(context, options);
    this.items = {
      top: center,
      parentOf: (node) => Math.max(NO_NODE, via[node]),
      childrenOf: (node) =>
        slots[node] >= 0 ? Array.from(nodes.subarray(first[slots[node]], first[slots[node] + 1])) : [],
      isOpen: (node) => slots[node] >= 0 && first[slots[node] + 1] > first[slots[node]],
      leadsOn: (node) => slots[node] >= 0 && parts.layout.reach[node] > 0,
      hidesClosed: true,
    };
  }

  scene(view: View, isGesture = false): RadialScene {
    const { center } = this.#parts;
    const { k } = view;
    const kept = isGesture ? this.#labelled : undefined;
    const projection = new RadialProjection(
      this.#parts,
      { x: center.x * k + view.x, y: center.y * k + view.y },
      k,
      !!kept,
    );
    const scene = this.#sceneOf(this.#parts, projection, kept);
    if (!kept) this.#labelled = scene.named;
    return scene;
  }

  whole(): RadialScene {
    const parts = this.#parts;
    const side = 2 * Math.ceil(this.layout.radii.at(-1)! + LABEL_MARGIN);
    const larger = {
      ...parts,
      context: { ...parts.context, size: { width: side, height: side } },
      center: { x: side / 2, y: side / 2 },
    };
    const chosen = this.#fitsAtRest ? parts : larger;
    return this.#sceneOf(chosen, new RadialProjection(chosen, chosen.center, 1, false));
  }

  #sceneOf(parts: RadialParts, projection: RadialProjection, kept?: DotMark[]): RadialScene {
    const { context, layout, curvature } = parts;
    const { size, styler } = context;
    const keptSlots = kept?.map((mark) => layout.slots[mark.node]) ?? [];
    const slots = kept ? projection.slotsWith(keptSlots) : projection.slots;
    const marks = projection.marks(slots);
    const naming = new Naming(parts, projection, kept ? [] : marks.filter((mark) => !mark.minor));
    if (kept) naming.carry(kept);
    const paint = styler.paint('ring', { stroke: styler.grey(styler.dark ? 0.16 : 0.11), strokeWidth: 1 });
    const radii = this.#options.withoutRings ? [] : layout.radii.slice(1);
    const scene: RadialScene = {
      ...size,
      marks,
      named: kept ?? naming.nameNodes(),
      edges: projection.edges(slots),
      rings: radii.map((radius) => ({ radius: radius * projection.k, paint, opacity: 1 })),
      bands: projection.bands,
      center: projection.center,
      curvature,
      rtl: styler.theme.rtl,
      isPolar: this.#options.interpolation !== 'linear',
      renderer: radialRenderer,
    };
    naming.nameEdges(scene, this.#edgeLabeller);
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
    if (!kept) scene.emphasize = (mark) => radialEmphasis(parts, projection, scene, layout.slots[mark.node]);
    return scene;
  }

  /** Where a node that is drawn lies with the camera at rest. */
  #atRest(node: number): Point {
    const { context, layout, center } = this.#parts;
    const slot = layout.slots[node];
    return { x: center.x + layout.x[slot] * (context.styler.theme.rtl ? -1 : 1), y: center.y + layout.y[slot] };
  }

  get #fitsAtRest(): boolean {
    const { x, y, width, height } = this.#bounds;
    const { size } = this.#parts.context;
    return x >= 0 && y >= 0 && x + width <= size.width && y + height <= size.height;
  }

  fit(): View {
    const { size } = this.#parts.context;
    if (this.#fitsAtRest) return HOME_VIEW;
    const bounds = this.#bounds;
    const scale = Math.min((size.width - 24) / bounds.width, (size.height - 24) / bounds.height);
    return centerOn(centerOf(bounds), clamp(scale, 0.001, 1), size);
  }

  constrain(view: View): View {
    const k = clamp(view.k, this.fit().k / 2, 2000);
    return keepInSight({ ...view, k }, this.#parts.context.size, this.layout.nodes, (node) => this.#atRest(node));
  }

  show(node: number, view: View): View {
    return this.layout.slots[node] >= 0
      ? panToShow(project({ ...this.#atRest(node), width: 0, height: 0 }, view), view, this.#parts.context.size, 10)
      : view;
  }

  viewOf(node: number): View | undefined {
    const { context, layout, dots } = this.#parts;
    const slot = layout.slots[node];
    return slot >= 0 ? centerOn(this.#atRest(node), clamp(24 / dots.room[slot], 2, 400), context.size) : undefined;
  }
}
