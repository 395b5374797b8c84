// `pnpm generate` writes this file from the elements and features that it finds.
import './all-features.js';
import { define } from '../packages/base/src/define.js';
import { IcicleChart } from '../packages/icicle-chart/src/index.js';

define('icicle-chart', IcicleChart);

export { IcicleChart };
export type * from './types.js';
