import { translucent } from '../color/tone.js';
import { HOME_VIEW, inView, project, type Box, type Size, type View } from '../geometry.js';
import { isUnder } from '../model/merged.js';
import { sortedChildren } from '../model/order.js';
import { NO_NODE } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import { totalOf, type Drill, type DrillingPlan } from '../scene/drill.js';
import type { LabelSize } from '../scene/label-sizes.js';
import type { Paint } from '../scene/paint.js';
import { areaPaint, holdsHiddenMatch, statesOf } from '../scene/parts.js';
import type { ItemTree } from '../scene/plan.js';
import { oneLine } from '../scene/text.js';
import { addCallouts, type Unnamed } from './callouts.js';
import { Levels, type LevelOptions } from './levels.js';
import { partition, type Slice } from './partition.js';
import { partitionRenderer } from './renderer.js';
import { SliceMark, type PartitionScene, type PartitionShape } from './scene.js';
import { SliceLabeller } from './slice-labels.js';
import { PartitionViews } from './views.js';

export interface PartitionOptions extends LevelOptions {
  labelSize?: LabelSize;
}

/** A sunburst or an icicle, as its shape has it. */
export class PartitionPlan implements DrillingPlan {
  readonly items: ItemTree;
  readonly omitsTop: boolean;
  readonly levels: Levels;
  readonly scrolls?: 'x' | 'y';
  readonly #context: ChartContext;
  readonly #shape: PartitionShape;
  /** What the hole of a sunburst says where its top is not drawn. */
  readonly #total?: string;
  readonly #labeller: SliceLabeller;
  readonly #views: PartitionViews;

  constructor(context: ChartContext, options: PartitionOptions, shape: PartitionShape, state: Drill) {
    const { tree, sort = 'value' } = context;
    const { top, ceiling } = state;
    this.#context = context;
    this.#shape = shape;
    this.#labeller = new SliceLabeller(context, shape, options.labelSize);
    this.levels = new Levels(context, options, shape, state);
    this.#views = new PartitionViews(context, shape, this.levels);
    this.scrolls = this.#views.scrolls;
    this.omitsTop = !this.levels.drawsTop;
    if (this.omitsTop && shape.arcOf) this.#total = totalOf(context, state);

    const sorted = sortedChildren(tree, sort);
    this.items = {
      top,
      parentOf: (node) => (node === top ? NO_NODE : tree.parentOf(node)),
      childrenOf: (node) =>
        node === top && ceiling ? sorted(node).filter((child) => isUnder(tree, child, ceiling)) : sorted(node),
      isOpen: (node) => this.levels.opens(node),
      hidesClosed: false,
    };
  }

  get lastLayer(): number {
    return this.levels.most;
  }

  reaches(node: number): boolean {
    return this.levels.opens(this.#context.tree.parent[node]);
  }

  #ownPaint(slice: Slice): Paint {
    const context = this.#context;
    const { coloring, styler } = context;
    const color = coloring.of(slice.node, slice.more);
    let fill = color ?? styler.grey(styler.dark ? 0.16 : 0.09);
    if (slice.more) fill = color ? styler.tint(fill, 0.6) : styler.grey(0.22);
    // The camera may not need to move for a branch, so that gets an outline as a leaf does.
    return areaPaint(context, fill, { ...slice, open: false }, holdsHiddenMatch(context, slice));
  }

  #statesOf(slice: Slice): string {
    return statesOf(this.#context, slice.node, holdsHiddenMatch(this.#context, slice), slice.more);
  }

