// `pnpm generate` writes this file from the elements and features that it finds.
export { CirclepackChart } from './circlepack-chart.js';
export { IcicleChart } from './icicle-chart.js';
export { RadialGraph } from './radial-graph.js';
export { SpaceTree } from './space-tree.js';
export { SunburstChart } from './sunburst-chart.js';
export { TreemapChart } from './treemap-chart.js';
export type * from './types.js';
