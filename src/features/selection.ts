// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Selection from '../../packages/base/src/features/selection/index.js';

register('selection', Selection);
