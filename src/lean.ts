// `pnpm generate` writes this file from the elements and features that it finds.
import { autoload } from '../packages/base/src/autoloader.js';

autoload({
  'circlepack-chart': () => import('./lean/circlepack-chart.js'),
  'icicle-chart': () => import('./lean/icicle-chart.js'),
  'radial-graph': () => import('./lean/radial-graph.js'),
  'space-tree': () => import('./lean/space-tree.js'),
  'sunburst-chart': () => import('./lean/sunburst-chart.js'),
  'treemap-chart': () => import('./lean/treemap-chart.js'),
});

export type { CirclepackChart } from './lean/circlepack-chart.js';
export type { IcicleChart } from './lean/icicle-chart.js';
export type { RadialGraph } from './lean/radial-graph.js';
export type { SpaceTree } from './lean/space-tree.js';
export type { SunburstChart } from './lean/sunburst-chart.js';
export type { TreemapChart } from './lean/treemap-chart.js';
export type * from './types.js';
