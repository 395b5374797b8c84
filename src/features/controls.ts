// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Controls from '../../packages/base/src/features/controls/index.js';

register('controls', Controls);
