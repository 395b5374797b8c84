import {
  centerOf,
  centerOn,
  clamp,
  contains,
  HOME_VIEW,
  inView,
  keepInSight,
  panToShow,
  project,
  type Box,
  type Size,
  type View,
} from '../geometry.js';
import type { ChartContext } from '../scene/context.js';
import type { Levels } from './levels.js';
import { partition, type Slice } from './partition.js';
import type { PartitionShape, Span } from './scene.js';

/** The camera gives a sliver this many px, which is room for its name. */
const READABLE_LENGTH = 16;
const MOST_ZOOM = 1e5;
const THUMB = { breadth: 4, least: 24, gap: 2 };

/** Where the camera may go in a sunburst or an icicle, and where it goes to show a node. */
export class PartitionViews {
  /** The direction in which the chart is longer than its box. */
  readonly scrolls?: 'x' | 'y';
  readonly #context: ChartContext;
  readonly #shape: PartitionShape;
  readonly #levels: Levels;

  constructor(context: ChartContext, shape: PartitionShape, levels: Levels) {
    const { width, height } = context.size;
    this.#context = context;
    this.#shape = shape;
    this.#levels = levels;
    if (levels.field.width > width + 0.5) this.scrolls = 'x';
    if (levels.field.height > height + 0.5) this.scrolls = 'y';
  }

  /** A node's slice if none were merged. Undefined if it is not on one of the levels. */
  #sliceOf(node: number): Slice | undefined {
    const { tree } = this.#context;
    const path = new Set(tree.path(node));
    const request = { ...this.#levels.request, leastShare: () => 0, isWanted: (slice: Slice) => path.has(slice.node) };
    return partition(tree, request).find((slice) => slice.node === node && slice.end > slice.start);
  }

  #boxOf(span: Span, view = HOME_VIEW): Box {
    return this.#shape.boundsOf(span, project(this.#levels.field, view));
  }

  /** The view that centres a slice at a length that can be read, and at no less than the scale `k`. */
  #closeUp(slice: Slice, k: number): View {
    const { size } = this.#context;
    const span = this.#levels.spanOf(slice);
    const length = (span.end - span.start) * this.#shape.lengthAt(span.near || span.far, size);
    const scale = clamp(READABLE_LENGTH / length, k, MOST_ZOOM);
    // The rim keeps its px at any scale, so the place is found at that scale.
    const { x, y } = centerOf(this.#boxOf(span, { x: 0, y: 0, k: scale }));
    return { x: size.width / 2 - x, y: size.height / 2 - y, k: scale };
  }

  viewOf(node: number): View | undefined {
    const { tree, size } = this.#context;
    const slice = this.#sliceOf(node);
    if (!slice?.parent) return slice && HOME_VIEW;
    if (this.scrolls) return this.#closeUp(slice, 1);
    const box = this.#boxOf({ ...this.#levels.spanOf(slice), ...(tree.firstChild[node] && { far: 1 }) });
    const fits = clamp(Math.min(size.width / box.width, size.height / box.height), 1, MOST_ZOOM);
    const closeUp = this.#closeUp(slice, fits);
    return closeUp.k > fits ? closeUp : centerOn(centerOf(box), fits, size);
  }

  show(node: number, view: View): View {
    const { size } = this.#context;
    const slice = this.#sliceOf(node);
    if (!slice) return view;
    const box = this.#boxOf(this.#levels.spanOf(slice), view);
    const { x, y } = centerOf(box);
    const isInSight = contains({ x: 0, y: 0, ...size }, x, y);
    if (!slice.parent) return isInSight ? view : HOME_VIEW;
    const isMerged = slice.end - slice.start < this.#levels.leastShare(slice.level, project(this.#levels.field, view));
    if (!isMerged && this.scrolls && view.k === 1) return panToShow(box, view, size, 0);
    return isMerged || !isInSight ? this.#closeUp(slice, view.k) : view;
  }

  constrain({ x, y, k: wanted }: View): View {
    const { size } = this.#context;
    const { field, outline } = this.#levels;
    const k = clamp(wanted, 1, MOST_ZOOM);
    // A chart that is shorter than its box has the whole box for its field.
    const within = (at: number, start: number, length: number, room: number): number =>
      clamp(at, room - Math.max(room, start + length) * k, -Math.min(0, start) * k) + 0;
    const view = {
      x: within(x, field.x, field.width, size.width),
      y: within(y, field.y, field.height, size.height),
      k,
    };
    // A corner of the field may be empty.
    const boxOf = (slice: Slice, at?: View): Box => this.#boxOf(this.#levels.spanOf(slice), at);
    if (k === 1 || outline.some((slice) => inView(boxOf(slice, view), size))) return view;
    return keepInSight(view, size, outline, (slice) => centerOf(boxOf(slice)));
  }

  /** The thumb of a scroll bar, for a field in a view. */
  thumbOf(field: Box, view: Size): Box | undefined {
    if (!this.scrolls) return undefined;
    const along = (start: number, length: number, room: number): [number, number] => {
      const own = Math.max(THUMB.least, (room * room) / length);
      return [((room - own) * -start) / (length - room), own];
    };
    const edge = THUMB.breadth + THUMB.gap;
    const [x, width] =
      this.scrolls === 'x' ? along(field.x, field.width, view.width) : [view.width - edge, THUMB.breadth];
    const [y, height] =
      this.scrolls === 'y' ? along(field.y, field.height, view.height) : [view.height - edge, THUMB.breadth];
    return { x, y, width, height };
  }
}
