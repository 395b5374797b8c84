// `pnpm generate` writes this file from the element packages that it finds.
'use client';

import type { ReactNode } from 'react';
import { wrap, type PropsWithRef, type Wrapper } from '../packages/react/src/index.js';
import { CirclepackChart as CirclepackChartElement } from './circlepack-chart.js';
import { IcicleChart as IcicleChartElement } from './icicle-chart.js';
import { RadialGraph as RadialGraphElement } from './radial-graph.js';
import { SpaceTree as SpaceTreeElement } from './space-tree.js';
import { SunburstChart as SunburstChartElement } from './sunburst-chart.js';
import { TreemapChart as TreemapChartElement } from './treemap-chart.js';
import type { Datum } from './types.js';

export const CirclepackChart: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<CirclepackChartElement<Row>>>,
) => ReactNode) &
  Wrapper<CirclepackChartElement> = wrap('circlepack-chart', CirclepackChartElement, 'CirclepackChart');
export const IcicleChart: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<IcicleChartElement<Row>>>,
) => ReactNode) &
  Wrapper<IcicleChartElement> = wrap('icicle-chart', IcicleChartElement, 'IcicleChart');
export const RadialGraph: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<RadialGraphElement<Row>>>,
) => ReactNode) &
  Wrapper<RadialGraphElement> = wrap('radial-graph', RadialGraphElement, 'RadialGraph');
export const SpaceTree: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<SpaceTreeElement<Row>>>,
) => ReactNode) &
  Wrapper<SpaceTreeElement> = wrap('space-tree', SpaceTreeElement, 'SpaceTree');
export const SunburstChart: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<SunburstChartElement<Row>>>,
) => ReactNode) &
  Wrapper<SunburstChartElement> = wrap('sunburst-chart', SunburstChartElement, 'SunburstChart');
export const TreemapChart: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<TreemapChartElement<Row>>>,
) => ReactNode) &
  Wrapper<TreemapChartElement> = wrap('treemap-chart', TreemapChartElement, 'TreemapChart');
export type * from './types.js';
