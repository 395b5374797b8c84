// `pnpm generate` writes this file from the elements and features that it finds.
import { define } from '../../packages/base/src/define.js';
import { SunburstChart } from '../../packages/sunburst-chart/src/index.js';

define('sunburst-chart', SunburstChart);

export { SunburstChart };
export type * from '../types.js';
