import { curvatureOf, type EdgeOptions } from '../edges/edge-style.js';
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
import type { Follow } from '../model/graph.js';
import { NO_NODE } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import type { ItemTree, Plan } from '../scene/plan.js';
import { RadialDots, type DotOptions } from './dots.js';
import { radialEmphasis } from './emphasis.js';
import { LabelPlacer } from './labels.js';
import { radialLayout, type Bearing, type RadialLayout } from './layout.js';
import { RadialLines } from './lines.js';
import { RadialProjection, type RadialParts } from './projection.js';
import { radialRenderer } from './renderer.js';
import type { DotMark, RadialScene } from './scene.js';

export interface RadialOptions extends DotOptions, EdgeOptions {
  follow?: Follow;
  levelDistance?: number;
  withoutRings?: boolean;
  interpolation?: 'polar' | 'linear';
  labelLevels?: number;
}

const MIN_RING_GAP = 14;

export class RadialPlan implements Plan {
  readonly layout: RadialLayout;
  readonly items: ItemTree;
  readonly #options: RadialOptions;
  readonly #parts: RadialParts;
  /** The marks that had labels when the camera was last at rest. They keep them through a gesture, so nothing flickers. */
  #labelled?: DotMark[];

  constructor(context: ChartContext, options: RadialOptions, bearing?: Bearing) {
    const { tree, levels, sort, size } = context;
    this.#options = options;
    const center = context.current || tree.home;
    const layout = radialLayout(tree, { center, levels, sort, follow: options.follow, bearing });
    this.layout = layout;
    const { nodes, parent, first, slots } = layout;
    // Labels of the outer ring need room, and more of it beside the circle than above it.
    const reach = Math.min(size.height / 2 - 28, Math.max(size.width / 2 - 110, size.width * 0.36));
    const gap = atLeast(
      1,
      options.levelDistance,
      Math.max(MIN_RING_GAP, reach / Math.max(layout.rings, nodes.length > 24 ? 1 : 1.4)),
    );
    const dots = new RadialDots(context, options, layout, gap);
    const lines = new RadialLines(context, options, layout, dots.all);
    const tied = new Uint8Array(nodes.length).fill(1, 0, 1);
    for (let slot = 1; slot < nodes.length; slot = first[parent[slot] + 1]) tied[parent[slot]] = 1;
    for (const { source, target } of lines.extras) {
      tied[source] = 1;
      tied[target] = 1;
    }
    this.#parts = { context, layout, dots, lines, gap, curvature: curvatureOf(options, 'line'), tied };
    this.items = {
      top: center,
      parentOf: (node) => Math.max(NO_NODE, layout.via[node]),
      childrenOf: (node) =>
        slots[node] >= 0 ? Array.from(nodes.subarray(first[slots[node]], first[slots[node] + 1])) : [],
      isOpen: (node) => slots[node] >= 0 && first[slots[node] + 1] > first[slots[node]],
      hidesClosed: true,
    };
  }

  /** The slots that may get a label, those first that should win: inner rings, then matches, then large subtrees. */
  #labelOrder(projection: RadialProjection, k: number): number[] {
    const { layout, dots } = this.#parts;
    const { all, room } = dots;
    const lastRing = atLeast(0, this.#options.labelLevels, Infinity);
    const rank = (slot: number): number => (slot && all[slot].isMatch ? 0.5 : layout.ring[slot]);
    return projection.slots
      .filter((slot) => {
        const { minor, open, hidden } = projection.markAt(slot);
        // Inside a full ring, a label would lie on the edges and could belong to any of its nodes.
        return !minor && !hidden && !(open && room[slot] * k < 5) && rank(slot) <= lastRing;
      })
      .sort((a, b) => rank(a) - rank(b) || layout.weight[b] - layout.weight[a] || all[b].radius - all[a].radius);
  }

