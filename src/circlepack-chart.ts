// `pnpm generate` writes this file from the elements and features that it finds.
import './all-features.js';
import { define } from '../packages/base/src/define.js';
import { CirclepackChart } from '../packages/circlepack-chart/src/index.js';

define('circlepack-chart', CirclepackChart);

export { CirclepackChart };
export type * from './types.js';
