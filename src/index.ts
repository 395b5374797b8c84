// The build writes this file from the element packages that it finds.
export { RadialGraph } from './radial-graph.js';
export { SpaceTree } from './space-tree.js';
export { TreemapChart } from './treemap-chart.js';
export type * from './types.js';
