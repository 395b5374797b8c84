import { define } from '../packages/base/src/host/define.js';
import { TreemapChart } from '../packages/treemap-chart/src/index.js';

define('treemap-chart', TreemapChart);

export { TreemapChart };
export type * from './types.js';
