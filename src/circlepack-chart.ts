import { define } from '../packages/base/src/host/define.js';
import { CirclepackChart } from '../packages/circlepack-chart/src/index.js';

define('circlepack-chart', CirclepackChart);

export { CirclepackChart };
export type * from './types.js';
