// `pnpm generate` writes this file from the elements and features that it finds.
import { define } from '../../packages/base/src/define.js';
import { RadialGraph } from '../../packages/radial-graph/src/index.js';

define('radial-graph', RadialGraph);

export { RadialGraph };
export type * from '../types.js';