  /** Labels as many marks as have room, and returns those. */
  #label(projection: RadialProjection, marks: DotMark[], center: Point, k: number): DotMark[] {
    const { context, layout, dots } = this.#parts;
    const { size } = context;
    const placer = new LabelPlacer(
      context,
      center,
      marks.filter((mark) => !mark.minor),
    );
    const labelled = this.#labelOrder(projection, k).filter((slot) => {
      const mark = projection.markAt(slot);
      const { states, isMatch } = dots.all[slot];
      const bold = !slot || isMatch;
      const crowded = dots.room[slot] * k < 8;
      const important = bold || (layout.ring[slot] === 1 && !crowded && mark.open);
      if (!inView(mark, size) || !(important || placer.hasRoom(mark, crowded))) return false;
      let neighbours: DotMark[] | undefined;
      if (mark.open && !crowded) {
        const start = layout.first[slot];
        const end = layout.first[slot + 1];
        neighbours = [projection.markAt(end - 1), ...(mark.parent ? [mark.parent] : [])];
        for (let child = start; child < end; child += Math.ceil((end - start) / 16))
          neighbours.push(projection.markAt(child));
      }
      mark.label = placer.place(mark, { states, bold, important, crowded, neighbours });
      return !!mark.label;
    });
    return projection.marks(labelled);
  }

  scene(view: View, isGesture = false): RadialScene {
    const parts = this.#parts;
    const { context, layout, gap, curvature } = parts;
    const { size, styler } = context;
    const { k } = view;
    const kept = isGesture ? this.#labelled : undefined;
    const center = { x: (size.width / 2) * k + view.x, y: (size.height / 2) * k + view.y };
    const projection = new RadialProjection(parts, center, k, !!kept);
    const keptSlots = kept?.map((mark) => layout.slots[mark.node]) ?? [];
    const slots = kept ? projection.slotsWith(keptSlots) : projection.slots;
    const marks = projection.marks(slots);
    if (kept) {
      const placer = new LabelPlacer(context, center, []);
      kept.forEach((old, i) => placer.carry(old, projection.markAt(keptSlots[i])));
    } else this.#labelled = this.#label(projection, marks, center, k);
    const labelled = this.#labelled!;
    const paint = styler.paint('ring', { stroke: styler.grey(styler.dark ? 0.16 : 0.11), strokeWidth: 1 });
    const scene: RadialScene = {
      ...size,
      marks,
      edges: projection.edges(slots),
      rings: Array.from({ length: this.#options.withoutRings ? 0 : layout.rings }, (_, ring) => ({
        radius: (ring + 1) * gap * k,
        paint,
        opacity: 1,
      })),
      bands: projection.bands,
      center,
      curvature,
      rtl: styler.theme.rtl,
      isPolar: this.#options.interpolation !== 'linear',
      renderer: radialRenderer,
    };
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
    if (!kept) scene.emphasize = (mark) => radialEmphasis(parts, projection, scene, labelled, layout.slots[mark.node]);
    return scene;
  }

  /** Where a node that is drawn lies with the camera at rest. */
  #atRest(node: number): Point {
    const { context, layout, gap } = this.#parts;
    const slot = layout.slots[node];
    return {
      x: context.size.width / 2 + layout.x[slot] * (context.styler.theme.rtl ? -gap : gap),
      y: context.size.height / 2 + layout.y[slot] * gap,
    };
  }

  fit(): View {
    const { context, layout, gap } = this.#parts;
    const { size } = context;
    const scale = (Math.min(size.width, size.height) / 2 - 12) / (layout.rings * gap);
    return centerOn(this.#atRest(layout.nodes[0]), clamp(scale, 0.001, 1), size);
  }

  constrain(view: View): View {
    const k = clamp(view.k, this.fit().k / 2, 2000);
    return keepInSight({ ...view, k }, this.#parts.context.size, this.layout.nodes, (node) => this.#atRest(node));
  }

  show(node: number, view: View): View {
    return this.layout.slots[node] >= 0
      ? panToShow(project({ ...this.#atRest(node), width: 0, height: 0 }, view), view, this.#parts.context.size, 20)
      : view;
  }

  viewOf(node: number): View | undefined {
    const { context, layout, dots } = this.#parts;
    const slot = layout.slots[node];
    return slot >= 0 ? centerOn(this.#atRest(node), clamp(24 / dots.room[slot], 2, 400), context.size) : undefined;
  }
}
