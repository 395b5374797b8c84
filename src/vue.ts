// `pnpm generate` writes this file from the element packages that it finds.
import { wrap, type Instance, type Props } from '../packages/vue/src/index.js';
import { CirclepackChart as CirclepackChartElement } from './circlepack-chart.js';
import { IcicleChart as IcicleChartElement } from './icicle-chart.js';
import { RadialGraph as RadialGraphElement } from './radial-graph.js';
import { SpaceTree as SpaceTreeElement } from './space-tree.js';
import { SunburstChart as SunburstChartElement } from './sunburst-chart.js';
import { TreemapChart as TreemapChartElement } from './treemap-chart.js';
import type { Datum } from './types.js';

export const CirclepackChart: new <Row extends Datum = Datum>(
  props: Props<CirclepackChartElement<Row>, Row>,
) => Instance<CirclepackChartElement<Row>, Row> = wrap('circlepack-chart', CirclepackChartElement, 'CirclepackChart');
export const IcicleChart: new <Row extends Datum = Datum>(
  props: Props<IcicleChartElement<Row>, Row>,
) => Instance<IcicleChartElement<Row>, Row> = wrap('icicle-chart', IcicleChartElement, 'IcicleChart');
export const RadialGraph: new <Row extends Datum = Datum>(
  props: Props<RadialGraphElement<Row>, Row>,
) => Instance<RadialGraphElement<Row>, Row> = wrap('radial-graph', RadialGraphElement, 'RadialGraph');
export const SpaceTree: new <Row extends Datum = Datum>(
  props: Props<SpaceTreeElement<Row>, Row>,
) => Instance<SpaceTreeElement<Row>, Row> = wrap('space-tree', SpaceTreeElement, 'SpaceTree');
export const SunburstChart: new <Row extends Datum = Datum>(
  props: Props<SunburstChartElement<Row>, Row>,
) => Instance<SunburstChartElement<Row>, Row> = wrap('sunburst-chart', SunburstChartElement, 'SunburstChart');
export const TreemapChart: new <Row extends Datum = Datum>(
  props: Props<TreemapChartElement<Row>, Row>,
) => Instance<TreemapChartElement<Row>, Row> = wrap('treemap-chart', TreemapChartElement, 'TreemapChart');
export type * from './types.js';
