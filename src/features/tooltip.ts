// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Tooltip from '../../packages/base/src/features/tooltip/index.js';

register('tooltip', Tooltip);
