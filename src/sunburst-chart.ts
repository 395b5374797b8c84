import { define } from '../packages/base/src/host/define.js';
import { SunburstChart } from '../packages/sunburst-chart/src/index.js';

define('sunburst-chart', SunburstChart);

export { SunburstChart };
export type * from './types.js';
