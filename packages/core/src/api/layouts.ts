import type { Box, Point, Size } from '../geometry.js';
import { followIn, type DirectionOptions } from '../graph/direction.js';
import { nodeOf, type HierarchyNode, type NodeRef } from '../model/node.js';
import type { Sort } from '../model/order.js';
import type { Tree } from '../model/tree.js';
import { boxOf, PackLayout, type PackOptions } from '../pack/layout.js';
import { partition } from '../partition/partition.js';
import { radialLayout } from '../radial/layout/rings.js';
import type { Merged } from '../scene/mark.js';
import { layOut, type LayoutOptions as TreeLayoutOptions } from '../space-tree/choose-layout.js';
import { TreemapLayout, type TreemapOptions } from '../treemap/layout.js';
import { startAt } from './data.js';

export interface LayoutOptions {
  /** The node that the view is on. Defaults to the one given. */
  current?: NodeRef;
  /** Levels below it. Defaults to all. */
  levels?: number;
  sort?: Sort;
}

export interface PlacedNode extends Box {
  node: HierarchyNode;
  /** Present if the box stands for children of `node` that are drawn as one. */
  more?: { count: number; value: number };
}

const placed = (tree: Tree, node: number, { x, y, width, height }: Box, more?: Merged): PlacedNode => ({
  node: nodeOf(tree, node),
  x,
  y,
  width,
  height,
  ...(more && { more: { count: more.count, value: more.value } }),
});

/** The tiles of a treemap, parents first. */
export function layoutTreemap(root: HierarchyNode, options: LayoutOptions & TreemapOptions & Size): PlacedNode[] {
  const [tree, top] = startAt(root, options.current);
  const { width, height, sort, levels = Infinity } = options;
  return new TreemapLayout(tree, options, { top, width, height, sort, maxDepth: tree.path(top).length - 1 + levels })
    .tiles()
    .filter((tile) => !tile.bare)
    .map((tile) => placed(tree, tile.node, tile, tile.merged));
}

export interface RingNode extends Point {
  node: HierarchyNode;
  /** The node before it on its way from the centre. */
  via: HierarchyNode | null;
  ring: number;
  /** In radians, clockwise from the x axis, like the two edges of its wedge. */
  angle: number;
  startAngle: number;
  endAngle: number;
}

/** The nodes of a radial graph, ring by ring round the origin. `levelDistance` defaults to 100. */
export function layoutRadial(
  root: HierarchyNode,
  options: LayoutOptions & DirectionOptions & { levelDistance?: number } = {},
): RingNode[] {
  const [tree, current] = startAt(root, options.current);
  const { levelDistance = 100 } = options;
  const layout = radialLayout(tree, { ...options, follow: followIn(tree, options), center: current || tree.home });
  return Array.from(layout.nodes, (node, slot) => {
    const angle = layout.angle[slot];
    const span = layout.span[slot];
    const startAngle = slot ? angle - span / 2 : angle;
    return {
      node: nodeOf(tree, node),
      via: slot ? nodeOf(tree, layout.via[node]) : null,
      ring: layout.ring[slot],
      angle,
      startAngle,
      endAngle: startAngle + span,
      x: layout.x[slot] * levelDistance,
      y: layout.y[slot] * levelDistance,
    };
  });
}

/** The cards of a tidy tree, parents first, with the root's centre at the origin. `nodeSize` defaults to 100 × 28. */
export function layoutTree(
  root: HierarchyNode,
  options: LayoutOptions & TreeLayoutOptions & { nodeSize?: (node: HierarchyNode) => Size } = {},
): PlacedNode[] {
  const [tree, current] = startAt(root, options.current);
  const { nodeSize, levels = Infinity, sort } = options;
  const sizeOf = (node: number, more?: unknown): Size =>
    nodeSize && !more ? nodeSize(nodeOf(tree, node)) : { width: 100, height: 28 };
  return layOut(tree, options, { current, levels, sort, sizeOf })
    .cards.filter((card) => card.node || card.more)
    .map((card) => placed(tree, card.node, card, card.more));
}

/** The bands of a partition, level by level, with the top node at the top. The size defaults to 1 × 1, as in d3. */
export function layoutPartition(root: HierarchyNode, options: LayoutOptions & Partial<Size> = {}): PlacedNode[] {
  const [tree, top] = startAt(root, options.current);
  const { width = 1, height = 1, levels = Infinity, sort = 'value' } = options;
  const slices = partition(tree, { top, levels, sort, leastShare: () => 0 });
  const band = height / (slices.at(-1)!.level + 1);
  return slices.map(({ node, level, start, end }) => ({
    node: nodeOf(tree, node),
    x: start * width,
    y: level * band,
    width: (end - start) * width,
    height: band,
  }));
}

/** The circles of a circle pack as their boxes, parents first. No room is kept for names. */
export function layoutPack(root: HierarchyNode, options: LayoutOptions & PackOptions & Size): PlacedNode[] {
  const [tree, top] = startAt(root, options.current);
  const { width, height, sort, levels = Infinity } = options;
  const layout = new PackLayout(tree, options, {
    top,
    width,
    height,
    sort,
    lastDepth: tree.path(top).length - 1 + levels,
    band: 0,
  });
  return layout
    .circles()
    .slice(layout.drawsTop ? 0 : 1)
    .map((circle) => placed(tree, circle.node, boxOf(circle), circle.more));
}
