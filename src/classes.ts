export { RadialGraph } from '@hierarchy-elements/radial-graph';
export { SpaceTree } from '@hierarchy-elements/space-tree';
export { TreemapChart } from '@hierarchy-elements/treemap-chart';
export type * from './types.js';
