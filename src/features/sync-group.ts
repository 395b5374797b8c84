// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import SyncGroup from '../../packages/base/src/features/sync-group/index.js';

register('sync-group', SyncGroup);
