import {
  atLeast,
  centerOf,
  centerOn,
  clamp,
  contains,
  HOME_VIEW,
  inView,
  keepInSight,
  project,
  type Box,
  type Size,
  type View,
} from '../geometry.js';
import { shownAmount } from '../model/amounts.js';
import { sortedChildren } from '../model/order.js';
import { HIDDEN_ROOT, NO_NODE } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import type { LabelSize } from '../scene/label-sizes.js';
import type { Paint } from '../scene/paint.js';
import { matchStroke, statesOf } from '../scene/parts.js';
import type { ItemTree, Plan } from '../scene/plan.js';
import { partition, type PartitionRequest, type Slice } from './partition.js';
import { partitionRenderer } from './renderer.js';
import { SliceMark, type PartitionScene, type PartitionShape, type Span } from './scene.js';
import { SliceLabeller } from './slice-labels.js';

export interface PartitionOptions {
  minBlockArea?: number;
  excludeRoot?: boolean;
  labelSize?: LabelSize;
}

export interface PartitionState {
  /** The node that is divided. */
  top: number;
  /** No child of it that is worth more is shown. */
  ceiling?: number;
}

/** Whatever its area, a thinner slice cannot be told from its neighbours. */
const LEAST_LENGTH = 2;
/** The camera gives a sliver this many px, which is room for its name. */
const READABLE_LENGTH = 16;
const MOST_ZOOM = 1e5;

/** A sunburst or an icicle, as its shape has it. */
export class PartitionPlan implements Plan {
  readonly items: ItemTree;
  readonly headline?: string;
  /** The most levels that there is room for, or that were asked for. */
  readonly mostLevels: number;
  readonly #context: ChartContext;
  readonly #shape: PartitionShape;
  readonly #labeller: SliceLabeller;
  readonly #request: Omit<PartitionRequest, 'leastShare'>;
  readonly #minArea: number;
  readonly #drawsTop: boolean;
  readonly #topShare: number;
  /** Roughly what is drawn at rest. */
  readonly #outline: Slice[];

  constructor(
    context: ChartContext,
    options: PartitionOptions,
    shape: PartitionShape,
    { top, ceiling = Infinity }: PartitionState,
  ) {
    const { tree, current, size, sort = 'value', formats } = context;
    this.#context = context;
    this.#shape = shape;
    this.#labeller = new SliceLabeller(context, shape, options.labelSize);
    this.#minArea = atLeast(0, options.minBlockArea, 100);
    this.#drawsTop = top !== HIDDEN_ROOT && !(options.excludeRoot && top === tree.root && tree.firstChild[top]);
    const depthOfTop = tree.path(top).length;
    // Where the camera goes to the current node, the levels have to reach it and what it holds.
    const toCurrent = tree.path(current).length - depthOfTop + (tree.firstChild[current] ? (context.levels ?? 1) : 0);
    const withRoom = Math.max(2, shape.depthOf(size) / shape.leastBand - 1);
    this.mostLevels = Math.floor(Math.max(context.levels ?? withRoom, toCurrent));
    // The levels that have something to show share the room.
    const least = this.#minArea && LEAST_LENGTH / shape.lengthAt(1, size);
    const slices = partition(tree, { top, ceiling, sort: 'input', levels: this.mostLevels, leastShare: () => least });
    const levels = slices.at(-1)!.level;
    this.#outline = slices;
    this.#request = { top, ceiling, sort, levels };
    this.#topShare = shape.topShare(levels, this.#drawsTop);
    if (!this.#drawsTop) this.headline = formats.value(shownAmount(tree, top));

    const sorted = sortedChildren(tree, sort);
    this.items = {
      top,
      parentOf: (node) => (node === top ? NO_NODE : tree.parentOf(node)),
      childrenOf: (node) =>
        node === top && ceiling < Infinity
          ? sorted(node).filter((child) => tree.value[child] <= ceiling)
          : sorted(node),
      isOpen: (node) => tree.firstChild[node] > 0 && tree.path(node).length - depthOfTop < levels,
      hidesClosed: false,
    };
  }

  /** The share of the depth at which a level starts. */
  #depthAt(level: number): number {
    return level && this.#topShare + ((1 - this.#topShare) * (level - 1)) / (this.#request.levels || 1);
  }