  #mark(slice: Slice, field: Box, parent: SliceMark | undefined, extraStates = '', outline?: Paint): SliceMark {
    const { tree, styler, hasUnloaded } = this.#context;
    const { node, more, level, open } = slice;
    const states = this.#statesOf(slice) + extraStates;
    const paint = styler.nodePaint(states, { ...this.#ownPaint(slice), ...outline });
    const span = this.levels.spanOf(slice);
    const mark = new SliceMark(tree, node, this.#shape.boundsOf(span, field), paint);
    Object.assign(mark, {
      span,
      field,
      shape: this.#shape,
      parent,
      more,
      layer: level,
      open,
      radius: paint.radius ?? 0,
    });
    mark.hidden = !slice.parent && !this.levels.drawsTop;
    const isLast = level === this.levels.request.levels;
    mark.goesDeeper = !more && !open && (tree.firstChild[node] > 0 || (isLast && hasUnloaded(node)));
    return mark;
  }

  #label(mark: SliceMark, slice: Slice, size: Size, extraStates = ''): void {
    if (mark.hidden || (slice.level ? slice.sharesLevel : slice.parent) || !inView(mark, size)) return;
    const chain = [slice.node];
    for (let each = slice.parent; each?.sharesLevel; each = each.parent) chain.unshift(each.node);
    if (!slice.parent)
      chain.push(...this.levels.outline.filter(({ level, step }) => !level && step).map(({ node }) => node));
    this.#labeller.label(mark, size, this.#statesOf(slice) + extraStates, chain);
  }

  /** The leaves and the top branches whose names have not found room in their marks. */
  #unnamed(marks: Map<Slice, SliceMark>): Unnamed[] {
    const { labelOf } = this.#context;
    return [...marks].flatMap(([slice, mark]) => {
      const isEligible = (slice.level === 1 && !slice.sharesLevel && !mark.label) || (!slice.open && !mark.goesDeeper);
      const name = !slice.more && isEligible && !mark.hidden && labelOf(slice.node, false);
      const isWanted = typeof name === 'string' && mark.label?.text !== oneLine(name);
      return isWanted ? { mark, states: this.#statesOf(slice) } : [];
    });
  }

  scene(view: View, isGesture = false): PartitionScene {
    const { size, styler } = this.#context;
    const field = project(this.levels.field, view);
    const thumb = this.#views.thumbOf(field, size);
    this.#labeller.beginScene(isGesture);
    const paint = { fill: translucent(styler.theme.ink, 0.55) };
    return Object.assign(this.#sceneOf(field, size, view.k === 1), { thumb: thumb && { ...thumb, paint } });
  }

  whole(): PartitionScene {
    const { field } = this.levels;
    const size = this.scrolls ? { width: Math.ceil(field.width), height: Math.ceil(field.height) } : this.#context.size;
    this.#labeller.beginScene(false);
    return this.#sceneOf(this.scrolls ? { ...field, x: 0, y: 0 } : field, size, true);
  }

  #sceneOf(field: Box, size: Size, isUnzoomed: boolean): PartitionScene {
    const { tree, styler } = this.#context;
    const { levels } = this;
    const shape = this.#shape;
    const isAllInView = isUnzoomed && !this.scrolls;
    const slices = partition(tree, {
      ...levels.request,
      leastShare: (level) => levels.leastShare(level, field),
      isWanted: (slice) => isAllInView || inView(shape.boundsOf({ ...levels.spanOf(slice), far: 1 }, field), size),
    });
    const marks = new Map<Slice, SliceMark>();
    for (const slice of slices) {
      if (slice.end <= slice.start) continue;
      marks.set(slice, this.#mark(slice, field, marks.get(slice.parent!)));
      this.#label(marks.get(slice)!, slice, size);
    }
    if (shape.hasCallouts && isUnzoomed) addCallouts(this.#context, this.#unnamed(marks), field, shape.depthOf(field));
    const { background, ink, rtl } = styler.theme;
    const scene: PartitionScene = {
      ...size,
      marks: [...marks.values()],
      shape,
      field,
      rtl,
      ground: background,
      total: this.#total ? this.#labeller.total(marks.get(slices[0])!, this.#total) : undefined,
      renderer: partitionRenderer,
    };
    scene.emphasize = (hovered) => {
      const lit: SliceMark[] = [];
      for (let slice = slices.find((each) => marks.get(each) === hovered); slice; slice = slice.parent) {
        const [states, strokeWidth] = lit.length ? [' in-path', 1] : [' hover in-path', 2];
        lit.push(this.#mark(slice, field, marks.get(slice.parent!), states, { stroke: ink, strokeWidth }));
        if (!marks.get(slice)!.callout) this.#label(lit.at(-1)!, slice, size, states);
      }
      return { ...scene, marks: lit.reverse(), total: undefined, thumb: undefined };
    };
    return scene;
  }

  viewOf(node: number): View | undefined {
    return this.#views.viewOf(node);
  }

  show(node: number, view: View): View {
    return this.#views.show(node, view);
  }

  fit(): View {
    return HOME_VIEW;
  }

  constrain(view: View): View {
    return this.#views.constrain(view);
  }
}
