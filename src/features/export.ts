// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Export from '../../packages/base/src/features/export/index.js';

register('export', Export);
