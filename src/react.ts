// `pnpm generate` writes this file from the elements and features that it finds.
'use client';

import type { ReactNode } from 'react';
import { wrap, type PropsWithRef, type Wrapper } from '../packages/react/src/index.js';
import './all-features.js';
import { CirclepackChart as CirclepackChartElement } from '../packages/circlepack-chart/src/index.js';
import { IcicleChart as IcicleChartElement } from '../packages/icicle-chart/src/index.js';
import { RadialGraph as RadialGraphElement } from '../packages/radial-graph/src/index.js';
import { SpaceTree as SpaceTreeElement } from '../packages/space-tree/src/index.js';
import { SunburstChart as SunburstChartElement } from '../packages/sunburst-chart/src/index.js';
import { TreemapChart as TreemapChartElement } from '../packages/treemap-chart/src/index.js';
import type { Datum } from './types.js';

export const CirclepackChart: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<CirclepackChartElement<Row>>>,
) => ReactNode) &
  Wrapper<CirclepackChartElement> = /* @__PURE__ */ wrap('circlepack-chart', CirclepackChartElement, 'CirclepackChart');
export const IcicleChart: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<IcicleChartElement<Row>>>,
) => ReactNode) &
  Wrapper<IcicleChartElement> = /* @__PURE__ */ wrap('icicle-chart', IcicleChartElement, 'IcicleChart');
export const RadialGraph: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<RadialGraphElement<Row>>>,
) => ReactNode) &
  Wrapper<RadialGraphElement> = /* @__PURE__ */ wrap('radial-graph', RadialGraphElement, 'RadialGraph');
export const SpaceTree: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<SpaceTreeElement<Row>>>,
) => ReactNode) &
  Wrapper<SpaceTreeElement> = /* @__PURE__ */ wrap('space-tree', SpaceTreeElement, 'SpaceTree');
export const SunburstChart: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<SunburstChartElement<Row>>>,
) => ReactNode) &
  Wrapper<SunburstChartElement> = /* @__PURE__ */ wrap('sunburst-chart', SunburstChartElement, 'SunburstChart');
export const TreemapChart: (<Row extends Datum = Datum>(
  props: NoInfer<PropsWithRef<TreemapChartElement<Row>>>,
) => ReactNode) &
  Wrapper<TreemapChartElement> = /* @__PURE__ */ wrap('treemap-chart', TreemapChartElement, 'TreemapChart');
export type * from './types.js';
