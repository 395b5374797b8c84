export type {
  Datum,
  Field,
  HierarchyNode,
  NodeRef,
  Problem,
  ReadOptions,
  SavedData,
} from '../packages/core/src/index.js';
export { exportData, find, getNode, prune, readData, type ReadResult } from '../packages/core/src/api/data.js';
export {
  layoutRadial,
  layoutTree,
  layoutTreemap,
  type PlacedNode,
  type RingNode,
} from '../packages/core/src/api/layouts.js';
export { radialGraphToSVG, spaceTreeToSVG, treemapToSVG, type SvgOptions } from '../packages/core/src/api/svg.js';
