import { atLeast, type Box } from '../geometry.js';
import { HIDDEN_ROOT } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import type { Drill } from '../scene/drill.js';
import { partition, sharesLevel, type PartitionRequest, type Slice } from './partition.js';
import type { PartitionShape, Span } from './scene.js';

export interface LevelOptions {
  minBlockArea?: number;
  excludeRoot?: boolean;
}

/** No chart scrolls further. */
const MOST_LEVELS = 2000;
/** More would be too thin to show a colour. */
const MOST_LEVELS_FOR_COLOR = 8;
/** Outer rings are given up until this share of the disc is inked. A tree of few slices keeps them all. */
const INK = { least: 0.58, fewSlices: 60 };
/** The first steps of a chain are thin bands. Together they take at most this share of their level, each less than the last. */
const CHAIN = { share: 0.3, taper: 0.75 };

/** The most rings that leave enough of the disc inked, and at least two. */
function ringsWorthDrawing(slices: Slice[]): number {
  const covered: number[] = [];
  for (const { level, start, end, step } of slices) if (!step) covered[level] = (covered[level] ?? 0) + end - start;
  let inked = 0;
  const shares = covered.map((share, level) => {
    inked += share * (2 * level + 1);
    return inked / (level + 1) ** 2;
  });
  const rings = shares.findLastIndex((share, level) => level <= 2 || share >= INK.least);
  return slices.length > INK.fewSlices ? rings : covered.length - 1;
}

/** How many levels below the top it takes for the colours of the legend to show, going by the largest branch. */
function levelsToColor({ tree, coloring }: ChartContext, top: number): number {
  const largestOf = (parent: number): number =>
    tree.children(parent).reduce((best, child) => (tree.value[child] > tree.value[best] ? child : best));
  let node = top;
  for (let level = 1; coloring.legend && tree.firstChild[node] && level <= MOST_LEVELS_FOR_COLOR; level++) {
    node = largestOf(node);
    if (coloring.of(node)) return level;
  }
  return 0;
}

/** Decides how many levels a sunburst or an icicle has, and where each lies. */
export class Levels {
  /** The most that there is room for, or that `levels` allows. */
  readonly most: number;
  readonly request: Omit<PartitionRequest, 'leastShare'>;
  readonly drawsTop: boolean;
  /** The part of the view that the chart takes at rest. It reaches beyond the view if the chart scrolls. */
  readonly field: Box;
  /** Roughly what is drawn at rest. */
  readonly outline: Slice[];
  readonly #context: ChartContext;
  readonly #shape: PartitionShape;
  readonly #minArea: number;
  readonly #topShare: number;
  /** How many nodes share the top's level. */
  readonly #topSteps: number;

  constructor(context: ChartContext, options: LevelOptions, shape: PartitionShape, state: Drill) {
    const { tree, current, size, restOf, sort = 'value' } = context;
    const { top, ceiling } = state;
    this.#context = context;
    this.#shape = shape;
    this.#minArea = atLeast(0, options.minBlockArea, 100);
    this.drawsTop = top !== HIDDEN_ROOT && !(options.excludeRoot && top === tree.root && tree.firstChild[top]);
    const isFree = context.levels === undefined;
    // Where the camera goes to the current node, the levels have to reach it and what it holds.
    const below = tree.firstChild[current] ? (context.levels ?? 1) : 0;
    const toCurrent = tree.path(current).length - tree.path(top).length + below;
    const withRoom = Math.max(2, shape.depthOf(size) / shape.leastBand - 1);
    const wanted = Math.max(toCurrent, isFree ? levelsToColor(context, top) : 0);
    this.most = Math.floor(Math.max(context.levels ?? (shape.scrolls ? MOST_LEVELS : withRoom), wanted));

    // The levels that have something to show share the room.
    const least = this.#minArea && shape.leastLength / shape.lengthAt(1, size);
    const rules = { top, ceiling, restOf, joinsChains: isFree && !!shape.arcOf, closesCrowds: isFree };
    const slices = partition(tree, { ...rules, sort: 'input', levels: this.most, leastShare: () => least });
    const deepest = slices.reduce((most, { level }) => Math.max(most, level), 0);
    const levels = isFree
      ? Math.max(shape.arcOf ? ringsWorthDrawing(slices) : deepest, toCurrent, Math.min(wanted, deepest))
      : deepest;
    this.outline = slices.filter(({ level }) => level <= levels);
    this.request = { ...rules, sort, levels };
    this.#topSteps = slices.filter(({ level }) => !level).length;
    this.#topShare = shape.topShare(levels, this.drawsTop);

    const bands = levels + (this.drawsTop || !levels ? 1 : 0);
    const shared = Math.max(
      shape.depthOf(size),
      isFree && shape.scrolls && levels > withRoom ? bands * shape.leastBand : 0,
    );
    this.field = shape.fieldOf(shape.levelSize ? bands * shape.levelSize : shared, size);
  }

  /** The share of the depth at which a level starts. */
  #depthAt(level: number): number {
    return level && this.#topShare + ((1 - this.#topShare) * (level - 1)) / (this.request.levels || 1);
  }

  spanOf({ start, end, level, step, sharesLevel: isThin }: Slice): Span {
    const [near, far] = [this.#depthAt(level), this.#depthAt(level + 1)];
    const startOf = (index: number): number => near + (far - near) * CHAIN.share * (1 - CHAIN.taper ** index);
    // In the centre it is the first step that has the room, since a click there leads out.
    const inCenter = (index: number): number =>
      index && far * (1 - (CHAIN.share * (this.#topSteps - index)) / this.#topSteps);
    const span = level
      ? { near: startOf(step), far: isThin ? startOf(step + 1) : far }
      : { near: inCenter(step), far: isThin ? inCenter(step + 1) : far };
    return this.#context.styler.theme.rtl && this.#shape.mirrors
      ? { ...span, start: 1 - end, end: 1 - start }
      : { ...span, start, end };
  }

  /** Siblings on a level that get less than this share of a field are merged. */
  leastShare(level: number, field: Box): number {
    const shape = this.#shape;
    const [near, far] = [this.#depthAt(level), this.#depthAt(level + 1)];
    const thickness = (far - near) * shape.depthOf(field);
    return this.#minArea && Math.max(shape.leastLength, this.#minArea / thickness) / shape.lengthAt(far, field);
  }

  /** Whether there is a level for a node's children. */
  opens(node: number): boolean {
    const { tree } = this.#context;
    const path = tree.path(node);
    // The level of its children.
    let [level, step] = [0, 0];
    for (const each of path.slice(Math.max(0, path.indexOf(this.request.top))))
      [level, step] = sharesLevel(tree, this.request, each, step) ? [level, step + 1] : [level + 1, 0];
    return tree.firstChild[node] > 0 && level <= this.request.levels;
  }
}
