import { define } from '../packages/base/src/host/define.js';
import { SpaceTree } from '../packages/space-tree/src/index.js';

define('space-tree', SpaceTree);

export { SpaceTree };
export type * from './types.js';
