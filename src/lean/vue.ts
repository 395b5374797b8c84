// `pnpm generate` writes this file from the elements and features that it finds.
import { wrap, type Instance, type Props } from '../../packages/vue/src/index.js';
import { CirclepackChart as CirclepackChartElement } from '../../packages/circlepack-chart/src/index.js';
import { IcicleChart as IcicleChartElement } from '../../packages/icicle-chart/src/index.js';
import { RadialGraph as RadialGraphElement } from '../../packages/radial-graph/src/index.js';
import { SpaceTree as SpaceTreeElement } from '../../packages/space-tree/src/index.js';
import { SunburstChart as SunburstChartElement } from '../../packages/sunburst-chart/src/index.js';
import { TreemapChart as TreemapChartElement } from '../../packages/treemap-chart/src/index.js';
import type { Datum } from '../types.js';

export const CirclepackChart: new <Row extends Datum = Datum>(
  props: Props<CirclepackChartElement<Row>, Row>,
) => Instance<CirclepackChartElement<Row>, Row> = /* @__PURE__ */ wrap(
  'circlepack-chart',
  CirclepackChartElement,
  'CirclepackChart',
);
export const IcicleChart: new <Row extends Datum = Datum>(
  props: Props<IcicleChartElement<Row>, Row>,
) => Instance<IcicleChartElement<Row>, Row> = /* @__PURE__ */ wrap('icicle-chart', IcicleChartElement, 'IcicleChart');
export const RadialGraph: new <Row extends Datum = Datum>(
  props: Props<RadialGraphElement<Row>, Row>,
) => Instance<RadialGraphElement<Row>, Row> = /* @__PURE__ */ wrap('radial-graph', RadialGraphElement, 'RadialGraph');
export const SpaceTree: new <Row extends Datum = Datum>(
  props: Props<SpaceTreeElement<Row>, Row>,
) => Instance<SpaceTreeElement<Row>, Row> = /* @__PURE__ */ wrap('space-tree', SpaceTreeElement, 'SpaceTree');
export const SunburstChart: new <Row extends Datum = Datum>(
  props: Props<SunburstChartElement<Row>, Row>,
) => Instance<SunburstChartElement<Row>, Row> = /* @__PURE__ */ wrap(
  'sunburst-chart',
  SunburstChartElement,
  'SunburstChart',
);
export const TreemapChart: new <Row extends Datum = Datum>(
  props: Props<TreemapChartElement<Row>, Row>,
) => Instance<TreemapChartElement<Row>, Row> = /* @__PURE__ */ wrap(
  'treemap-chart',
  TreemapChartElement,
  'TreemapChart',
);
export type * from '../types.js';
