// `pnpm generate` writes this file from the elements and features that it finds.
import { register } from '../../packages/base/src/index.js';
import Periods from '../../packages/base/src/features/periods/index.js';

register('periods', Periods);
