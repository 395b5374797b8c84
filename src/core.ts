export type {
  Datum,
  Field,
  HierarchyNode,
  Hint,
  Reading,
  NodeRef,
  Problem,
  ReadOptions,
  SavedData,
} from '../packages/core/src/index.js';
export {
  exportData,
  exportRows,
  find,
  getNode,
  loadData,
  prune,
  readData,
  toCSV,
  type ReadResult,
} from '../packages/core/src/api/data.js';
export {
  layoutPack,
  layoutPartition,
  layoutRadial,
  layoutTree,
  layoutTreemap,
  type PlacedNode,
  type RingNode,
} from '../packages/core/src/api/layouts.js';
export { cycles, paths } from '../packages/core/src/api/questions.js';
export {
  circlepackToSVG,
  icicleToSVG,
  radialGraphToSVG,
  spaceTreeToSVG,
  sunburstToSVG,
  treemapToSVG,
  type SvgOptions,
} from '../packages/core/src/api/svg.js';
