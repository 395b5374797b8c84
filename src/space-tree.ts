import { define } from '@hierarchy-elements/base/define';
import { SpaceTree } from '@hierarchy-elements/space-tree';

define('space-tree', SpaceTree);

export { SpaceTree };
export type * from './types.js';
