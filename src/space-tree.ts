// `pnpm generate` writes this file from the elements and features that it finds.
import './all-features.js';
import { define } from '../packages/base/src/define.js';
import { SpaceTree } from '../packages/space-tree/src/index.js';

define('space-tree', SpaceTree);

export { SpaceTree };
export type * from './types.js';
