import { define } from '../packages/base/src/host/define.js';
import { IcicleChart } from '../packages/icicle-chart/src/index.js';

define('icicle-chart', IcicleChart);

export { IcicleChart };
export type * from './types.js';