  #spanOf({ start, end, level }: Slice): Span {
    const span = { near: this.#depthAt(level), far: this.#depthAt(level + 1) };
    return this.#context.styler.theme.rtl && this.#shape.mirrors
      ? { ...span, start: 1 - end, end: 1 - start }
      : { ...span, start, end };
  }

  #leastShare(level: number, field: Size): number {
    const [near, far] = [this.#depthAt(level), this.#depthAt(level + 1)];
    const thickness = (far - near) * this.#shape.depthOf(field);
    return this.#minArea && Math.max(LEAST_LENGTH, this.#minArea / thickness) / this.#shape.lengthAt(far, field);
  }

  #hidesMatch({ node, more, isOpen }: Slice): boolean {
    const { tree, matches } = this.#context;
    if (!matches || isOpen) return false;
    if (!more) return matches.below(node) > 0;
    return tree.children(node).some((child) => matches.within[child] > 0 && tree.value[child] <= more.largest!);
  }

  #ownPaint(slice: Slice, hidesMatch: boolean): Paint {
    const context = this.#context;
    const { coloring, styler, matches } = context;
    const isMatch = !slice.more && !!matches?.has(slice.node);
    const color = coloring.of(slice.largestNode ?? slice.node);
    let fill = color ?? styler.grey(styler.dark ? 0.16 : 0.09);
    if (slice.more) fill = styler.tint(fill, 0.6);
    if (matches?.nodes.length && !isMatch && !hidesMatch) fill = styler.tint(fill, 0.35);
    const isRinged = slice.node === context.current && !!slice.parent && !slice.more && !slice.isOpen;
    return {
      fill,
      ...(isRinged ? { stroke: styler.theme.ink, strokeWidth: 3 } : matchStroke(context, isMatch, hidesMatch)),
    };
  }

  #mark(slice: Slice, field: Box, parent: SliceMark | undefined, extraStates = '', outline?: Paint): SliceMark {
    const context = this.#context;
    const { node, more, level, isOpen } = slice;
    const hidesMatch = this.#hidesMatch(slice);
    const states =
      (more ? (hidesMatch ? 'more has-match' : 'more') : statesOf(context, node, hidesMatch)) + extraStates;
    const paint = context.styler.nodePaint(states, { ...this.#ownPaint(slice, hidesMatch), ...outline });
    const span = this.#spanOf(slice);
    const mark = new SliceMark(context.tree, node, this.#shape.boundsOf(span, field), paint);
    Object.assign(mark, { span, field, shape: this.#shape, parent, more, layer: level, open: isOpen });
    mark.hidden = !level && !this.#drawsTop;
    mark.goesDeeper =
      !more && level === this.#request.levels && (context.tree.firstChild[node] > 0 || context.hasUnloaded(node));
    if (!mark.hidden && inView(mark, context.size)) this.#labeller.label(mark, states);
    return mark;
  }

  scene(view: View, isGesture = false): PartitionScene {
    this.#labeller.beginScene(isGesture);
    const { tree, size, styler } = this.#context;
    const shape = this.#shape;
    const field = project({ x: 0, y: 0, ...size }, view);
    const slices = partition(tree, {
      ...this.#request,
      leastShare: (level) => this.#leastShare(level, field),
      isWanted: (slice) => view.k === 1 || inView(shape.boundsOf({ ...this.#spanOf(slice), far: 1 }, field), size),
    });
    const marks = new Map<Slice | undefined, SliceMark>();
    for (const slice of slices)
      if (slice.end > slice.start) marks.set(slice, this.#mark(slice, field, marks.get(slice.parent)));
    const { background, ink, rtl } = styler.theme;
    const scene: PartitionScene = {
      ...size,
      marks: [...marks.values()],
      shape,
      field,
      rtl,
      ground: background,
      renderer: partitionRenderer,
    };
    scene.emphasize = (hovered) => {
      const lit: SliceMark[] = [];
      for (let slice = slices.find((each) => marks.get(each) === hovered); slice; slice = slice.parent) {
        const [states, strokeWidth] = lit.length ? [' in-path', 1] : [' hover in-path', 2];
        lit.push(this.#mark(slice, field, marks.get(slice.parent), states, { stroke: ink, strokeWidth }));
      }
      return { ...scene, marks: lit.reverse() };
    };
    return scene;
  }

  /** A node's slice if none were merged. Undefined if it is not on one of the levels. */
  #sliceOf(node: number): Slice | undefined {
    const { tree } = this.#context;
    const path = new Set(tree.path(node).slice(0, -1));
    const slices = partition(tree, {
      ...this.#request,
      leastShare: () => 0,
      isWanted: (slice) => path.has(slice.node),
    });
    return slices.find((slice) => slice.node === node && slice.end > slice.start);
  }

  #boxOf(span: Span, view = HOME_VIEW): Box {
    return this.#shape.boundsOf(span, project({ x: 0, y: 0, ...this.#context.size }, view));
  }

  /** The view that centres a slice at a length that can be read, and at no less than the scale `k`. */
  #closeUp(slice: Slice, k: number): View {
    const { size } = this.#context;
    const span = this.#spanOf(slice);
    const length = (span.end - span.start) * this.#shape.lengthAt(span.near, size);
    const scale = clamp(READABLE_LENGTH / length, k, MOST_ZOOM);
    // The rim keeps its px at any scale, so the place is found at that scale.
    const { x, y } = centerOf(this.#boxOf(span, { x: 0, y: 0, k: scale }));
    return { x: size.width / 2 - x, y: size.height / 2 - y, k: scale };
  }

  viewOf(node: number): View | undefined {
    const { size } = this.#context;
    const slice = this.#sliceOf(node);
    if (!slice?.parent) return slice && HOME_VIEW;
    const box = this.#boxOf({ ...this.#spanOf(slice), ...(this.#context.tree.firstChild[node] && { far: 1 }) });
    const fits = clamp(Math.min(size.width / box.width, size.height / box.height), 1, MOST_ZOOM);
    const closeUp = this.#closeUp(slice, fits);
    return closeUp.k > fits ? closeUp : centerOn(centerOf(box), fits, size);
  }

  show(node: number, view: View): View {
    const { size } = this.#context;
    const slice = this.#sliceOf(node);
    if (!slice) return view;
    const { x, y } = centerOf(this.#boxOf(this.#spanOf(slice), view));
    const isInSight = contains({ x: 0, y: 0, ...size }, x, y);
    if (!slice.parent) return isInSight ? view : HOME_VIEW;
    const isMerged = slice.end - slice.start < this.#leastShare(slice.level, project({ x: 0, y: 0, ...size }, view));
    return isMerged || !isInSight ? this.#closeUp(slice, view.k) : view;
  }

  fit(): View {
    return HOME_VIEW;
  }

  constrain({ x, y, k: wanted }: View): View {
    const { size } = this.#context;
    const k = clamp(wanted, 1, MOST_ZOOM);
    const view = { x: clamp(x, size.width * (1 - k), 0) + 0, y: clamp(y, size.height * (1 - k), 0) + 0, k };
    // A corner of the field may be empty.
    if (k === 1 || this.#outline.some((slice) => inView(this.#boxOf(this.#spanOf(slice), view), size))) return view;
    return keepInSight(view, size, this.#outline, (slice) => centerOf(this.#boxOf(this.#spanOf(slice))));
  }
}
