// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Chooser from '../../packages/base/src/features/chooser/index.js';

register('chooser', Chooser);
