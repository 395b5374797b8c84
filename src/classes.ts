// `pnpm generate` writes this file from the elements and features that it finds.
import './all-features.js';

export { CirclepackChart } from '../packages/circlepack-chart/src/index.js';
export { IcicleChart } from '../packages/icicle-chart/src/index.js';
export { RadialGraph } from '../packages/radial-graph/src/index.js';
export { SpaceTree } from '../packages/space-tree/src/index.js';
export { SunburstChart } from '../packages/sunburst-chart/src/index.js';
export { TreemapChart } from '../packages/treemap-chart/src/index.js';
export type * from './types.js';
