import { define } from '@hierarchy-elements/base/define';
import { TreemapChart } from '@hierarchy-elements/treemap-chart';

define('treemap-chart', TreemapChart);

export { TreemapChart };
export type * from './types.js';
