// `pnpm generate` writes this file from the elements and features that it finds.
import './all-features.js';
import { define } from '../packages/base/src/define.js';
import { TreemapChart } from '../packages/treemap-chart/src/index.js';

define('treemap-chart', TreemapChart);

export { TreemapChart };
export type * from './types.js';
