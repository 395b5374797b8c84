import { define } from '../packages/base/src/host/define.js';
import { RadialGraph } from '../packages/radial-graph/src/index.js';

define('radial-graph', RadialGraph);

export { RadialGraph };
export type * from './types.js';
