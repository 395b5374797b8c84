// `pnpm generate` writes this file from the element packages that it finds.
'use client';

import { wrap, type Wrapper } from '../packages/react/src/index.js';
import { CirclepackChart as CirclepackChartElement } from './circlepack-chart.js';
import { IcicleChart as IcicleChartElement } from './icicle-chart.js';
import { RadialGraph as RadialGraphElement } from './radial-graph.js';
import { SpaceTree as SpaceTreeElement } from './space-tree.js';
import { SunburstChart as SunburstChartElement } from './sunburst-chart.js';
import { TreemapChart as TreemapChartElement } from './treemap-chart.js';

export const CirclepackChart: Wrapper<CirclepackChartElement> = wrap(
  'circlepack-chart',
  CirclepackChartElement,
  'CirclepackChart',
);
export const IcicleChart: Wrapper<IcicleChartElement> = wrap('icicle-chart', IcicleChartElement, 'IcicleChart');
export const RadialGraph: Wrapper<RadialGraphElement> = wrap('radial-graph', RadialGraphElement, 'RadialGraph');
export const SpaceTree: Wrapper<SpaceTreeElement> = wrap('space-tree', SpaceTreeElement, 'SpaceTree');
export const SunburstChart: Wrapper<SunburstChartElement> = wrap(
  'sunburst-chart',
  SunburstChartElement,
  'SunburstChart',
);
export const TreemapChart: Wrapper<TreemapChartElement> = wrap('treemap-chart', TreemapChartElement, 'TreemapChart');
export type * from './types.js';
