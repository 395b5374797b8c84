import { define } from '@hierarchy-elements/base/define';
import { RadialGraph } from '@hierarchy-elements/radial-graph';

define('radial-graph', RadialGraph);

export { RadialGraph };
export type * from './types.js';
